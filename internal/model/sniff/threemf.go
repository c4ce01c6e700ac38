package sniff

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/limn/limn/internal/model/archive"
)

// ThreeMF reports whether a zip archive is a 3MF package: it has a model part in the usual folder, or
// its relationships lead to one.
func ThreeMF(z *archive.Zip) bool {
	return slices.ContainsFunc(z.Members, func(m *archive.Member) bool {
		name := strings.ToLower(m.Path)
		if name != "_rels/.rels" {
			return path.Ext(name) == ".model" && strings.Contains("/"+name, "/3d/")
		}
		first, _ := m.Head(16 * HeadSize)
		return bytes.Contains(lowerText(first), []byte("/3dmanufacturing/2013/01/3dmodel"))
	})
}

// IsGCode reports whether a member of an archive is named as a printer's instructions.
func IsGCode(m *archive.Member) bool {
	extension := strings.ToLower(path.Ext(m.Path))
	return extension == ".gcode" || extension == ".bgcode"
}
