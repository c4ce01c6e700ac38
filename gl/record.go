package gl

// A recorder compiles the list that is open. Most calls become a step that makes the same call
// again. Vertices and their attributes are gathered into models instead, by a vertexCompiler.
type recorder struct {
	name uint32
	mode Enum
	list *displayList
	vertexCompiler

	// Programs repeat a few settings between blocks. Dropping the repeats lets the blocks share a
	// model.
	settled settings
	values  [settingCount][4]float32
}

// settings is a set of material properties, and of the two below.
type settings uint16

const (
	frontFaceSetting settings = 1 << (2*propertiesPerFace + iota)
	shadeModelSetting

	settingCount = 2*propertiesPerFace + iota
)

func (r *recorder) add(s step) { r.list.steps = append(r.list.steps, s) }

// record adds a call to the open list. It is checked when the list runs, as OpenGL asks.
func (c *Context) record(call step) {
	c.emitVertices()
	c.recorder.add(call)
	c.recorder.settled = 0
	c.executeToo(call)
}

// executeToo makes a call that has just been recorded, if the list's mode asks for that.
func (c *Context) executeToo(call step) {
	if c.recorder.mode == COMPILE_AND_EXECUTE {
		c.recording = false
		call(c)
		c.recording = true
	}
}

// perform does, or records, the rest of a call whose data had to be read at once.
func (c *Context) perform(rest step) {
	if c.recording {
		c.record(rest)
	} else {
		rest(c)
	}
}

// refuse rejects a call whose data had to be read at once. In a list, the error waits until the
// list runs.
func (c *Context) refuse(f fault, call string, args ...any) {
	c.perform(func(c *Context) { c.reject(f, call, args...) })
}

// refuseAnywhere is refuse for a call that is allowed between Begin and End.
func (c *Context) refuseAnywhere(f fault, call string, args ...any) {
	c.perform(func(c *Context) { c.report(f, call, args...) })
}

// recordSetting records a call that gives one value to each of changed, unless the list has done
// so already and nothing that could undo it has come between.
func (c *Context) recordSetting(changed settings, value [4]float32, call step) {
	r := &c.recorder
	isMaterial := changed < frontFaceSetting
	if !isMaterial && r.place != outside {
		c.record(call) // it may be an error here
		return
	}
	repeated := r.settled&changed == changed
	for i := range r.values {
		if changed&(1<<i) != 0 {
			repeated = repeated && r.values[i] == value
			r.values[i] = value
		}
	}
	if !repeated {
		if r.place == wholeBlock && len(r.vertices) == 0 {
			c.emitModel() // a material ahead of a block's first vertex may as well precede its Begin
		} else {
			c.emitVertices()
		}
		r.add(call)
		r.settled |= changed
	}
	c.executeToo(call)
}
