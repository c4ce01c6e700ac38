package monkey

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func play(t *testing.T, s Script) (colors int, rejected error) {
	ctx, err := s.NewContext(1)
	if err != nil {
		t.Fatal(err)
	}
	s.Play(ctx, func(c Call) {
		if rejected == nil && !strings.Contains(c.Name, "Compressed") { // those can only be rejected
			rejected = ctx.Err()
		}
	})
	seen := map[[4]byte]bool{}
	for pixel := range slices.Chunk(ctx.Image().Pix, 4) {
		seen[[4]byte(pixel)] = true
	}
	return len(seen), rejected
}

// A method that is added to gl fails this test until the monkey is taught to call it.
func TestEveryMethodIsCalled(t *testing.T) {
	called := map[string]bool{}
	for seed := range uint64(20) {
		for _, c := range FromSeed(seed).Calls {
			called[c.Name] = true
		}
	}
	for name := range methods {
		if !called[name] {
			t.Errorf("no script calls %s", name)
		}
	}
}

func TestScriptsAreValidAndDrawEvenWhenSpoiled(t *testing.T) {
	const seeds = 20
	rich := 0
	for seed := range uint64(seeds) {
		if _, err := play(t, FromSeed(seed)); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
		colors, err := play(t, FromSeed(seed).Spoiled(Damage{Seed: seed, Numbers: 10, Others: 10}))
		if err == nil {
			t.Errorf("seed %d: nothing in the spoiled script is rejected", seed)
		}
		if colors > 50 {
			rich++
		}
	}
	if rich < seeds/2 {
		t.Errorf("only %d of %d spoiled scripts end with a picture of many colours", rich, seeds)
	}
}

func TestShrinkKeepsOnlyWhatFails(t *testing.T) {
	has := func(s Script, name string) bool {
		return slices.ContainsFunc(s.Calls, func(c Call) bool { return c.Name == name })
	}
	shrunk := FromSeed(1).Shrink(func(s Script) bool { return has(s, "Begin") && has(s, "Clear") })
	if len(shrunk.Calls) != 2 {
		t.Errorf("want two calls, got:\n%v", shrunk)
	}
}

func TestAStoredScriptIsReadAsItWasWritten(t *testing.T) {
	for seed := range uint64(4) {
		var text bytes.Buffer
		want := FromSeed(seed)
		if err := want.Write(&text); err != nil {
			t.Fatal(err)
		}
		got, err := Read(&text)
		if err != nil {
			t.Fatal(err)
		}
		sameArgument := func(a, b reflect.Value) bool {
			return a.Kind() == reflect.Func || reflect.DeepEqual(a.Interface(), b.Interface())
		}
		sameCall := func(a, b Call) bool { return a.Name == b.Name && slices.EqualFunc(a.Args, b.Args, sameArgument) }
		if got.Width != want.Width || got.Height != want.Height || got.Alpha != want.Alpha || !slices.EqualFunc(got.Calls, want.Calls, sameCall) {
			t.Errorf("seed %d comes back changed", seed)
		}
	}
}
