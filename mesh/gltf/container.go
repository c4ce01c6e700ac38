package gltf

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/textscan"
)

// parse reads the document, from a file of either kind.
func (r *reader) parse(in io.Reader) error {
	text, err := io.ReadAll(in)
	if err != nil {
		return r.Fail(0, assets.Cause(err))
	}
	r.read = int64(len(text))
	isGLB := bytes.HasPrefix(text, []byte("glTF"))
	if isGLB {
		if text, r.binary, err = chunks(text); err != nil {
			return r.Fail(0, err)
		}
	}
	if text, err = io.ReadAll(textscan.Decode(bytes.NewReader(text))); err != nil {
		return r.Fail(0, err)
	}
	text = bytes.TrimRight(text, "\x00\x1a \t\r\n")

	err = json.Unmarshal(text, &r.document)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 0
		if !isGLB {
			line = 1 + bytes.Count(text[:max(syntax.Offset-1, 0)], []byte("\n"))
		}
		if errors.Is(json.NewDecoder(bytes.NewReader(text)).Decode(&struct{}{}), io.ErrUnexpectedEOF) {
			return r.Fail(line, errors.New("the file is truncated: its JSON ends too soon"))
		}
		return r.Fail(line, fmt.Errorf("the JSON is malformed: %w", err))
	}
	if err != nil { // Another version has other types, and is the better thing to report.
		var other struct {
			Asset  *asset
			Meshes json.RawMessage
		}
		other.Asset = &r.Asset
		_ = json.Unmarshal(text, &other)
		if r.Asset.Version == nil && bytes.HasPrefix(other.Meshes, []byte("{")) {
			r.Asset.Version = []byte("1.0") // which need not say so, and has objects where version 2 has lists
		}
	}
	if err := r.checkVersion(); err != nil {
		return r.Fail(0, err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = fmt.Errorf("%s cannot be a JSON %.40s", property(wrong.Field), wrong.Value)
	}
	if err != nil {
		return r.Fail(0, err)
	}
	return nil
}

// property spells a path of the document's fields much as the file does.
func property(fields string) string {
	if fields == "" {
		return "the document"
	}
	names := strings.Split(fields, ".")
	for i, name := range names {
		if name == strings.ToUpper(name) {
			names[i] = strings.ToLower(name)
		} else if !strings.Contains(name, "_") {
			names[i] = strings.ToLower(name[:1]) + name[1:]
		}
	}
	return "the property " + strings.Join(names, ".")
}

func (r *reader) checkVersion() error {
	version, least := strings.Trim(string(r.Asset.Version), `"`), strings.Trim(string(r.Asset.MinVersion), `"`)
	switch major, _, _ := strings.Cut(version, "."); {
	case version == "" && len(r.Accessors) == 0:
		return errors.New("not a glTF model: it is JSON of some other kind, with no asset version")
	case version != "" && major != "2":
		return otherVersion(version)
	case least != "" && least != "2.0" && least != "2" && least != "null":
		return otherVersion(least)
	}
	return nil
}

func otherVersion(version string) error {
	return fmt.Errorf("the format is glTF version %.20s, which is unsupported: export the model as glTF 2.0", version)
}

// chunks returns the JSON and the buffer in a GLB. The length in its header is not relied on, since
// writers get it wrong, and the chunks have their own.
func chunks(file []byte) (text, buffer []byte, err error) {
	const fileHeader, chunkHeader = 12, 8
	le := binary.LittleEndian
	if len(file) >= 8 && le.Uint32(file[4:]) != 2 {
		return nil, nil, otherVersion(fmt.Sprint(le.Uint32(file[4:])))
	}
	if len(file) < fileHeader+chunkHeader {
		return nil, nil, errors.New("the file is truncated: it ends in its header")
	}
	for rest := file[fileHeader:]; len(rest) >= chunkHeader && buffer == nil; {
		length, kind := int64(le.Uint32(rest)), string(rest[4:chunkHeader])
		rest = rest[chunkHeader:]
		switch {
		case text == nil && kind != "JSON":
			return nil, nil, errors.New("the file is damaged: its first chunk is not JSON")
		case length > int64(len(rest)) && (text == nil || kind == "BIN\x00"):
			return nil, nil, fmt.Errorf("the file is truncated: a chunk of %d bytes has only %d", length, len(rest))
		case length > int64(len(rest)):
			return text, nil, nil
		case text == nil:
			text = rest[:length]
		case kind == "BIN\x00":
			buffer = rest[:length]
		}
		rest = rest[length:]
		if padding := int(-length & 3); len(rest) >= padding+chunkHeader && string(rest[padding+4:][:4]) == "BIN\x00" {
			rest = rest[padding:] // which the length should have counted
		}
	}
	return text, buffer, nil
}
