package bvh

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// meets is the slab test. The tests use small whole numbers, for which it is exact enough to
// count a ray that only touches a face, an edge or a corner.
func meets(b Box, origin, direction [3]float64) bool {
	in, out := 0.0, math.Inf(1)
	for axis := range 3 {
		if direction[axis] == 0 {
			if origin[axis] < b[axis] || origin[axis] > b[axis+3] {
				return false
			}
			continue
		}
		t0, t1 := (b[axis]-origin[axis])/direction[axis], (b[axis+3]-origin[axis])/direction[axis]
		in, out = max(in, min(t0, t1)), min(out, max(t0, t1))
	}
	return in <= out
}

func scatter(random *rand.Rand, n int) []Item {
	items := make([]Item, n)
	for i := range items {
		for axis := range 3 {
			low := float64(random.IntN(40) - 20)
			items[i].Box[axis], items[i].Box[axis+3], items[i].ID = low, low+float64(random.IntN(3)), uint32(i)
		}
	}
	return items
}

func build(t *testing.T, items []Item, workers int) *Tree {
	t.Helper()
	tree, err := Build(t.Context(), items, workers)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestWalkFindsEveryBoxThatARayTouchesAndFewOthers(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	items := scatter(random, 2000)
	tree, visits := build(t, items, 2), 0
	var p Packet
	for range 20 {
		var origins, directions [PacketSize][3]float64
		for i := range origins {
			for axis := range 3 {
				origins[i][axis], directions[i][axis] = float64(random.IntN(50)-25), float64(random.IntN(7)-3)
			}
			p.Add(i, &origins[i], &directions[i], math.Inf(1))
		}
		seen := make([][PacketSize]bool, len(items))
		p.Walk(tree, func(ray int, first, end uint32) float64 {
			for ; first < end; first++ {
				seen[first][ray] = true
				visits++
			}
			return math.Inf(1)
		})
		for j, item := range items {
			for i := range origins {
				if !seen[j][i] && meets(item.Box, origins[i], directions[i]) {
					t.Fatalf("the ray from %v along %v missed %v", origins[i], directions[i], item.Box)
				}
			}
		}
	}
	if each := visits / (20 * PacketSize); each > len(items)/50 {
		t.Errorf("a ray visits %d of %d items", each, len(items))
	}
}

func TestOrderDoesNotDependOnTheWorkers(t *testing.T) {
	one := scatter(rand.New(rand.NewPCG(5, 6)), 8*bigRun)
	many := slices.Clone(one)
	build(t, one, 1)
	if build(t, many, 7); !slices.Equal(one, many) {
		t.Error("the orders differ")
	}
}

func TestLopsidedAndCoincidentItemsMakeAShallowTree(t *testing.T) {
	for _, ratio := range []float64{1, 1.5} {
		items := make([]Item, 1000)
		for i, x := 0, 1e-100; i < len(items); i, x = i+1, x*ratio {
			items[i].Box = Box{x, -x, -x, x, x, x}
		}
		var p Packet
		visits := uint32(0)
		p.Add(0, &[3]float64{}, &[3]float64{1, 0, 0}, math.Inf(1))
		p.Walk(build(t, items, 1), func(_ int, first, end uint32) float64 { visits += end - first; return math.Inf(1) })
		if visits != 1000 {
			t.Errorf("with each item %v times the last, %d of 1000 were visited", ratio, visits)
		}
	}
}

func TestOutsideLooksBetweenTheBoxes(t *testing.T) {
	left, right := Item{Box: Box{-3, 0, 0, -2, 1, 1}}, Item{Box: Box{2, 0, 0, 3, 1, 1}}
	tree := build(t, slices.Repeat([]Item{left, right}, leafSize), 1)
	for width, want := range map[float64]bool{1.9: true, 2: false} {
		if got := tree.Outside([]HalfSpace{{1, 0, 0, width}, {-1, 0, 0, width}}); got != want {
			t.Errorf("outside |x| ≤ %v: %v", width, got)
		}
	}
}
