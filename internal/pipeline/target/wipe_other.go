//go:build !amd64 || purego

package target

func wipe(words []uint32, value uint32) { fill(words, int(value)) }
