// Package printable makes text from a file safe to show on a terminal.
package printable

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Escape writes control characters, invisible formatting and bytes that are not UTF-8 as Go would
// in a string literal. Backslashes stay as they are, so that a Windows path reads as it was written.
func Escape(text string) string {
	var out strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if strconv.IsGraphic(r) && (r != utf8.RuneError || size > 1) {
			out.WriteRune(r)
		} else {
			out.WriteString(strings.Trim(strconv.Quote(text[:size]), `"`))
		}
		text = text[size:]
	}
	return out.String()
}

// Quote returns text for a message: in quotation marks, escaped, and with its middle left out if it
// is long.
func Quote[Text string | []byte](text Text) string {
	const kept = 100
	if len(text) > 2*kept {
		return `"` + Escape(string(text[:kept])) + "…" + Escape(string(text[len(text)-kept:])) + `"`
	}
	return `"` + Escape(string(text)) + `"`
}
