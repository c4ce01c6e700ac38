package batch

import "sync/atomic"

// Output holds the rarer settings for how fragments reach the framebuffer, beyond a raster.State. The
// zero value changes nothing.
type Output struct {
	Equations [2]Equation // of colour and of alpha, while blending is on
	Logic     Logic

	// Multisample gives each sample of a pixel its own coverage and depth. Without it they are all
	// those of the pixel's centre. It and the next three are only for a multisampled target.
	Multisample                 bool
	AlphaToCoverage, AlphaToOne bool
	Dropped                     uint8 // a bit for each sample that is never covered

	SmoothPolygons bool
	Stipple        *Stipple       // of polygons, or nil
	Passed         *atomic.Uint64 // counts the samples that pass the depth test, or nil
}

// An Equation is how blending joins the weighted source and destination.
type Equation uint8

// The equations. Minimum and Maximum use no weights.
const (
	Sum        Equation = iota
	Difference          // the source less the destination
	ReverseDifference
	Minimum
	Maximum
)

// A Logic combines each bit of the source with that of the destination, in place of blending, if it
// is On. The other fields are the result for each pair of bits.
type Logic struct{ On, Both, SourceOnly, DestinationOnly, Neither bool }

// A Stipple is a pattern that repeats over the window. Bit x of word y lets pixel (x, y) be drawn.
type Stipple [32]uint32

// The samples of a pixel lie where llvmpipe's do. These are their distances from its centre, in
// subpixels. The third is opposite the second, and the fourth the first.
const (
	FirstSampleX  = -32
	FirstSampleY  = -96
	SecondSampleX = 96
	SecondSampleY = -32

	SampleReach = 96 // the most in x or in y
)
