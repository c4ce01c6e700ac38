package main

import (
	"os"
	"testing"

	"github.com/limn/limn/golden"
)

func TestThumbnailIsAsApproved(t *testing.T) {
	picture, err := trace(160, 90, 1)
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "thumbnail", picture)
}

// The manual shows this picture, so it is renewed whenever the thumbnail is.
func TestPictureIsAsApproved(t *testing.T) {
	if os.Getenv("GOLDEN_UPDATE") != "1" {
		t.Skip("it has 100 times the thumbnail's rays")
	}
	picture, err := draw()
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "glass", picture)
}
