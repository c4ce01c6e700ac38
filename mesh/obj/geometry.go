package obj

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"math"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
)

var listNames = [3]string{"vertex", "texture vertex", "normal"}

// nowhere is past the end of any list, so a corner that uses it goes without.
const nowhere = math.MaxUint32

// A reference is the use of an entry that had not been read yet.
type reference struct {
	number uint32
	line   int
	by     string
}

// numbers reads the rest of a line, which must have at least so many.
func (p *parser) numbers(into []float64, least int, what string) error {
	n, err := p.Floats(into)
	if err != nil {
		return err
	}
	if n < least {
		return p.cutShort(fmt.Errorf("a %s has only %d of its %d coordinates", what, n, least))
	}
	return p.CheckCounts()
}

// cutShort adds the likely cause to an error in the file's last line.
func (p *parser) cutShort(err error) error {
	if p.Unended {
		return fmt.Errorf("the file is truncated: %w", err)
	}
	return err
}

// position reads x, y and z, and then a colour, or a weight, which only free-form surfaces use. Only
// the whole file shows whether the colours are normals instead.
func (p *parser) position() error {
	v := [7]float64{6: 1}
	n, err := p.Floats(v[:])
	switch {
	case err != nil:
		return err
	case n < 3:
		return p.cutShort(fmt.Errorf("a vertex has only %d of its 3 coordinates", n))
	case n == 5 || n > 7:
		return p.cutShort(fmt.Errorf("a vertex has %d numbers: expected x, y and z, and then a weight or a colour", n))
	}
	number := p.AddPosition(v[0], v[1], v[2], p.Line)
	if n >= 6 {
		p.ColorPosition(number, [4]float64(v[3:]))
	}
	return p.CheckCounts()
}

// polypaint reads the comments in which ZBrush keeps vertex colours: for each, a mask, red, green
// and blue, in hexadecimal.
func (p *parser) polypaint() {
	digits, ok := bytes.CutPrefix(p.Rest, []byte("#MRGB "))
	if !ok {
		return
	}
	c, _ := hex.AppendDecode(nil, textscan.Trim(digits))
	for ; len(c) >= 4 && p.painted < p.Counts().Position; c = c[4:] {
		p.painted++
		p.ColorPosition(p.painted, [4]float64{float64(c[1]) / 255, float64(c[2]) / 255, float64(c[3]) / 255, 1})
	}
}

func (p *parser) face() error {
	p.corners = p.corners[:0]
	for p.More() {
		if len(p.corners) == builder.MaxCorners {
			return builder.ErrTooManyCorners
		}
		c, err := p.corner("face")
		if err != nil {
			return err
		}
		p.corners = append(p.corners, c)
	}
	if n := len(p.corners); n >= 3 {
		if p.Unended && lacks(p.corners[n-1], p.corners[n-2]) {
			return p.cutShort(errors.New("the last face stops inside a corner"))
		}
		p.uses[p.Part].drawn = true
		return p.Add(p.corners...)
	}
	if p.Unended {
		return p.cutShort(errors.New("the last face has fewer than 3 corners"))
	}
	p.Warnf(p.Line, "skipped a face with fewer than 3 corners")
	return nil
}

// lacks reports whether a corner is without the last index that the one before it has.
func lacks(c, before builder.Corner) bool {
	return c.Normal == 0 && (before.Normal != 0 || c.TexCoord == 0 && before.TexCoord != 0)
}

// chain reads a list of points, if size is 1, or a polyline, if it is 2.
func (p *parser) chain(size int) error {
	var last [2]builder.Corner
	n := 0
	for p.More() {
		c, err := p.corner([...]string{1: "point", 2: "line"}[size])
		if err != nil {
			return err
		}
		last[0], last[1] = last[1], c
		if n++; n >= size {
			p.uses[p.Part].drawn = true
			if err := p.Add(last[2-size:]...); err != nil {
				return err
			}
		}
	}
	if n < size {
		p.Warnf(p.Line, "skipped a line or point with too few vertices")
	}
	return nil
}

// corner reads v, v/vt, v//vn or v/vt/vn. Exporters write 0, or nothing, for a vt or vn that they
// do not have.
func (p *parser) corner(of string) (builder.Corner, error) {
	have := p.Counts()
	counts := [3]uint32{have.Position, have.TexCoord, have.Normal}
	var numbers [3]uint32
	text := p.Rest
	for k, count := range counts {
		number, size := textscan.Integer(text)
		text = text[size:]
		switch {
		case number > 0 && number <= int64(count):
			numbers[k] = uint32(number)
		case number < 0 && -number <= int64(count):
			numbers[k] = uint32(int64(count) + 1 + number)
		case number > 0 && number <= builder.MaxVertices:
			numbers[k] = uint32(number)
			// Only a new highest number can be the first that is out of range.
			if refs := p.forward[k]; len(refs) == 0 || numbers[k] > refs[len(refs)-1].number {
				p.forward[k] = append(refs, reference{numbers[k], p.Line, of})
			}
		case k > 0 && (number == 0 || number == -1):
		case k > 0:
			numbers[k] = nowhere
			p.warnOfIndex(p.Line, of, k, number, count)
		case number != 0:
			return builder.Corner{}, outOfRange(of, k, number, count)
		case size > 0:
			return builder.Corner{}, fmt.Errorf("%s uses vertex 0, but an index counts from 1", of)
		}
		if len(text) == 0 || text[0] != '/' {
			break
		}
		text = text[1:]
	}
	if numbers[0] == 0 || len(text) > 0 && text[0] > ' ' && text[0] != '#' {
		return builder.Corner{}, fmt.Errorf("%s is not a vertex index: expected v, v/vt, v//vn or v/vt/vn", printable.Quote(p.Field()))
	}
	p.Rest = text
	return builder.Corner{Position: numbers[0], TexCoord: numbers[1], Normal: numbers[2]}, nil
}

func outOfRange(of string, list int, number int64, count uint32) error {
	return fmt.Errorf("index out of range: %s uses %s %d, but there are only %d", of, listNames[list], number, count)
}

// warnOfIndex reports the first texture vertex, and the first normal, that is out of range.
func (p *parser) warnOfIndex(line int, of string, list int, number int64, count uint32) {
	if !p.warned[list] {
		p.warned[list] = true
		p.Warnf(line, "%w: such corners go without one", outOfRange(of, list, number, count))
	}
}

// checkForwardReferences makes sure that whatever was used early turned up later. A file that lacks
// some or all of its normals or texture coordinates is still a sound model.
func (p *parser) checkForwardReferences() error {
	have := p.Counts()
	for k, count := range [3]uint32{have.Position, have.TexCoord, have.Normal} {
		for _, ref := range p.forward[k] {
			if k > 0 && count == 0 {
				p.Warnf(ref.line, "%s uses a %s index, but the file defines none", ref.by, listNames[k])
				break
			}
			switch {
			case ref.number <= count:
			case k == 0:
				return p.Fail(ref.line, outOfRange(ref.by, k, int64(ref.number), count))
			default:
				p.warnOfIndex(ref.line, ref.by, k, int64(ref.number), count)
			}
		}
	}
	return nil
}
