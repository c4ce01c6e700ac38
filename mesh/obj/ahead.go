package obj

import (
	"bytes"
	"runtime"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/parallel"
)

// Nearly all of a large file is vertices and faces in the usual spelling. Workers find those lines ahead
// of the parser, and turn them into numbers. The parser then takes them in the file's order, and reads
// for itself every other line, and any that would need a warning or an error.

const (
	pieceSize     = 64 << 10 // bytes, for one task
	piecesInBlock = 16
)

// A piece holds what was found in some lines.
type piece struct {
	series  []series
	numbers []float64
	indices [3][]uint32 // of positions, texture coordinates and normals; a negative one has wrapped around
}

// A series is consecutive lines of one form.
type series struct {
	form
	start, end int // in the block
	lines      int
	first      [3]int // where its indices begin; for a vertex, first[0] is where its numbers do
}

type form struct {
	keyword byte // f, v, or the second letter of vt or vn
	lists   byte // a bit for each list that a face's corners have an index into
	size    int  // how many numbers or corners
}

// statements reads the whole file.
func (p *parser) statements() error {
	var team parallel.Team
	var pieces [piecesInBlock]piece
	for {
		base, block := p.Offset(), p.Ahead(piecesInBlock*pieceSize)
		whole := block[:bytes.LastIndexByte(block, '\n')+1]
		count := (len(whole) + pieceSize - 1) / pieceSize
		team.Run(runtime.GOMAXPROCS(0), count, func(_, i int) bool {
			found := pieces[i] // Neighbours in the array share a cache line.
			found.scan(whole, lineAfter(whole, i*pieceSize), lineAfter(whole, (i+1)*pieceSize))
			pieces[i] = found
			return true
		})
		for i := range count {
			for _, s := range pieces[i].series {
				if more, err := p.readUpTo(base + int64(s.start)); !more {
					return err
				}
				// The line before may have been continued into the series.
				if p.Offset() == base+int64(s.start) && p.take(&pieces[i], &s) {
					p.Skip(s.end-s.start, s.lines)
				}
			}
		}
		if len(whole) == 0 {
			whole = block
		}
		if more, err := p.readUpTo(base + int64(max(len(whole), 1))); !more {
			return err
		}
	}
}

func (p *parser) readUpTo(offset int64) (more bool, err error) {
	for p.Offset() < offset {
		if !p.Scan() {
			return false, nil
		}
		if err := p.statement(); err != nil {
			return false, err
		}
	}
	return true, nil
}

// lineAfter returns where the first line begins that does so at an offset or later.
func lineAfter(lines []byte, offset int) int {
	if offset == 0 || offset >= len(lines) {
		return min(offset, len(lines))
	}
	return offset + bytes.IndexByte(lines[offset-1:], '\n')
}

// take adds a series to the model, or reports that it cannot and adds nothing.
func (p *parser) take(from *piece, s *series) bool {
	have := p.Counts()
	if s.keyword == 'f' {
		var lists [3][]uint32
		for k, count := range [3]uint32{have.Position, have.TexCoord, have.Normal} {
			if s.lists>>k&1 != 0 {
				if lists[k] = from.indices[k][s.first[k]:][:s.lines*s.size]; !resolve(lists[k], count) {
					return false
				}
			}
		}
		p.uses[p.Part].drawn = true
		return p.AddFaces(s.size, builder.Corners{Positions: lists[0], TexCoords: lists[1], Normals: lists[2]}) == nil
	}
	if int(max(have.Position, have.TexCoord, have.Normal))+s.lines > builder.MaxVertices {
		return false
	}
	for i := range s.lines {
		switch v := from.numbers[s.first[0]+i*s.size:]; s.keyword {
		case 't':
			p.AddTexCoord(v[0], v[1])
		case 'n':
			p.AddNormal(v[0], v[1], v[2])
		default:
			if number := p.AddPosition(v[0], v[1], v[2], p.Line+1+i); s.size == 6 {
				p.ColorPosition(number, [4]float64{v[3], v[4], v[5], 1})
			}
		}
	}
	return true
}

// resolve makes negative indices positive, and reports whether all are among count entries.
func resolve(indices []uint32, count uint32) bool {
	for i, index := range indices {
		if index-1 >= count {
			if index += count + 1; int32(indices[i]) >= 0 || index-1 >= count {
				return false
			}
			indices[i] = index
		}
	}
	return true
}

// scan finds the series among the lines from start to end. What a line of any other kind leaves in the
// lists does no harm, since it ends the series.
func (c *piece) scan(block []byte, start, end int) {
	c.series, c.numbers = c.series[:0], c.numbers[:0]
	for k := range c.indices {
		c.indices[k] = c.indices[k][:0]
	}
	for start < end {
		var f form
		var rest []byte
		line, first := block[start:end], [3]int{len(c.numbers)}
		switch {
		case len(line) < 4:
		case line[0] == 'f' && line[1] == ' ':
			first = [3]int{len(c.indices[0]), len(c.indices[1]), len(c.indices[2])}
			f, rest = c.face(line[1:])
		case line[0] == 'v' && line[1] == ' ':
			f, rest = c.vertex('v', line[1:])
		case line[0] == 'v' && (line[1] == 't' || line[1] == 'n'):
			f, rest = c.vertex(line[1], line[2:])
		}
		if len(rest) > 0 && rest[0] == '\r' {
			rest = rest[1:]
		}
		if len(rest) == 0 || rest[0] != '\n' {
			start = lineAfter(block, start+1)
			continue
		}
		next := end - len(rest) + 1
		if n := len(c.series); n > 0 && c.series[n-1].end == start && c.series[n-1].form == f {
			c.series[n-1].end = next
			c.series[n-1].lines++
		} else {
			c.series = append(c.series, series{f, start, next, 1, first})
		}
		start = next
	}
}

// nextField skips spaces, and reports whether there were any and more follows on the line, which has an LF.
func nextField(text []byte, i int) (int, bool) {
	start := i
	for text[i] == ' ' {
		i++
	}
	return i, i > start && text[i] > ' '
}

// vertex reads numbers, and returns what follows them, or nil if they are out of the ordinary.
func (c *piece) vertex(keyword byte, text []byte) (form, []byte) {
	f := form{keyword: keyword}
	i, more := nextField(text, 0)
	for ; more && f.size < 6; f.size++ {
		x, n := textscan.PlainFloat(text[i:])
		if n == 0 {
			return f, nil
		}
		c.numbers = append(c.numbers, x)
		i, more = nextField(text, i+n)
	}
	if f.size == 3 || f.size == 2 && keyword == 't' || f.size == 6 && keyword == 'v' {
		return f, text[i:]
	}
	return f, nil
}

// face does the same for corners, which must all have the same kinds of index.
func (c *piece) face(text []byte) (form, []byte) {
	f := form{keyword: 'f'}
	i, more := nextField(text, 0)
	for ; more; f.size++ {
		var lists byte
		for k := range c.indices {
			sign := uint32(1)
			if text[i] == '-' {
				sign, i = -sign, i+1
			}
			index, start := uint32(0), i
			for ; text[i]-'0' <= 9; i++ {
				index = 10*index + uint32(text[i]-'0')
			}
			if i-start > 9 || i == start && (k == 0 || sign != 1) {
				return f, nil
			}
			if i > start {
				c.indices[k], lists = append(c.indices[k], sign*index), lists|1<<k
			}
			if k == 2 || text[i] != '/' {
				break
			}
			i++
		}
		if f.size > 0 && lists != f.lists || f.size == builder.MaxCorners {
			return f, nil
		}
		f.lists = lists
		i, more = nextField(text, i)
	}
	if f.size < 3 {
		return f, nil
	}
	return f, text[i:]
}
