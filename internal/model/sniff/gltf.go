package sniff

import (
	"bytes"
	"slices"
)

// GLTF matches the binary container by its signature, and any JSON object, since what marks one as
// glTF may come anywhere in it.
func GLTF(h *Head) Match {
	const versionEnd = 8
	if bytes.HasPrefix(h.Bytes, []byte("glTF")) && (len(h.Bytes) < versionEnd || h.Bytes[versionEnd-1] == 0) {
		return Certain
	}
	if rest, ok := bytes.CutPrefix(h.Text, []byte("{")); ok && bytes.HasPrefix(bytes.TrimLeft(rest, " \t\r\n"), []byte(`"`)) {
		return Certain
	}
	return No
}

// SaysGLTF reports whether the start of a JSON file has one of the words that glTF's writers begin with.
func SaysGLTF(h *Head) bool {
	return slices.ContainsFunc([]string{`"accessors"`, `"bufferviews"`, `"meshes"`, `"scenes"`}, func(word string) bool {
		return bytes.Contains(h.Text, []byte(word))
	})
}
