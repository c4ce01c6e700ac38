package main

import (
	"fmt"
	"html"
	"math"
	"strconv"
	"strings"
)

// series are colours from Okabe and Ito's palette, which stay apart under colour blindness.
var series = []string{"#0072b2", "#e69f00", "#009e73", "#cc79a7"}

const (
	chartWidth = 840
	gridColor  = "#dddddd"
	inkColor   = "#222222"
)

// A canvas is an SVG file in the making. It has its own background, so that it reads on a dark page.
type canvas struct{ strings.Builder }

func newCanvas(height float64, title string) *canvas {
	c := new(canvas)
	c.add(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %g" width="%[1]d" font-family="sans-serif" font-size="12">`, chartWidth, height)
	c.box(0, 0, chartWidth, height, "white")
	c.add(`<text x="16" y="26" font-size="15" font-weight="bold" fill="%s">%s</text>`, inkColor, html.EscapeString(title))
	return c
}

func (c *canvas) add(format string, args ...any) { fmt.Fprintf(&c.Builder, format+"\n", args...) }

func (c *canvas) box(x, y, width, height float64, color string) {
	c.add(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" fill="%s"/>`, x, y, width, height, color)
}

func (c *canvas) label(x, y float64, anchor, text string) {
	c.add(`<text x="%.1f" y="%.1f" dy="4" text-anchor="%s" fill="%s">%s</text>`, x, y, anchor, inkColor, html.EscapeString(text))
}

// key puts the i-th entry into the legend.
func (c *canvas) key(i int, name string) {
	x := float64(chartWidth - 370 + 90*i)
	c.box(x, 16, 12, 12, series[i])
	c.label(x+17, 22, "start", name)
}

func (c *canvas) end() string { return c.String() + "</svg>\n" }

// speedupChart has a group of bars for each scene, and a bar for each path.
func (r *results) speedupChart() string {
	const left, right, top, bar = 150, chartWidth - 50, 50, 8
	scenes, paths, longest := r.cases(besideMesa), r.paths(), 1.0
	for _, scene := range scenes {
		for _, p := range paths {
			longest = max(longest, r.median(p.prefix+scene, p.unit))
		}
	}
	group, unit := float64(bar*len(paths)+9), (right-left)/math.Ceil(longest)
	bottom := top + group*float64(len(scenes))

	c := newCanvas(bottom+30, "Speed over llvmpipe's")
	for ratio := 0.0; ratio <= math.Ceil(longest); ratio += math.Ceil(longest / 16) {
		c.box(left+ratio*unit, top-4, 1, bottom-top+4, gridColor)
		c.label(left+ratio*unit, bottom+12, "middle", fmt.Sprintf("%g×", ratio))
	}
	c.box(left+unit, top-4, 1, bottom-top+4, inkColor)
	for j, p := range paths {
		c.key(j, p.name)
	}
	for i, scene := range scenes {
		y := top + group*float64(i)
		c.label(left-8, y+group/2-5, "end", scene)
		for j, p := range paths {
			c.box(left, y+float64(bar*j), r.median(p.prefix+scene, p.unit)*unit, bar-1, series[j])
		}
		best := r.median(besideMesa+scene, paths[0].unit)
		c.label(left+best*unit+5, y+bar/2, "start", times(best))
	}
	return c.end()
}

// A logAxis spreads the values from low to high over the coordinates from start to end.
type logAxis struct{ low, high, start, end float64 }

func (a logAxis) at(value float64) float64 {
	return a.start + (a.end-a.start)*math.Log(value/a.low)/math.Log(a.high/a.low)
}

// shadingChart has a panel for each number of lights, and in it a line for each shade model.
func (r *results) shadingChart() string {
	const left, gap, top, bottom = 56, 28, 70, 300
	c := newCanvas(bottom+56, "Milliseconds for a covered 1920×1080 frame")
	for i, shade := range shades {
		c.key(i, shade.title)
	}
	y := logAxis{low: math.Inf(1), start: bottom, end: top}
	for _, name := range r.names {
		if strings.HasPrefix(name, "Shading/") {
			ms := r.median(name, "ns/op") / 1e6
			y.low, y.high = min(y.low, ms/1.2), max(y.high, ms*1.2)
		}
	}
	counts := r.lightCounts()
	width := (chartWidth-left)/float64(len(counts)) - gap
	for i, lights := range counts {
		start := left + float64(i)*(width+gap)
		x := logAxis{0.2, 1.3e6, start, start + width}
		c.label(start+width/2, top-14, "middle", lightsTitle(lights))
		c.grid(x, y, i == 0)
		for j, shade := range shades {
			var points []string
			for _, area := range r.areas() {
				pixels, _ := strconv.ParseFloat(area, 64)
				points = append(points, fmt.Sprintf("%.1f,%.1f", x.at(pixels), y.at(r.median(shading(area, lights, shade.key), "ns/op")/1e6)))
			}
			c.add(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2.5" stroke-linejoin="round"/>`, strings.Join(points, " "), series[j])
		}
	}
	c.label((left+chartWidth-gap)/2, bottom+38, "middle", "Pixels in a triangle")
	return c.end()
}

func (c *canvas) grid(x, y logAxis, numbered bool) {
	for i, name := range []string{"1", "100", "10⁴", "10⁶"} {
		at := x.at(math.Pow(100, float64(i)))
		c.box(at, y.end, 1, y.start-y.end, gridColor)
		c.label(at, y.start+14, "middle", name)
	}
	for _, ms := range []float64{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000} {
		if ms < y.low || ms > y.high {
			continue
		}
		c.box(x.start, y.at(ms), x.end-x.start, 1, gridColor)
		if numbered {
			c.label(x.start-8, y.at(ms), "end", fmt.Sprint(ms))
		}
	}
}
