package stl

import (
	"errors"
	"fmt"
	"slices"

	"github.com/limn/limn/internal/model/builder"
	"github.com/limn/limn/internal/model/textscan"
	"github.com/limn/limn/internal/printable"
)

// readText goes word by word, since some writers put a facet, or the whole file, on one line.
func (p *parser) readText(s *textscan.Scanner) error {
	var corners []builder.Corner
	inSolid, inFacet := false, false
	endFacet := func() error {
		if !inFacet {
			return nil
		}
		if len(corners) < 3 {
			return fmt.Errorf("a facet has only %d of its 3 vertices", len(corners))
		}
		err := p.Add(corners...)
		corners, inFacet = corners[:0], false
		return err
	}

	for nextWord(s) {
		var err error
		switch word := s.Keyword(); string(word) {
		case "vertex":
			var v [3]float64
			for k := 0; k < 3 && err == nil; k++ {
				if !nextWord(s) {
					return stopped(s)
				}
				v[k], err = s.Float()
			}
			if len(corners) == builder.MaxCorners {
				return builder.ErrTooManyCorners
			}
			corners, inFacet = append(corners, builder.Corner{Position: p.position(v[0], v[1], v[2], s.Line)}), true
		case "facet":
			err = endFacet()
			inFacet = true
		case "normal":
			skipTo(s, "outer", "outerloop", "vertex")
		case "outer", "loop", "outerloop":
		case "endloop", "endfacet":
			err = endFacet()
		case "end": // "end loop", "end facet" or "end solid"
			if err = endFacet(); string(s.Keyword()) == "solid" {
				inSolid = false
				skipTo(s, "solid")
			}
		case "solid":
			inSolid = true
			skipName(s)
		case "endsolid":
			err, inSolid = endFacet(), false
			skipTo(s, "solid")
		case "color":
			skipTo(s, "facet")
		default:
			switch {
			case !inSolid && !inFacet && !p.Empty():
				p.Warnf(s.Line, "skipped text after endsolid")
				s.Rest = nil
			case s.Unended && !s.More():
				return fmt.Errorf("the file is truncated: it ends in %s", printable.Quote(word))
			default:
				return fmt.Errorf("expected a keyword such as facet or vertex, but found %s", printable.Quote(word))
			}
		}
		if err != nil {
			return err
		}
	}
	if s.Err() != nil || inFacet {
		return stopped(s)
	}
	if inSolid && !p.Empty() {
		p.Warnf(s.Line, "endsolid is missing, so the file may be truncated")
	}
	if s.CommaLine != 0 {
		p.WarnIn(p.Name, s.CommaLine, textscan.ErrDecimalCommas)
	}
	return nil
}

// stopped returns the reason that the text ran out early.
func stopped(s *textscan.Scanner) error {
	if err := s.Err(); err != nil {
		return err
	}
	return errors.New("the file is truncated: it ends inside a facet")
}

func nextWord(s *textscan.Scanner) bool {
	for !s.More() {
		if !s.Scan() {
			return false
		}
	}
	return true
}

// skipTo skips the words of a line up to one of the given ones.
func skipTo(s *textscan.Scanner, words ...string) {
	for s.More() {
		rest := s.Rest
		word := s.Keyword()
		if slices.ContainsFunc(words, func(w string) bool { return w == string(word) }) {
			s.Rest = rest
			return
		}
	}
}

// skipName skips a solid's name, which may have any words in it, up to "facet normal".
func skipName(s *textscan.Scanner) {
	for skipTo(s, "facet"); s.More(); skipTo(s, "facet") {
		rest := s.Rest
		if s.Field(); string(s.Keyword()) == "normal" {
			s.Rest = rest
			return
		}
	}
}
