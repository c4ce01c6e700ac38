package main

import (
	"testing"

	"github.com/limn/limn/golden"
)

func TestPictureIsAsApproved(t *testing.T) {
	if testing.Short() {
		t.Skip("the picture has millions of samples")
	}
	picture, err := draw()
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "shadows", picture)
}
