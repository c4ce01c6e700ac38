// Package texels stores the images of textures, and filters them. Package gl fills them, package
// raster may draw into them, and package shade samples them.
package texels

// A Plane is a view of a rectangle of 32-bit words in memory that something else owns: a layer of a
// texture, a renderbuffer or a context's own picture.
//
// A colour word is packed as vecmath.PackColor does. A depth word has depth in its high 24 bits and
// stencil in its low 8.
type Plane struct {
	Words         []uint32
	Origin        int // the index of the bottom left word
	Stride        int // from a word to the one above it; negative if the top row comes first
	Width, Height int
}

// NewPlane returns a plane of zeros that has memory of its own.
func NewPlane(width, height int) Plane {
	return Plane{Words: make([]uint32, width*height), Stride: width, Width: width, Height: height}
}

// Row returns the words of row y, counting from the bottom.
func (p Plane) Row(y int) []uint32 {
	start := p.Origin + y*p.Stride
	return p.Words[start : start+p.Width : start+p.Width]
}

// Sub returns the rectangle of p whose bottom left corner is (x, y). It must lie within p.
func (p Plane) Sub(x, y, width, height int) Plane {
	p.Origin += y*p.Stride + x
	p.Width, p.Height = width, height
	return p
}
