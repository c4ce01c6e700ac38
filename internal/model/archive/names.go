package archive

import (
	"archive/zip"
	"encoding/binary"
	"hash/crc32"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/limn/limn/internal/model/textscan"
)

const maxName = 4096 // bytes

// pathsOf returns the paths that a member's name may stand for, the likeliest first, or none if it is
// not a file's. An archive does not say which code page a name is in, if it is not UTF-8.
func pathsOf(header *zip.FileHeader) (paths []string) {
	if len(header.Name) > maxName {
		return nil
	}
	for _, name := range readings(header) {
		// A backslash can be half of a Shift-JIS character, so names are decoded before they are split.
		name = strings.ReplaceAll(name, `\`, "/")
		clean := path.Clean("/" + name)[1:]
		if clean != "" && !strings.HasSuffix(name, "/") && !slices.Contains(paths, clean) {
			paths = append(paths, clean)
		}
	}
	return paths
}

func readings(header *zip.FileHeader) (names []string) {
	if name := unicodeName(header); name != "" {
		names = append(names, name)
	}
	if utf8.ValidString(header.Name) {
		return append(names, header.Name)
	}
	usual := textscan.Readings(header.Name)
	if i := slices.IndexFunc(usual, hasKana); i >= 0 {
		names = append(names, usual[i])
	}
	// The format's own code page, and the one in which Russian Windows writes archives.
	for _, page := range [...]*charmap.Charmap{charmap.CodePage437, charmap.CodePage866} {
		name, _ := page.NewDecoder().String(header.Name) // Every byte has a meaning.
		names = append(names, name)
	}
	return append(names, usual...)
}

// hasKana reports whether there are two Japanese syllables in a row, which a wrong reading seldom makes.
func hasKana(name string) bool {
	run := 0
	for _, r := range name {
		if run++; r < 'ぁ' || r > 'ー' {
			run = 0
		} else if run == 2 {
			return true
		}
	}
	return false
}

// unicodeName returns the name in Info-ZIP's extra field, unless the member has been renamed since.
func unicodeName(header *zip.FileHeader) string {
	const tag, nameAt = 0x7075, 5 // after a version and the old name's checksum
	le := binary.LittleEndian
	for extra := header.Extra; len(extra) >= 4; {
		field := extra[4:min(4+int(le.Uint16(extra[2:])), len(extra))]
		if le.Uint16(extra) == tag && len(field) > nameAt && len(field) <= maxName && utf8.Valid(field[nameAt:]) &&
			le.Uint32(field[1:]) == crc32.ChecksumIEEE([]byte(header.Name)) {
			return string(field[nameAt:])
		}
		extra = extra[4+len(field):]
	}
	return ""
}

// Shown returns a member's name for messages, as if the archive were a folder.
func Shown(archive, member string) string {
	if archive == "" {
		return filepath.FromSlash(member)
	}
	return archive + filepath.FromSlash("/"+member)
}
