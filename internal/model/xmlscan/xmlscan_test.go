package xmlscan

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/limn/limn/internal/test/modeltest"
)

// outline writes the elements below the current one as {namespace name attribute=value …}.
func outline(s *Scanner) (text string) {
	for name := range s.Children() {
		text += fmt.Sprintf("{%s %s", s.Space, name)
		for _, a := range s.Attributes {
			text += fmt.Sprintf(" %s=%s", a.Name, a.Value)
		}
		text += outline(s) + "}"
	}
	return text
}

// reference is outline by encoding/xml.
func reference(document string) (text string) {
	for d := xml.NewDecoder(strings.NewReader(document)); ; {
		switch token, _ := d.Token(); token := token.(type) {
		case nil:
			return text
		case xml.StartElement:
			text += fmt.Sprintf("{%s %s", token.Name.Space, token.Name.Local)
			for _, a := range token.Attr {
				text += fmt.Sprintf(" %s=%s", a.Name.Local, a.Value)
			}
		case xml.EndElement:
			text += "}"
		}
	}
}

const sample = `<?xml version="1.0"?>
<!-- <not> --><a xmlns="one" xmlns:p='two' v = "&lt;&#65;&#x42;&amp;>">text
<p:b p:w='"'/><![CDATA[<not>]]><c xmlns="three"><d></d ></c><e/></a>
`

func TestAgreesWithTheStandardLibrary(t *testing.T) {
	long := "<a>" + strings.Repeat(`<b c="0123456789"/><!-- - -->`, 3000) + `<d e="` + strings.Repeat("f", 200_000) + `"/></a>`
	for _, document := range []string{sample, long} {
		s := New(iotest.HalfReader(strings.NewReader(document)))
		if got := outline(s); got != reference(document) || s.Err() != nil {
			t.Errorf("got %.300s, %v; want %.300s", got, s.Err(), reference(document))
		}
	}
	var wide []byte
	for _, r := range "\uFEFF" + sample {
		wide = binary.LittleEndian.AppendUint16(wide, uint16(r))
	}
	modeltest.Equal(t, outline(New(bytes.NewReader(wide))), reference(sample))
}

func TestFaultsHaveACauseAndALine(t *testing.T) {
	for document, want := range map[string]string{
		"<a>\n<b>":                    "2 the XML is truncated",
		"<a>\n\n</b>":                 "3 the XML is malformed",
		"<a b=c>":                     "1 the XML is malformed",
		"\n<!DOCTYPE a [<!ENTITY b":   "2 the XML has a document type",
		strings.Repeat("<a>", 10_000): "1 the XML passes the limit",
	} {
		s := New(strings.NewReader(document))
		outline(s)
		if got := fmt.Sprint(s.Line(), " ", s.Err()); !strings.HasPrefix(got, want) {
			t.Errorf("%.40q: got %s, want %s", document, got, want)
		}
	}
}
