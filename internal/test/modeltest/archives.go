package modeltest

import (
	"archive/zip"
	"compress/gzip"
	"io"
	"strings"
)

// Zip returns an archive, given a name and then the content of each file. It is not compressed, so that
// a test or a fuzzer can change it.
func Zip(files ...string) string { return zipped(zip.Store, files) }

// Deflated is [Zip] with compression.
func Deflated(files ...string) string { return zipped(zip.Deflate, files) }

func zipped(method uint16, files []string) string {
	var archive strings.Builder
	w := zip.NewWriter(&archive)
	for i := 0; i < len(files); i += 2 {
		member, err := w.CreateHeader(&zip.FileHeader{Name: files[i], Method: method})
		must(err)
		_, err = io.WriteString(member, files[i+1])
		must(err)
	}
	must(w.Close())
	return archive.String()
}

// Gzip returns a gzip file of one member.
func Gzip(content string) string {
	var file strings.Builder
	w := gzip.NewWriter(&file)
	_, err := io.WriteString(w, content)
	must(err)
	must(w.Close())
	return file.String()
}

// must is for the errors that writing to memory cannot have.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
