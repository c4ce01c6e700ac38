package golden

import (
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A module that holds one file with a name that the go command refuses cannot be downloaded at all.
// The rules are those of golang.org/x/mod's module.CheckFilePath and of its package zip.

// punctuation is what a name may have besides letters and ASCII digits.
const punctuation = "!#$%&()+,-.=@[]^_{}~ "

// device matches the names that Windows reserves.
var device = regexp.MustCompile(`(?i)^(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9])(\.|$)`)

// staysInside reports whether a name is that of a file in a folder or below it.
func staysInside(name string) bool {
	name = filepath.ToSlash(name)
	first, _, _ := strings.Cut(path.Clean(name), "/")
	return name != "" && first != "" && first != ".." && !strings.HasSuffix(name, "/")
}

// fileName returns the path of a picture's file, without its ".png". Each byte that a module may not
// have there is written as in a URL, so "16:9" becomes "16%3A9".
func fileName(name string) string {
	elements := strings.Split(path.Clean(filepath.ToSlash(name)+".png"), "/")
	for i, element := range elements {
		elements[i] = escape(element)
	}
	return strings.TrimSuffix(filepath.Join(elements...), ".png")
}

func escape(element string) string {
	var out strings.Builder
	for at := 0; at < len(element); {
		r, size := utf8.DecodeRuneInString(element[at:])
		allowed := unicode.IsLetter(r) || '0' <= r && r <= '9' || strings.ContainsRune(punctuation, r)
		if at == 0 && device.MatchString(element) || at == len(element)-1 && r == '.' {
			allowed = false
		}
		for _, b := range []byte(element[at : at+size]) {
			if allowed {
				out.WriteByte(b)
			} else {
				fmt.Fprintf(&out, "%%%02X", b)
			}
		}
		at += size
	}
	return out.String()
}

// checkCase refuses a new file if it, or a new folder above it, differs only in case from one that exists.
func checkCase(file string) error {
	for ; file != "."; file = filepath.Dir(file) {
		if exists(file) {
			return nil
		}
		siblings, _ := os.ReadDir(filepath.Dir(file)) // The folder may be new too.
		for _, sibling := range siblings {
			if strings.EqualFold(sibling.Name(), filepath.Base(file)) {
				return fmt.Errorf("a Go module cannot hold both %s and %s, which differ only in case: choose another name", filepath.Base(file), sibling.Name())
			}
		}
	}
	return nil
}

func exists(file string) bool {
	_, err := os.Stat(file)
	return err == nil
}
