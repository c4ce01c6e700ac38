//go:build !purego

package target

// wipe fills memory that is not in the cache. A loop of stores would first read each line, and
// x86's string instruction does not.
//
//go:noescape
func wipe(words []uint32, value uint32)
