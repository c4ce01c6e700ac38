package main

import (
	"testing"

	"github.com/limn/limn/golden"
)

func TestPictureIsAsApproved(t *testing.T) {
	picture, err := draw()
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "cubemap", picture)
}
