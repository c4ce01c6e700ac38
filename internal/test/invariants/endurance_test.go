package invariants

import (
	"bytes"
	"runtime"
	"sync"
	"testing"
	"time"

	"github.com/limn/limn/gl"
	"github.com/limn/limn/glut"
)

// frame draws a picture that depends on its number. It makes and drops a texture, a list and some
// state, as a program that leaks none of its own would.
func (s stage) frame(number int) {
	s.Clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT)
	s.PushAttrib(gl.ALL_ATTRIB_BITS)
	s.PushMatrix()
	s.Rotatef(float32(number), 1, 2, 0)
	s.ShadeModel([]gl.Enum{gl.FLAT, gl.SMOOTH, gl.PHONG}[number%3])
	s.Lightf(gl.LIGHT0, gl.SPOT_EXPONENT, float32(number%10_007)/100)
	s.Materialf(gl.FRONT, gl.SHININESS, float32(number%10_007)/100)

	names := []uint32{0}
	s.GenTextures(names)
	s.BindTexture(gl.TEXTURE_2D, names[0])
	s.TexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 8, 8, gl.RGBA, gl.UNSIGNED_BYTE, checks.Pix)
	s.GenerateMipmap(gl.TEXTURE_2D)
	s.Enable(gl.TEXTURE_2D)

	list := s.GenLists(1)
	s.NewList(list, gl.COMPILE)
	glut.SolidTorus(s.Context, 0.2, 0.5, 4, 6)
	s.EndList()
	s.CallList(list)
	s.Enable(gl.BLEND)
	glut.WireCube(s.Context, 1)

	s.DeleteLists(list, 1)
	s.DeleteTextures(names)
	s.PopMatrix()
	s.PopAttrib()
}

// CI runs this under the race detector.
func TestAHundredContextsDrawAtOnce(t *testing.T) {
	const contexts, frames = 100, 3
	draw := func(s stage, first int) (last []byte) {
		for number := range frames {
			s.frame(first + number)
			last = s.Image().Pix
		}
		return last
	}
	together := make([][]byte, contexts)
	var all sync.WaitGroup
	for i := range contexts {
		s := newStage(t, width, height, gl.WithWorkers(1+i%4))
		all.Go(func() { together[i] = draw(s, i) })
	}
	all.Wait()
	for i, got := range together {
		if !bytes.Equal(got, draw(newStage(t, width, height, gl.WithWorkers(1)), i)) {
			t.Errorf("context %d drew another picture among the others than alone", i)
		}
	}
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// goroutinesAbove waits for the goroutines that have done their work but have yet to exit.
func goroutinesAbove(base int) int {
	for tries := 0; runtime.NumGoroutine() > base && tries < 500; tries++ {
		time.Sleep(10 * time.Millisecond)
	}
	return runtime.NumGoroutine() - base
}

func TestTenThousandFramesLeaveMemoryLevelAndNoGoroutine(t *testing.T) {
	if testing.Short() {
		t.Skip("draws 12,000 frames")
	}
	// A leak of one pointer and its target in each frame would exceed this.
	const warmUp, frames, allowance = 2000, 10_000, 16 * 10_000
	goroutines := runtime.NumGoroutine()
	s := newStage(t, 140, 70, gl.WithWorkers(2))
	var before int64
	for number := range warmUp + frames {
		if number == warmUp {
			before = liveHeap()
		}
		s.frame(number)
		s.Finish()
	}
	if growth := liveHeap() - before; growth > allowance {
		t.Errorf("the live heap grew by %d bytes", growth)
	}
	if left := goroutinesAbove(goroutines); left > 0 {
		t.Errorf("%d goroutines are left", left)
	}
	if err := s.Err(); err != nil { // which also keeps the context alive until here
		t.Error(err)
	}
}

// A program may draw frame after frame and look only at the last.
func TestFramesThatAreNeverFinishedDoNotPileUp(t *testing.T) {
	if testing.Short() {
		t.Skip("draws 30,000 frames")
	}
	s := newStage(t, 40, 30)
	var peaks [3]int64
	for number := range len(peaks) * 10_000 {
		if s.frame(number); number%500 == 0 {
			peaks[number/10_000] = max(peaks[number/10_000], liveHeap())
		}
	}
	if peaks[2] > peaks[1]*5/4 { // the queue is still growing to its bound in the first
		t.Errorf("the live heap's peaks in each 10,000 frames are %v bytes", peaks)
	}
}
