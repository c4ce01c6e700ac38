package main

import (
	"testing"

	"github.com/limn/limn/golden"
)

func TestPicture(t *testing.T) {
	picture, err := draw(288, 162, 1)
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "glass", picture)
}
