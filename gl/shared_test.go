package gl_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/limn/limn/gl"
)

func TestASharedListRunsOnTheContextThatCallsIt(t *testing.T) {
	first := newContext(t)
	first.compile(1, func() {
		first.ClearColor(0, 0, 1, 1)
		first.Clear(gl.COLOR_BUFFER_BIT)
		first.color(red)
		first.shape(gl.QUADS, -1, -1, 0, -1, 0, 1, -1, 1)
	})
	var group sync.WaitGroup
	for worker := range uint32(3) {
		ctx, err := gl.NewContext(side, side, gl.WithShared(first.Context))
		if err != nil {
			t.Fatal(err)
		}
		group.Go(func() {
			c := canvas{ctx, t}
			for range 20 {
				c.compile(2+worker, func() { c.CallList(1) })
				c.CallList(2 + worker)
			}
			c.wantPixel(0, 0, red)
			c.wantPixel(side-1, 0, blue)
		})
	}
	group.Wait()
	first.wantCoverage(0, 0)
	first.wantState(gl.CURRENT_COLOR, 1, 1, 1, 1)
	if !first.IsList(4) || newContext(t).IsList(1) {
		t.Error("lists must be seen by the contexts that share, and by no other")
	}
}

func TestCallListsAddsTheBaseToNamesOfEveryType(t *testing.T) {
	c := newContext(t)
	c.compile(300, func() { c.LineWidth(3) })
	for _, test := range []struct {
		typ  gl.Enum
		base uint32
		name []byte
	}{
		{gl.BYTE, 302, []byte{0xFE}}, {gl.UNSIGNED_BYTE, 46, []byte{0xFE}},
		{gl.SHORT, 301, []byte{0xFF, 0xFF}}, {gl.UNSIGNED_SHORT, 42, []byte{2, 1}},
		{gl.INT, 301, []byte{0xFF, 0xFF, 0xFF, 0xFF}}, {gl.FLOAT, 298, []byte{0, 0, 0x20, 0x40}}, // 2.5
		{gl.GL_2_BYTES, 42, []byte{1, 2}}, {gl.GL_3_BYTES, 42, []byte{0, 1, 2}}, {gl.GL_4_BYTES, 42, []byte{0, 0, 1, 2}},
	} {
		c.compile(1, func() { c.CallListsPointer(1, test.typ, test.name) })
		c.LineWidth(1)
		c.ListBase(test.base) // it counts when the list runs
		c.CallList(1)
		c.wantState(gl.LINE_WIDTH, 3)
	}
	c.CallListsPointer(1, gl.DOUBLE, make([]byte, 8))
	c.wantError(gl.INVALID_ENUM)
	c.CallListsPointer(2, gl.SHORT, make([]byte, 3))
	c.wantError(gl.INVALID_VALUE)

	c.ListBase(1)
	c.compile(2, func() { c.CallLists([]uint32{1, 1}) })
	c.CallList(2)
	c.wantError(gl.OUT_OF_MEMORY)
}

func TestGetStringNamesLimn(t *testing.T) {
	c := newContext(t)
	if !strings.HasPrefix(c.GetString(gl.VERSION), "1.5 ") || !strings.HasPrefix(c.GetString(gl.RENDERER), "limn") ||
		!strings.Contains(c.GetString(gl.EXTENSIONS), " GL_ARB_framebuffer_object ") || c.GetString(gl.FILL) != "" {
		t.Error("a string is wrong")
	}
	c.wantError(gl.INVALID_ENUM)
}
