package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/spf13/cobra"

	"github.com/limn/limn/internal/printable"
	"github.com/limn/limn/mesh"
)

func newInfoCommand() *cobra.Command {
	var in input
	var asJSON bool
	command := &cobra.Command{
		Use:   "info FILE",
		Short: "Describe a model",
		Long: `Describe a model: its format, how many vertices, triangles, lines and points it
has, the bounds of the vertices in use, its area, and the materials that it uses.
FILE may be - for standard input.`,
		Example: `  limn info chair.obj
  limn info --json scan.ply
  limn info --root assets assets/models/chair.obj
  gunzip -c part.stl.gz | limn info -`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("info needs one model file, and was given %d", len(args))
			}
			return nil
		},
		RunE: func(command *cobra.Command, args []string) error {
			model, err := in.read(command, args[0])
			if err != nil {
				return err
			}
			s := summarize(model)
			text := s.text()
			if asJSON {
				text, err = s.json()
			}
			if err == nil {
				_, err = io.WriteString(command.OutOrStdout(), text)
			}
			if err != nil {
				return failure{fmt.Errorf("standard output: %w", err)}
			}
			return nil
		},
	}
	in.addFlags(command)
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	return command
}

type summary struct {
	Format    string            `json:"format"`
	Vertices  int               `json:"vertices"`
	Triangles int               `json:"triangles"`
	Points    int               `json:"points"`
	Lines     int               `json:"lines"`
	Min       [3]float64        `json:"min"`
	Max       [3]float64        `json:"max"`
	Area      float64           `json:"area"`
	Materials []materialSummary `json:"materials"`

	size       [3]float32
	attributes []string
}

type materialSummary struct {
	Name      string     `json:"name"`
	Diffuse   [3]float32 `json:"diffuse"`
	Opacity   float32    `json:"opacity"`
	Shininess float32    `json:"shininess"`
	Texture   string     `json:"texture"`

	source *mesh.Material
}

func summarize(model *mesh.Model) summary {
	s := summary{Format: model.Format, Vertices: model.Vertices, Area: model.Area(), Materials: []materialSummary{}}
	s.Triangles, s.Lines, s.Points = model.Counts()
	low, high := model.Bounds()
	for k, origin := range model.Origin {
		s.Min[k], s.Max[k], s.size[k] = coordinate(origin, low[k]), coordinate(origin, high[k]), high[k]-low[k]
	}
	for i, array := range [][]float32{model.Normals, model.TexCoords, model.Colors} {
		if len(array) > 0 {
			s.attributes = append(s.attributes, []string{"normals", "texture coordinates", "colours"}[i])
		}
	}
	listed := map[*mesh.Material]bool{nil: true}
	for _, part := range model.Parts {
		m := part.Material
		if listed[m] {
			continue
		}
		listed[m] = true
		stated := m.Stated
		if stated == nil {
			stated = &m.Material
		}
		entry := materialSummary{m.Name, [3]float32(stated.Diffuse[:]), m.Diffuse[3], stated.Shininess, "", m}
		if m.ColorMap != nil {
			entry.Texture = m.ColorMap.Path
		}
		s.Materials = append(s.Materials, entry)
	}
	return s
}

// coordinate returns origin + x with no more digits than it takes to give x back, so that a file's
// 0.1 is not printed as 0.10000000149011612.
func coordinate(origin float64, x float32) float64 {
	exact := origin + float64(x)
	for digits := 1; digits < 17; digits++ {
		if short, _ := strconv.ParseFloat(strconv.FormatFloat(exact, 'g', digits, 64), 64); float32(short-origin) == x {
			return short
		}
	}
	return exact
}

func (s summary) json() (string, error) {
	data, err := json.Marshal(s)
	// JSON needs only the first 32 control characters escaped, but a terminal obeys others too.
	var out strings.Builder
	for _, r := range string(data) {
		if strconv.IsGraphic(r) {
			out.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&out, `\u%04x`, unit)
		}
	}
	return out.String() + "\n", err
}

func (s summary) text() string {
	var out strings.Builder
	row := func(label, value string) { fmt.Fprintf(&out, "%-10s %s\n", label, printable.Escape(value)) }
	point := func(p [3]float64) string { return fmt.Sprintf("(%.12g, %.12g, %.12g)", p[0], p[1], p[2]) }

	row("format", strings.ToUpper(s.Format))
	vertices := strconv.Itoa(s.Vertices)
	if s.attributes != nil {
		vertices += ", with " + strings.Join(s.attributes, ", ")
	}
	row("vertices", vertices)
	row("triangles", strconv.Itoa(s.Triangles))
	if s.Lines > 0 {
		row("lines", strconv.Itoa(s.Lines))
	}
	if s.Points > 0 {
		row("points", strconv.Itoa(s.Points))
	}
	row("bounds", point(s.Min)+" to "+point(s.Max))
	row("size", fmt.Sprintf("%.6g x %.6g x %.6g", s.size[0], s.size[1], s.size[2]))
	row("area", fmt.Sprintf("%.6g", s.Area))
	for _, m := range s.Materials {
		row("material", fmt.Sprintf("%s: diffuse (%v, %v, %v), opacity %v, shininess %v",
			m.Name, m.Diffuse[0], m.Diffuse[1], m.Diffuse[2], m.Opacity, m.Shininess))
		for i, used := range []*mesh.Map{m.source.ColorMap, m.source.NormalMap, m.source.HeightMap, m.source.SpecularMap, m.source.OcclusionMap, m.source.EmissionMap} {
			if used != nil && used.Path != "" {
				kind, size := []string{"colour", "normal", "height", "specular", "occlusion", "emission"}[i], used.Image.Bounds().Size()
				row("", fmt.Sprintf("  %s map %s, %dx%d", kind, used.Path, size.X, size.Y))
			}
		}
	}
	return out.String()
}
