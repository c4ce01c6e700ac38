package bvh

import (
	"context"
	"math"
	"sync"
	"sync/atomic"
)

// MaxItems is the most items that a tree can hold.
const MaxItems = 1<<30 - 1

const (
	bins     = 16      // a run of items is split at the best of the planes between this many bins
	leafSize = 3       // the most items in a leaf
	bigRun   = 1 << 11 // the fewest items that are worth a goroutine

	// Below sahDepth, runs are simply halved. That bounds the depth for any input.
	sahDepth = 64
	maxDepth = sahDepth + 32
)

// An Item is something with a box, which must be finite.
type Item struct {
	Box Box
	ID  uint32 // the caller's
}

// Build reorders items so that each leaf is a run of them, and returns their tree. The order and
// the tree's shape do not depend on the number of workers.
func Build(ctx context.Context, items []Item, workers int) (*Tree, error) {
	if len(items) == 0 {
		return &Tree{}, ctx.Err()
	}
	b := builder{ctx: ctx, items: items, nodes: make([]node, 2*len(items)), helpers: make(chan struct{}, max(workers-1, 0))}
	b.used.Store(1)
	root := &b.nodes[0]
	root.box = enclose(items)
	b.grow(root, 0, len(items), 0)
	b.running.Wait()

	if err := ctx.Err(); err != nil {
		return nil, err
	}

	t := &Tree{nodes: b.nodes[:b.used.Load()]}
	for _, x := range root.box {
		t.reach = max(t.reach, math.Abs(x))
	}
	return t, nil
}

type builder struct {
	ctx     context.Context
	items   []Item
	nodes   []node
	used    atomic.Uint32
	helpers chan struct{} // holds a token for each extra goroutine at work
	running sync.WaitGroup
}

// grow makes n, whose box is already set, the tree of items[first:end].
func (b *builder) grow(n *node, first, end, depth int) {
	run := b.items[first:end]
	if len(run) <= leafSize {
		n.first, n.count = uint32(first), uint8(len(run))
		return
	}
	if len(run) >= bigRun && b.ctx.Err() != nil {
		return
	}
	var halves [2]Box
	var left, axis int
	if depth < sahDepth {
		left, axis = split(run, &n.box, &halves)
	}
	if left == 0 {
		left = len(run) / 2
		halves = [2]Box{enclose(run[:left]), enclose(run[left:])}
	}
	n.first, n.axis = b.used.Add(2)-2, uint8(axis)
	lower, upper := &b.nodes[n.first], &b.nodes[n.first+1]
	lower.box, upper.box = halves[0], halves[1]

	if left < bigRun || !b.delegate(lower, first, first+left, depth+1) {
		b.grow(lower, first, first+left, depth+1)
	}
	b.grow(upper, first+left, end, depth+1)
}

// delegate grows n on another goroutine, if a worker is free.
func (b *builder) delegate(n *node, first, end, depth int) bool {
	select {
	case b.helpers <- struct{}{}:
		b.running.Go(func() {
			b.grow(n, first, end, depth)
			<-b.helpers
		})
		return true
	default:
		return false
	}
}

// split parts items by the surface area heuristic: a ray meets a box about as often as its area is
// large. It returns how many items go to the first half, or 0 if their centres all coincide.
func split(items []Item, all *Box, halves *[2]Box) (left, axis int) {
	axis = all.longest()
	if left := splitAlong(items, axis, 2*all[axis], 2*all[axis+3], halves); left > 0 {
		return left, axis
	}
	// The items are large beside the distances between them, so spread the bins over their centres.
	centres := empty
	for i := range items {
		b := &items[i].Box
		x, y, z := b[0]+b[3], b[1]+b[4], b[2]+b[5]
		centres.include(&Box{x, y, z, x, y, z})
	}
	axis = centres.longest()
	return splitAlong(items, axis, centres[axis], centres[axis+3], halves), axis
}

// splitAlong bins items by the sum of their two ends on an axis, which lies from low to high.
func splitAlong(items []Item, axis int, low, high float64, halves *[2]Box) int {
	used := min(bins, len(items))
	scale := (float64(used) - 0.001) / (high - low)
	if math.IsInf(scale, 0) {
		return 0
	}
	bin := func(b *Box) int { return int((b[axis] + b[axis+3] - low) * scale) }

	var boxes [bins]Box
	var counts [bins]int
	for i := range used {
		boxes[i] = empty
	}
	for i := range items {
		k := bin(&items[i].Box)
		boxes[k].include(&items[i].Box)
		counts[k]++
	}

	var after [bins]Box // after[k] encloses the bins from k on
	after[used-1] = boxes[used-1]
	for k := used - 2; k > 0; k-- {
		after[k] = boxes[k]
		after[k].include(&after[k+1])
	}
	plane, least, before, count := 0, math.Inf(1), empty, 0
	for k := 1; k < used; k++ {
		before.include(&boxes[k-1])
		if count += counts[k-1]; counts[k-1] == 0 || count == len(items) {
			continue
		}
		if cost := float64(before.area()*float64(count)) + float64(after[k].area()*float64(len(items)-count)); cost < least {
			plane, least, *halves = k, cost, [2]Box{before, after[k]}
		}
	}

	left, right := 0, len(items)-1
	for {
		for left <= right && bin(&items[left].Box) < plane {
			left++
		}
		for left < right && bin(&items[right].Box) >= plane {
			right--
		}
		if left >= right {
			return left
		}
		items[left], items[right] = items[right], items[left]
	}
}

var empty = Box{math.Inf(1), math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1), math.Inf(-1)}

func enclose(items []Item) Box {
	all := empty
	for i := range items {
		all.include(&items[i].Box)
	}
	return all
}

func (b *Box) include(c *Box) {
	b[0], b[1], b[2] = min(b[0], c[0]), min(b[1], c[1]), min(b[2], c[2])
	b[3], b[4], b[5] = max(b[3], c[3]), max(b[4], c[4]), max(b[5], c[5])
}

// area returns half the area of the box's surface.
func (b *Box) area() float64 {
	x, y, z := b[3]-b[0], b[4]-b[1], b[5]-b[2]
	return float64(x*y) + float64(z*(x+y))
}

func (b *Box) longest() (axis int) {
	for i := 1; i < 3; i++ {
		if b[i+3]-b[i] > b[axis+3]-b[axis] {
			axis = i
		}
	}
	return axis
}
