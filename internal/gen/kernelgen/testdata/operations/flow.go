package operations

import (
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/vecmath"
)

type settings struct {
	on, off bool
	mode    uint8
	small   uint16
	signed  int32
	wide    int
	scale   [7]float32
	absent  *settings // nil while off
}

func scalarsKernel(out *results, s *settings, n int) {
	a, b := s.wide, int(s.signed)
	for i := range lanes.Each(n) {
		out[0][i], out[1][i], out[2][i], out[3][i] = uint32(a+b), uint32(a-b), uint32(a*b), uint32(-a)
		out[4][i], out[5][i], out[6][i], out[7][i] = uint32(a&b), uint32(a|b), uint32(a<<5), uint32(b>>33)
		out[8][i], out[9][i], out[10][i] = uint32(min(a, b)), uint32(max(a, b, 7)), uint32(100-a)
		out[11][i], out[12][i], out[13][i] = flag(a < b), flag(a >= b), flag(a == 0)
		out[14][i], out[15][i], out[16][i] = flag(a <= n), flag(a > 1<<20), flag(b != -1)
		out[17][i], out[18][i] = uint32(s.small), uint32(int(s.mode)*1000)
		out[19][i], out[20][i], out[21][i] = uint32(i), uint32(a+i+b+3), uint32(a&0x12345)
	}
}

func branchesKernel(out *results, s *settings, x, y []uint32, n int) {
	lanes.Usually(s.on && !s.off && s.mode == 1)
	for i := range lanes.Each(n) {
		a, b := x[i], y[i]
		less, odd := a < b, a&1 == 1
		out[0][i], out[1][i], out[2][i] = flag(less && odd), flag(less || !odd), flag(!less && !odd)
		out[3][i], out[4][i], out[5][i] = flag(less == odd), flag(less != s.on), flag(s.on && less || s.mode > 1)
		switch s.mode {
		case 0, 2:
			a += 5
		case 1:
			a, b = b, a
		default:
			less = odd
		}
		switch {
		case less:
			out[6][i] = a
		case odd:
			out[7][i], less = b, true
		default:
			a = 0
		}
		if a > 0xFF000000 { // long enough to be jumped over
			a = growCrowd(a, b).fold(growCrowd(b, a).fold(1))
		}
		if s.off {
			b += uint32(s.absent.signed) + bits(s.absent.scale[1])
		}
		out[8][i], out[9][i], out[10][i] = a, b, flag(less)
	}
}

// applySettingsKernel reads runs of neighbouring settings, of each length, up to the last.
func applySettingsKernel(out *results, scale *[7]float32, x []uint32, n int) {
	for i := range lanes.Padded(n) {
		a := math.Float32frombits(x[i])
		out[0][i], out[1][i], out[2][i], out[3][i] = number(a*scale[0]), number(scale[1]*a), number(a+scale[2]), number(a*scale[3])
		out[4][i], out[5][i], out[6][i] = number(a*scale[4]), number(a*scale[5]), number(vecmath.Min(a, scale[6]))
	}
}

// shortKernel is short enough to be unrolled.
func shortKernel(out *results, x []uint32, n int) {
	for i := range lanes.Padded(n) {
		out[0][i] = x[i] + uint32(i)
	}
}

// rowsKernel reads in each turn of a plain loop what the last turn stored.
func rowsKernel(out *results, x []uint32, n int) {
	for row := range 3 {
		last := out[0][0]
		for i := range lanes.Each(n) {
			out[row+1][i] = last + x[i]
			for range row {
				out[5][i] += x[i]
			}
		}
		for i := range lanes.Each(n) {
			out[0][i] += x[i] + 1
		}
	}
}

func countingKernel(out *results, x, y []uint32, n int) int {
	kept, others := 0, 2
	for i := range lanes.Each(n) {
		if x[i] < y[i] {
			out[0][kept], out[1][3+kept], out[2][i] = x[i], uint32(i), y[kept]
			kept++
		} else {
			others++
		}
		out[3][i], out[4][i] = uint32(kept), uint32(others-1)
	}
	// What follows the packed elements is not defined.
	for i := range lanes.Each(lanes.Width) {
		out[0][kept+i], out[1][3+kept+i], out[5][i] = 0, 0, uint32(kept)
	}
	return kept*1000 + others
}

// markers hold two masks in each int, of one vector or of several.
type markers struct{ one, several, copied [most]int }

func marksKernel(out *results, m *markers, x []uint32, n int) {
	const several = lanes.Width
	for k := range n {
		for i := range lanes.Padded(several) {
			if x[k+i]&1 != 0 {
				lanes.Mark(&m.several[k], i)
			}
			lanes.Mark(&m.several[k], several+i)
		}
		for i := range lanes.Padded(lanes.Tuned(8, 8, 16)) {
			if a, b := x[k+i], x[k+i+1]; a < b && a&2 == 0 && int32(i) < 8 {
				lanes.Mark(&m.one[k], several+i)
			}
		}
		m.copied[k] = m.several[k]&0xFFFF | m.one[k]
	}
	for k := range min(n, len(out)) {
		for i := range lanes.Padded(2 * several) {
			out[k][i] = flag(lanes.Marked(&m.copied[k], i))
		}
	}
}
