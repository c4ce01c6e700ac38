//go:build cgo && linux

package main

import "github.com/limn/limn/gl"

// OpenGL refuses one value for a parameter that has four. In these calls Mesa takes the other three as 0,
// and programs that were written on it rely on that.

func (c *context) Materialf(face, pname gl.Enum, param float32) {
	if pname == gl.SHININESS {
		c.Context.Materialf(face, pname, param)
	} else {
		c.Materialfv(face, pname, []float32{param, 0, 0, 0})
	}
}

func (c *context) Materiali(face, pname gl.Enum, param int) {
	if pname == gl.SHININESS {
		c.Context.Materiali(face, pname, param)
	} else {
		c.Materialiv(face, pname, []int{param, 0, 0, 0})
	}
}

func (c *context) LightModelf(pname gl.Enum, param float32) {
	c.LightModelfv(pname, []float32{param, 0, 0, 0})
}

func (c *context) LightModeli(pname gl.Enum, param int) { c.LightModeliv(pname, []int{param, 0, 0, 0}) }

func (c *context) TexGenf(coord, pname gl.Enum, param float32) {
	c.TexGenfv(coord, pname, []float32{param, 0, 0, 0})
}

func (c *context) TexGeni(coord, pname gl.Enum, param int) {
	c.TexGeniv(coord, pname, []int{param, 0, 0, 0})
}

// TexParameterf does so only in a list.
func (c *context) TexParameterf(target, pname gl.Enum, param float32) {
	if pname == gl.TEXTURE_BORDER_COLOR && c.integer(gl.LIST_INDEX) != 0 {
		c.TexParameterfv(target, pname, []float32{param, 0, 0, 0})
	} else {
		c.Context.TexParameterf(target, pname, param)
	}
}

func (c *context) TexParameteri(target, pname gl.Enum, param int) {
	if pname == gl.TEXTURE_BORDER_COLOR && c.integer(gl.LIST_INDEX) != 0 {
		c.TexParameteriv(target, pname, []int{param, 0, 0, 0})
	} else {
		c.Context.TexParameteri(target, pname, param)
	}
}
