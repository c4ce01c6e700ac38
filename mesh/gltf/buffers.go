package gltf

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"

	"github.com/limn/limn/internal/model/assets"
	"github.com/limn/limn/internal/model/meshopt"
)

// buffer returns a buffer's bytes, wherever they are kept.
func (r *reader) buffer(i integer) ([]byte, error) {
	if data, ok := r.buffers[i]; ok {
		return data, nil
	}
	b, err := pick(r.Buffers, i, "buffer")
	if err != nil {
		return nil, err
	}
	var data []byte
	name := fmt.Sprintf("buffer %d", i)
	switch {
	case isData(b.URI):
		data, err = decodeData(b.URI)
	case b.URI != "":
		name = fmt.Sprintf("buffer %.200q", b.URI)
		data, err = r.bufferFile(b.URI)
	case i == 0 && r.binary != nil:
		data = r.binary
	default:
		err = errors.New("it has no URI and no binary chunk, so the file may be truncated")
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, assets.Cause(err))
	}
	if integer(len(data)) < b.ByteLength {
		return nil, fmt.Errorf("%s is too short: it has only %d of its %d bytes", name, len(data), b.ByteLength)
	}
	r.buffers[i] = data
	return data, nil
}

func (r *reader) bufferFile(uri string) ([]byte, error) {
	file, err := r.find(uri)
	if data, ok := r.files[file]; ok || err != nil {
		return data, err
	}
	in, err := r.folder.Open(file)
	if err != nil {
		return nil, err
	}
	defer func() { _ = in.Close() }()
	var longest integer // Buffers may share a file, which is read once.
	for _, b := range r.Buffers {
		longest = max(longest, b.ByteLength)
	}
	data, err := io.ReadAll(io.LimitReader(in, int64(longest)))
	r.files[file] = data
	r.read += int64(len(data))
	return data, err
}

// find returns the file in the model's folder that a URI stands for. Exporters may or may not have
// escaped it, so a percent sign, a question mark and a number sign are each tried both ways.
func (r *reader) find(uri string) (file string, err error) {
	names := []string{uri}
	if plain, err := url.PathUnescape(uri); err == nil && plain != uri {
		names = []string{plain, uri}
	}
	if end := strings.IndexAny(uri, "?#"); end > 0 {
		names = append(names, uri[:end])
	}
	for _, name := range names {
		if file, err = r.folder.Find(r.folder.Home, name); err == nil {
			return file, nil
		}
	}
	if address, bad := url.Parse(uri); bad == nil && address.Host != "" && address.Scheme != "file" {
		return "", errors.New("it is on the network, and only files beside the model are read")
	}
	return "", err
}

func isData(uri string) bool { return len(uri) >= 5 && strings.EqualFold(uri[:5], "data:") }

// decodeData returns the bytes in a data URI, whatever media type it claims.
func decodeData(uri string) ([]byte, error) {
	header, body, _ := strings.Cut(uri, ",")
	body, err := url.PathUnescape(body)
	if err != nil {
		return nil, fmt.Errorf("its data URI is damaged: %w", err)
	}
	if !strings.HasSuffix(strings.ToLower(header), ";base64") {
		return []byte(body), nil
	}
	if strings.ContainsAny(body, "-_ ") {
		body = strings.NewReplacer("-", "+", "_", "/", " ", "").Replace(body)
	}
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(body, "=\r\n"))
	if err != nil {
		return nil, fmt.Errorf("its data URI is damaged: %w", err)
	}
	return data, nil
}

// view returns a buffer view's bytes, and its stride, which is 0 if its elements lie side by side.
func (r *reader) view(i integer) (data []byte, stride integer, err error) {
	v, err := pick(r.BufferViews, i, "buffer view")
	if err != nil {
		return nil, 0, err
	}
	if packed := cmp.Or(v.Extensions.Meshopt, v.Extensions.OldMeshopt); packed == nil {
		data, err = r.slice(v.span)
	} else if data = r.views[i]; data == nil {
		data, err = r.decompress(packed)
		r.views[i] = data
	}
	return data, v.ByteStride, err
}

func (r *reader) slice(s span) ([]byte, error) {
	data, err := r.buffer(s.Buffer)
	if err != nil {
		return nil, err
	}
	if s.ByteOffset < 0 || s.ByteLength < 0 || s.ByteOffset+s.ByteLength > integer(len(data)) {
		return nil, fmt.Errorf("a view of %d bytes at offset %d runs past the end of buffer %d, which has %d", s.ByteLength, s.ByteOffset, s.Buffer, len(data))
	}
	return data[s.ByteOffset:][:s.ByteLength], nil
}

// maxStride is well over the specification's 252, which some exporters exceed.
const maxStride = 1 << 16

func (r *reader) decompress(c *compressed) ([]byte, error) {
	packed, err := r.slice(c.span)
	if err != nil {
		return nil, err
	}
	if c.Count < 0 || c.ByteStride < 1 || c.ByteStride > maxStride {
		return nil, fmt.Errorf("meshopt compression: a count of %d or a stride of %d is out of range", c.Count, c.ByteStride)
	}
	data, err := r.allocate(c.Count * c.ByteStride)
	if err == nil {
		err = meshopt.Decode(data, packed, int(c.ByteStride), c.Mode, c.Filter)
	}
	if err != nil {
		return nil, fmt.Errorf("meshopt compression: %w", err)
	}
	return data, nil
}
