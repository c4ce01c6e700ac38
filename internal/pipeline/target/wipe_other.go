//go:build !amd64 || purego

package target

// wipe fills memory by copying a row, since Go's copy takes more words at a time than a loop in plain Go.
func wipe(words []uint32, value uint32) {
	done := min(len(words), TileWidth)
	fill(words[:done], int(value))
	for done < len(words) {
		done += copy(words[done:], words[:min(done, 8*TileWidth)])
	}
}
