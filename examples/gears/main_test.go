package main

import (
	"testing"

	"github.com/limn/limn/golden"
)

func TestGearsLookAsApproved(t *testing.T) {
	ctx, train, err := setUp()
	if err != nil {
		t.Fatal(err)
	}
	golden.Assert(t, "gears", reduce(draw(ctx, train, 0.25)))
	if err := ctx.Err(); err != nil {
		t.Error(err)
	}
}
