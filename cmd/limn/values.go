package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"image/color"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/image/colornames"

	"github.com/limn/limn/material"
	"github.com/limn/limn/preview"
)

// addFlag defines a flag whose text is parsed into *value, and which a shell completes from words.
func addFlag[T any](command *cobra.Command, value *T, parse func(string) (T, error), words []string, name, usage string) {
	command.Flags().Func(name, usage, func(text string) (err error) {
		*value, err = parse(text)
		return withoutPackage(err)
	})
	// This fails only for a flag that is missing, or that has its completion already.
	_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

// withoutPackage takes the name of a Go package off the front of an error's message.
func withoutPackage(err error) error {
	if err == nil {
		return nil
	}
	return errors.New(strings.TrimPrefix(strings.TrimPrefix(err.Error(), "preview: "), "material: "))
}

// choices are the words that a flag takes, and what each stands for.
type choices[T any] []struct {
	name  string
	value T
}

func (c choices[T]) names() (names []string) {
	for _, choice := range c {
		names = append(names, choice.name)
	}
	return names
}

func (c choices[T]) parse(text string) (value T, err error) {
	for _, choice := range c {
		if strings.EqualFold(text, choice.name) {
			return choice.value, nil
		}
	}
	return value, fmt.Errorf("it must be one of %s", strings.Join(c.names(), ", "))
}

func parseSize(text string) (width, height int, err error) {
	w, h, two := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "x")
	if !two {
		h = w
	}
	width, errW := strconv.Atoi(w)
	height, errH := strconv.Atoi(h)
	if errW != nil || errH != nil || min(width, height) < 1 {
		return 0, 0, errors.New("it must be a width and a height from 1 to 16384, such as 1920x1080")
	}
	return width, height, nil
}

func parseView(text string) (*preview.View, error) {
	a, e, two := strings.Cut(text, ",")
	azimuth, errA := strconv.ParseFloat(strings.TrimSpace(a), 64)
	elevation, errE := strconv.ParseFloat(strings.TrimSpace(e), 64)
	if two && errA == nil && errE == nil {
		return &preview.View{Azimuth: azimuth, Elevation: elevation}, nil
	}
	view, err := preview.NamedView(text)
	if err != nil {
		return nil, fmt.Errorf("it must be two angles, such as 30,20, or one of %s", strings.Join(viewNames, ", "))
	}
	return &view, nil
}

func parseMaterial(text string) (*material.Material, error) {
	m, err := material.Named(text)
	return &m, err
}

// parseColor reads a colour as CSS writes it. The # may be left out, since a shell takes it for a comment.
func parseColor(text string) (color.Color, error) {
	text = strings.ToLower(text)
	if text == "transparent" || text == "none" {
		return color.Transparent, nil
	}
	if named, ok := colornames.Map[text]; ok {
		return named, nil
	}
	digits := strings.TrimPrefix(text, "#")
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, digit := range []byte(digits) {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	c, err := hex.DecodeString(digits)
	if err != nil || len(c) != 4 {
		return nil, errors.New("it must be a name such as white or transparent, or #rgb, #rrggbb or #rrggbbaa")
	}
	return color.NRGBA{c[0], c[1], c[2], c[3]}, nil
}
