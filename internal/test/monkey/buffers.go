package monkey

import "github.com/limn/limn/gl"

// fillBuffer binds a buffer to a target, and gives it data in one of the ways that there are.
func (w *writer) fillBuffer(target gl.Enum, name int, data []byte) {
	w.call("BindBuffer", target, name)
	usage := w.enum(gl.STATIC_DRAW, gl.STREAM_DRAW, gl.DYNAMIC_READ)
	if w.chance(2) {
		w.call("BufferData", target, len(data), data, usage)
	} else {
		half := len(data) / 2
		w.call("BufferData", target, len(data), make([]byte, len(data)), usage)
		w.call("BufferSubData", target, half, len(data)-half, data[half:])
		w.call("BufferSubData", target, 0, half, data)
	}
	if w.chance(3) {
		w.call("MapBuffer", target, w.enum(gl.READ_ONLY, gl.WRITE_ONLY, gl.READ_WRITE))
		w.call("GetBufferPointerv", target, gl.BUFFER_MAP_POINTER)
		w.call("UnmapBuffer", target)
	}
}

// bufferObjects changes, reads and deletes a buffer that queued draws may be using.
func (w *writer) bufferObjects() {
	name, data := 1+w.below(4), w.noise(64).tape
	w.call("GenBuffers", make([]uint32, w.below(3)))
	w.fillBuffer(gl.ARRAY_BUFFER, name, data)
	w.call("GetBufferSubData", gl.ARRAY_BUFFER, w.below(32), w.below(32), data)
	w.call("GetBufferParameteriv", gl.ARRAY_BUFFER, w.enum(gl.BUFFER_SIZE, gl.BUFFER_USAGE, gl.BUFFER_MAPPED), make([]int, 1))
	w.call("IsBuffer", w.below(6))
	w.call("BindBuffer", gl.ARRAY_BUFFER, 0)
	if w.chance(2) {
		w.call("DeleteBuffers", []int{name, w.below(6)})
	}
}
