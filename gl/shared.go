package gl

// sharedObjects holds what contexts have in common when one is made [WithShared] another. They may
// run on different goroutines, so each kind of object has a lock.
type sharedObjects struct {
	buffers       bufferObjects
	renderbuffers renderbuffers
	lists         displayLists
	textures      textureObjects
}

// WithShared gives the context the same display lists, textures, buffers and renderbuffers as other,
// and as any context that shares with that one. Each may be used by a goroutine of its own. As in
// OpenGL, a change that one makes to an object is sure to be seen by another once that binds the object
// again. With nil, it shares nothing.
func WithShared(other *Context) Option {
	return func(c *config) {
		if other != nil {
			c.shared = other.shared
		}
	}
}
