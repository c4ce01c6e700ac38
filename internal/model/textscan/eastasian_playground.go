//go:build playground

package textscan

import "golang.org/x/text/encoding"

// Code pages serve only for the names of materials and textures, which the playground does not draw.
// These ones' tables would add 300 kB to its download.
var eastAsian []encoding.Encoding
