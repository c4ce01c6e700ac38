package invariants

import (
	"flag"
	"fmt"
	"runtime/debug"
	"testing"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/test/monkey"
)

var seeds = flag.Uint64("seeds", 6, "how many random call sequences to play with each kind of damage")

var damages = []struct {
	name string
	monkey.Damage
}{
	{"valid", monkey.Damage{}},
	{"some-numbers", monkey.Damage{Numbers: 10}},
	{"many-numbers", monkey.Damage{Numbers: 100}},
	{"arguments", monkey.Damage{Others: 40}},
	{"order", monkey.Damage{Order: 15}},
	{"everything", monkey.Damage{Numbers: 40, Others: 100, Order: 40}},
}

func spoiled(seed uint64, d monkey.Damage) monkey.Script {
	d.Seed = seed
	return monkey.FromSeed(seed).Spoiled(d)
}

// play returns a hash of all that a script lets its caller see: the errors, the pixels that it
// reads and the buffers at its end. If impatient, it asks for the picture after every call.
func play(s monkey.Script, how setup, impatient bool) (hash string, err error) {
	defer how.choose()()
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v: panic: %v\n%s", how, cause, debug.Stack())
		}
	}()
	ctx, err := s.NewContext(how.workers)
	if err != nil {
		return "", err
	}
	seen := newDigest()
	s.Play(ctx, func(call monkey.Call) {
		if call.Name == "ReadPixels" {
			seen.add(call.Args[len(call.Args)-1].Bytes())
		}
		if ctx.Err() != nil {
			seen.add(fmt.Append(nil, call.Name, ctx.GetError()))
		}
		if impatient {
			ctx.Image()
		}
	})
	for range 2 { // a list may be open in a block, or a block in a list
		ctx.End()
		ctx.EndList()
	}
	seen.addBuffers(ctx)
	return seen.String(), nil
}

// A trial plays a script in some way, and says how that differs from the plainest way.
type trial struct {
	how       setup
	impatient bool
}

func (t trial) check(s monkey.Script, want string) error {
	got, err := play(s, t.how, t.impatient)
	if err == nil && got != want {
		err = fmt.Errorf("%v, flushed after every call: %v, differs from %v", t.how, t.impatient, setups()[0])
	}
	return err
}

// checkScript fails with the shortest script that it can find.
func checkScript(t *testing.T, s monkey.Script) {
	plainest := setups()[0]
	want, err := play(s, plainest, false)
	if err != nil {
		t.Fatalf("%v\n%v", err, s.Shrink(func(s monkey.Script) bool {
			_, err := play(s, plainest, false)
			return err != nil
		}))
	}
	trials := []trial{{setup{lanes.Best, 1}, true}}
	for _, how := range setups()[1:] {
		trials = append(trials, trial{how, false})
	}
	for _, trial := range trials {
		if err := trial.check(s, want); err != nil {
			t.Fatalf("%v\n%v", err, s.Shrink(func(s monkey.Script) bool {
				want, err := play(s, plainest, false)
				return err == nil && trial.check(s, want) != nil
			}))
		}
	}
}

// A hang shows as go test's timeout, which names the subtest that is running.
func TestRandomCallsNeverPanicAndGiveTheSameBitsOnEveryPath(t *testing.T) {
	count := *seeds
	if testing.Short() {
		count = 2
	}
	for _, d := range damages {
		d.WideInts, d.StrayEnums = true, true
		for seed := range count {
			t.Run(fmt.Sprint(d.name, "/", seed), func(t *testing.T) { checkScript(t, spoiled(seed, d.Damage)) })
		}
	}
}

func FuzzCalls(f *testing.F) {
	f.Add([]byte("every byte of a tape is one choice among gl's calls and their arguments, so any text will do"), uint64(1), uint8(50), uint8(10), uint8(0))
	f.Fuzz(func(t *testing.T, tape []byte, seed uint64, numbers, others, order uint8) {
		damage := monkey.Damage{Seed: seed, Numbers: int(numbers), Others: int(others), Order: int(order), WideInts: true, StrayEnums: true}
		checkScript(t, monkey.FromTape(tape[:min(len(tape), 4000)]).Spoiled(damage))
	})
}

// Random calls found that the draws before a shadow call were still waiting at this point.
func TestPixelsReadWhileShadowsArePreparedShowEarlierDraws(t *testing.T) {
	s := bareStage(t, 4, 4)
	s.rectangle(-1, -1, 1, 1)
	s.DrawShadowed(func() {
		if _, count := whiteArea(s.Image()); count != 16 {
			t.Errorf("%d of 16 pixels are drawn", count)
		}
	})
}
