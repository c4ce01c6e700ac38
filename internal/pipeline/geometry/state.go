package geometry

import (
	"image"

	"github.com/limn/limn/internal/pipeline/batch"
	"github.com/limn/limn/internal/pipeline/shadow"
	"github.com/limn/limn/internal/vecmath"
	"github.com/limn/limn/raster"
	"github.com/limn/limn/shade"
)

// Limits that keep window coordinates inside the rasterizer's range.
const (
	MaxClipPlanes = 6
	MaxPointSize  = 255
	MaxLineWidth  = 255
)

// A State holds all that a draw depends on but its matrices, texture mappings, lights and
// materials, which have setters of their own.
type State struct {
	Viewport            image.Rectangle // at most raster.MaxSize a side, with its corner within ±2·raster.MaxSize
	DepthNear, DepthFar float32
	DepthClamp          bool // the near and far planes bound depth, and clip nothing

	ClipPlanes     [MaxClipPlanes]vecmath.Vec4 // the enabled ones, in eye space
	ClipPlaneCount int

	Normalize, RescaleNormal bool
	Lighting                 bool
	Tracking                 [2]batch.Tracking // of the front and the back material

	ColorSum      bool // unless lighting is on, the secondary colour is added after texturing
	FogCoords     bool // they take the place of the distance from the eye
	FirstProvokes bool // a flat line or triangle has the colour of its first vertex

	Polygons Polygons
	Lines    Lines
	Points   Points

	PolygonsOnly bool // lines and points are skipped

	Shade    shade.State
	Units    *batch.Units // nil unless they take the place of Shade's one texture
	Feedback *Feedback    // if not nil, it gets the primitives instead of the rasterizer
	Shadows  *shadow.Set  // nil unless the draw receives some
	Raster   raster.State
	Output   batch.Output
}

// The faces of a polygon, as indices.
const (
	Front = iota
	Back
)

// A Style is a way to draw a polygon.
type Style uint8

// The styles.
const (
	Filled Style = iota
	Outlined
	Dotted // a point at each corner
)

// Polygons holds the settings for triangles, quads and polygons.
type Polygons struct {
	Clockwise bool     // the winding of a front face
	Cull      [2]bool  // by face
	Style     [2]Style // by face

	Offset                    [3]bool // by style
	OffsetFactor, OffsetUnits float32
}

// face returns the face that a triangle of the given signed area shows. One with no area shows its back.
func (p *Polygons) face(area float32) int {
	if area > 0 && !p.Clockwise || area < 0 && p.Clockwise {
		return Front
	}
	return Back
}

// Lines holds the settings for lines and outlines.
type Lines struct {
	Width  float32 // as it was given; it is rounded and clamped when drawn
	Smooth bool

	Stippled bool
	Factor   int // from 1 to 256
	Pattern  uint16
}
