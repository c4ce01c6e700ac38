package target

import (
	"image"
	"math"

	"github.com/limn/limn/internal/lanes"
	"github.com/limn/limn/internal/parallel"
)

// A Blit copies a rectangle from one buffer to another of the same kind. The rules for rows apply.
type Blit struct {
	From, To *Buffer
	Resolved *Buffer // as in a Target, or nil

	Across, Up     Mapping
	Source, Within image.Rectangle // the pixels that may be read, from the origin, and those that may change
	Linear         bool
}

// A Mapping takes one side of a destination to that of a source. Either may run backwards.
type Mapping struct{ from, fromSize, to, toSize float64 }

// NewMapping returns the mapping that takes to0 to from0, and to1 to from1.
func NewMapping(from0, from1, to0, to1 int) Mapping {
	return Mapping{float64(from0), float64(from1) - float64(from0), float64(to0), float64(to1) - float64(to0)}
}

// Stretches reports whether the two sides differ in length.
func (m Mapping) Stretches() bool { return math.Abs(m.fromSize) != math.Abs(m.toSize) }

// taps holds what each of a run of destination pixels reads along one axis.
type taps struct {
	first        int // the pixel that it starts at
	near, far    []int32
	weight       []uint32 // of far, in 256ths
	lowest, span int      // of the pixels that are read, from which near and far count
}

// find fills t for those pixels from low to just before high whose centres come from the first size.
func (t *taps) find(m Mapping, low, high, size int, linear bool) {
	t.near, t.far, t.weight = t.near[:0], t.far[:0], t.weight[:0]
	least, most := size, 0
	for pixel := low; pixel < high && m.fromSize != 0 && m.toSize != 0; pixel++ {
		along := float64(pixel) + 0.5 - m.to
		at := m.from + float64(along*m.fromSize)/m.toSize
		if share := along / m.toSize; share < 0 || share > 1 || at < 0 || at >= float64(size) {
			continue
		}
		near, far, weight := int(at), int(at), 0
		if linear {
			steps := int(math.Floor(float64(at*256) - 127.5))
			near, far, weight = max(steps>>8, 0), min(steps>>8+1, size-1), steps&255
		}
		if len(t.near) == 0 {
			t.first = pixel
		}
		t.near, t.far, t.weight = append(t.near, int32(near)), append(t.far, int32(far)), append(t.weight, uint32(weight))
		least, most = min(least, near), max(most, far)
	}
	n := len(t.near)
	t.near, t.far, t.weight = lanes.Resize(t.near, n), lanes.Resize(t.far, n), lanes.Resize(t.weight, n)
	t.lowest, t.span = least, most-least+1
	for i := range t.near {
		t.near[i], t.far[i] = t.near[i]-int32(least), t.far[i]-int32(least)
	}
}

// A Blitter runs blits, and keeps its memory from one to the next.
type Blitter struct {
	job           Blit
	columns, rows taps
	straight      bool // a row is copied as it is

	team    parallel.Team
	task    parallel.Task
	scratch []blitRows // by worker
}

type blitRows struct {
	near, far, out []uint32
	resolver       resolver
}

// Run does a blit on up to workers goroutines.
func (b *Blitter) Run(job *Blit, workers int) {
	b.job = *job
	b.job.Linear = job.Linear && (job.Across.Stretches() || job.Up.Stretches())
	b.straight = !b.job.Linear && job.Across.fromSize == job.Across.toSize
	b.columns.find(job.Across, job.Within.Min.X, job.Within.Max.X, job.Source.Max.X, b.job.Linear)
	b.rows.find(job.Up, job.Within.Min.Y, job.Within.Max.Y, job.Source.Max.Y, b.job.Linear)

	// Two views may show the same memory. What an overlap gives is then at least always the same.
	const small = 1 << 15
	width, height := len(b.columns.near), len(b.rows.near)
	if width*height < small || job.From == job.To || job.From.IsView() && job.To.IsView() && !job.From.exposed && !job.To.exposed {
		workers = 1
	}
	if len(b.scratch) < workers {
		b.scratch, b.task = make([]blitRows, workers), b.copyBand
	}
	if width > 0 && height > 0 {
		b.team.Run(workers, (b.rows.first+height-1)/TileHeight-b.rows.first/TileHeight+1, b.task)
	}
	b.job = Blit{}
}

// copyBand copies the rows that land in one row of tiles.
func (b *Blitter) copyBand(worker, band int) bool {
	job, s, x := &b.job, &b.scratch[worker], b.columns.first
	s.near, s.far, s.out = lanes.Resize(s.near, b.columns.span), lanes.Resize(s.far, b.columns.span), lanes.Resize(s.out, len(b.columns.near))
	s.resolver.forget()
	bottom := (b.rows.first/TileHeight + band) * TileHeight
	for y := max(bottom, b.rows.first); y < min(bottom+TileHeight, b.rows.first+len(b.rows.near)); y++ {
		if job.From.samples > 1 && job.To.samples > 1 {
			for sample := range MaxSamples {
				job.To.writeSamples(x, y, b.fetch(s, y, sample), AllBits, sample)
			}
		} else {
			job.To.WriteRow(x, y, b.fetch(s, y, everySample), AllBits)
		}
		if job.Resolved != nil {
			job.To.ReadRow(x, y, s.out)
			job.Resolved.WriteRow(x, y, s.out, AllBits)
		}
	}
	return true
}

// fetch returns what the destination's row y is to hold.
func (b *Blitter) fetch(s *blitRows, y, sample int) []uint32 {
	columns, rows, i := &b.columns, &b.rows, y-b.rows.first
	if from := b.job.From; from.samples > 1 && from.format < Depth && sample == everySample {
		s.resolver.read(from, columns.lowest, rows.lowest+int(rows.near[i]), s.near)
	} else {
		from.readSamples(columns.lowest, rows.lowest+int(rows.near[i]), s.near, sample)
	}
	switch {
	case b.straight:
		return s.near
	case b.job.Linear:
		b.job.From.readSamples(columns.lowest, rows.lowest+int(rows.far[i]), s.far, sample)
		mixRows(s.near, s.far, int(rows.weight[i]))
		mixColumns(s.out, s.near, columns)
	default:
		pickColumns(s.out, s.near, columns)
	}
	return s.out
}

func pickColumnsKernel(out, row []uint32, t *taps) {
	for i := range lanes.Padded(len(out)) {
		out[i] = row[t.near[i]]
	}
}

func mixColumnsKernel(out, row []uint32, t *taps) {
	for i := range lanes.Padded(len(out)) {
		out[i] = mix(row[t.near[i]], row[t.far[i]], t.weight[i])
	}
}

func mixRowsKernel(near, far []uint32, weight int) {
	for i := range lanes.Padded(len(near)) {
		near[i] = mix(near[i], far[i], uint32(weight))
	}
}

// mix returns the colour that is weight 256ths of the way from a to b.
func mix(a, b, weight uint32) uint32 {
	return lanes.Mix(a&evenBytes, b&evenBytes, weight) | lanes.Mix(lanes.OddBytes(a), lanes.OddBytes(b), weight)<<8
}
