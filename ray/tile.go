package ray

import (
	"context"
	"encoding/binary"
	"image"

	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/ray/internal/bvh"
)

const (
	tileSize   = 32 // pixels along a side of what one worker takes at a time
	packetSide = 4  // samples along a side of the square that is traced as one packet
)

// fill draws one tile with n×n samples to a pixel, and returns false if it was cancelled.
func (w *worker) fill(ctx context.Context, picture *image.NRGBA, tile image.Rectangle, n int) bool {
	if sides := w.lens.sides(tile); len(w.planes) == 0 && w.tree.Outside(sides[:]) {
		background := straighten(w.background)
		for y := tile.Min.Y; y < tile.Max.Y; y++ {
			for row := picture.Pix[picture.PixOffset(tile.Min.X, y):][:4*tile.Dx()]; len(row) > 0; row = row[4:] {
				binary.LittleEndian.PutUint32(row, background)
			}
		}
		return ctx.Err() == nil
	}

	// The sums are premultiplied, so a transparent background thins an edge without darkening it.
	var sums [tileSize][tileSize]vecmath.Vec4
	grid := image.Rectangle{Max: tile.Size().Mul(n)}
	for y := 0; y < grid.Max.Y; y += packetSide {
		for x := 0; x < grid.Max.X; x += packetSide {
			if ctx.Err() != nil {
				return false
			}
			w.addSquare(&sums, tile.Min, image.Rect(x, y, x+packetSide, y+packetSide).Intersect(grid), n)
		}
	}
	for y := range tile.Dy() {
		row := picture.Pix[picture.PixOffset(tile.Min.X, tile.Min.Y+y):]
		for x := range tile.Dx() {
			binary.LittleEndian.PutUint32(row[4*x:], straighten(sums[y][x].Scale(1/float32(n*n))))
		}
	}
	return true
}

// addSquare traces a square of the samples of the tile at corner, and adds each to its pixel's sum.
func (w *worker) addSquare(sums *[tileSize][tileSize]vecmath.Vec4, corner image.Point, square image.Rectangle, n int) {
	var samples [bvh.PacketSize]*sample
	var pixels [bvh.PacketSize]*vecmath.Vec4
	spacing, count := 1/float64(n), 0
	// The grid is skewed so that no two of a pixel's samples share a row or a column, which gives a
	// nearly level edge n² shades instead of n. A lone sample is at the pixel's centre.
	place := func(start, cell, skew int) float64 {
		return float64(start) + float64((float64(cell*n+skew)+0.5)*float64(spacing*spacing))
	}
	for y := square.Min.Y; y < square.Max.Y; y++ {
		for x := square.Min.X; x < square.Max.X; x++ {
			samples[count], pixels[count] = &w.samples[count], &sums[y/n][x/n]
			w.aim(samples[count], place(corner.X, x, y%n), place(corner.Y, y, n-1-x%n), spacing)
			count++
		}
	}
	w.advance(samples[:count]...)
	for i, s := range samples[:count] {
		c := w.color(s, path{weight: 1}).Saturate()
		c.W = vecmath.Max(c.W, brightest(c.XYZ())) // a highlight on clear glass needs alpha to carry it
		*pixels[i] = pixels[i].Add(c)
	}
}

// aim sends a sample through a place in the picture, where samples are spacing pixels apart.
func (w *worker) aim(s *sample, x, y, spacing float64) {
	if w.textured {
		step := float64(spacing / fringeSteps)
		w.lens.shoot(x+step, y, &s.ray)
		s.beside[0].origin, s.beside[0].direction = s.ray.origin, s.ray.direction
		w.lens.shoot(x, y+step, &s.ray)
		s.beside[1].origin, s.beside[1].direction = s.ray.origin, s.ray.direction
	}
	w.lens.shoot(x, y, &s.ray)
}

// straighten packs a premultiplied colour with straight alpha.
func straighten(c vecmath.Vec4) uint32 {
	if c.W > 0 && c.W < 1 {
		c = c.XYZ().Scale(1 / c.W).WithW(c.W)
	}
	return vecmath.PackColor(c)
}
