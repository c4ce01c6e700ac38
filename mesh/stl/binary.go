package stl

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/normals"
	"github.com/limn/limn/internal/model/sniff"
)

func (p *parser) readBinary(in *bufio.Reader) error {
	var header [sniff.STLHeaderSize]byte
	if n, err := io.ReadFull(in, header[:]); isEnd(err) {
		return fmt.Errorf("the file is truncated, or not an STL file: it has only %d bytes", n)
	} else if err != nil {
		return err
	}
	count := binary.LittleEndian.Uint32(header[80:])
	if count > builder.MaxTriangles {
		return fmt.Errorf("the header claims %d triangles, and the limit is %d", count, builder.MaxTriangles)
	}
	colors := newPalette(header[:80])

	// Past the count, there may be padding, or more triangles from a writer that never filled it in.
	read := uint32(0)
	for {
		record, err := in.Peek(sniff.STLRecordSize)
		if err != nil && !isEnd(err) {
			return err
		}
		if read >= count && (err != nil || !sniff.IsTriangle(record)) {
			if len(bytes.Trim(record, "\x00\x1a\r\n ")) > 0 && !bytes.Contains(record, []byte("endsolid")) {
				p.Warnf(0, "skipped the data that follows triangle %d", read)
			}
			break
		}
		if err != nil {
			return fmt.Errorf("the file is truncated: the header claims %d triangles, but there are only %d", count, read)
		}
		if read < count {
			// A header may lie, so memory is set aside only once the file has borne out some of it.
			if read > count/16 {
				p.reserve(int(count))
			}
			record, _ = in.Peek(min(in.Buffered()/len(record), int(count-read)) * len(record))
		}
		if err := p.triangles(record, colors); err != nil {
			return fmt.Errorf("triangle %d: %w", read+1, err)
		}
		_, _ = in.Discard(len(record))
		read += uint32(len(record) / sniff.STLRecordSize)
	}
	// Bytes that have slipped out of step make a few NaNs, among far more numbers of any size.
	if p.nonFinite > 0 && p.absurd > p.nonFinite {
		return fmt.Errorf("the file is damaged: %d coordinates are not finite, and %d are beyond %g", p.nonFinite, p.absurd, sniff.LargestLikely)
	}
	if read > count {
		p.Warnf(0, "the header claims %d triangles, but there are %d", count, read)
	}
	return nil
}

func isEnd(err error) bool { return errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) }

// reserve makes room for a closed surface, which has about half as many vertices as triangles.
func (p *parser) reserve(triangles int) {
	vertices := triangles/2 + triangles/64
	p.points.Reserve(vertices)
	p.Reserve(vertices, 3*triangles)
}

// triangles reads records, which each have a normal, three corners, and two spare bytes.
func (p *parser) triangles(records []byte, colors *palette) error {
	const together = 64
	var coordinates [9 * together]float32
	var numbers, colorNumbers [3 * together]uint32
	for records := range slices.Chunk(records, together*sniff.STLRecordSize) {
		count := len(records) / sniff.STLRecordSize
		var colored []uint32
		for i := range count {
			record, to := (*[sniff.STLRecordSize]byte)(records[i*sniff.STLRecordSize:]), (*[9]float32)(coordinates[9*i:])
			for k := range to {
				to[k] = math.Float32frombits(binary.LittleEndian.Uint32(record[12+4*k:]))
			}
			color := colors.number(&p.Builder, binary.LittleEndian.Uint16(record[48:]))
			if colorNumbers[3*i], colorNumbers[3*i+1], colorNumbers[3*i+2] = color, color, color; color != 0 {
				colored = colorNumbers[:3*count]
			}
		}
		p.weld(coordinates[:9*count], numbers[:3*count])
		if err := p.AddFaces(3, builder.Corners{Positions: numbers[:3*count], Colors: colored}); err != nil {
			return err
		}
	}
	return nil
}

// weld sets the number of each corner's position, and adds those that are new.
func (p *parser) weld(coordinates []float32, numbers []uint32) {
	known := uint32(p.points.Len())
	p.points.Number(coordinates, numbers)
	for i, n := range numbers {
		if numbers[i]++; n == known {
			v := normals.At(coordinates, uint32(i))
			known = p.AddPosition(v.X, v.Y, v.Z, 0)
			p.suspect = p.suspect || !(v.Manhattan() <= sniff.LargestLikely)
		}
	}
	if !p.suspect {
		return
	}
	for _, x := range coordinates {
		if size := math.Abs(float64(x)); !(size <= math.MaxFloat32) {
			p.nonFinite++
		} else if size > sniff.LargestLikely {
			p.absurd++
		}
	}
}

// A palette reads the colours that two rival conventions keep in the spare bytes, five bits a channel.
// Magics writes COLOR= and the part's colour in the header, puts red lowest, and clears the top bit
// of a facet that has its own. VisCAM and SolidView put blue lowest, and set the bit. MeshLab writes
// Magics' header, always with one grey and no alpha, and puts red lowest, but sets the bit.
type palette struct {
	magics  bool
	meshLab bool
	part    [4]float64
	numbers map[uint16]uint32
}

func newPalette(header []byte) *palette {
	p := &palette{numbers: map[uint16]uint32{}}
	if _, c, ok := bytes.Cut(header, []byte("COLOR=")); ok && len(c) >= 3 {
		p.magics, p.part = true, [4]float64{float64(c[0]) / 255, float64(c[1]) / 255, float64(c[2]) / 255, 1}
		p.meshLab = bytes.HasPrefix(c, []byte("\x7f\x7f\x7f "))
	}
	return p
}

// number returns the builder's number for a facet's colour, or 0 if it has none.
func (p *palette) number(b *builder.Builder, spare uint16) uint32 {
	if !p.magics && spare&0x8000 == 0 {
		return 0
	}
	return p.lookUp(b, spare)
}

func (p *palette) lookUp(b *builder.Builder, spare uint16) uint32 {
	topBit := spare&0x8000 != 0
	n, ok := p.numbers[spare]
	if !ok {
		c := [4]float64{float64(spare&31) / 31, float64(spare>>5&31) / 31, float64(spare>>10&31) / 31, 1}
		if !p.magics {
			c[0], c[2] = c[2], c[0]
		} else if topBit && !p.meshLab || spare == 0 { // Zero is what a writer leaves that knows nothing of colours.
			c = p.part
		}
		n = b.AddColor(c)
		p.numbers[spare] = n
	}
	return n
}
