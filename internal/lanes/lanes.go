// Package lanes is the vocabulary of limn's kernels.
//
// A kernel is an ordinary Go function, named somethingKernel, that handles one vertex, row or
// fragment in each turn of a loop. Compiled by Go, it is the portable path. The generator in
// internal/gen/kernelgen reads the same source and writes NEON, AVX2 and AVX-512 versions, which take
// 4, 8 or 16 turns of the loop at once, and a function something that calls the best there is. For
// builds with no assembly it writes the scalar path: Go again, with every call expanded. The
// generator's documentation says how much of Go a kernel may use.
package lanes

// Width is the most turns of a loop that any path takes at once. Every slice that a kernel walks
// through needs that much spare capacity: see Resize.
const Width = 16

// Each marks the loop that is spread over the lanes of a vector:
//
//	for i := range lanes.Each(n) {
//
// Nothing past the n-th element is changed, although it may be read and written back.
func Each(n int) int { return n }

// Padded is like Each, but the vector paths round n up to a whole vector, which is faster. The
// extra lanes compute nonsense from the padding, and store it in the padding.
func Padded(n int) int { return n }

// Paired is like Padded, but takes two vectors at a time, so that one has work to do while the
// other waits for a long chain of results. It is only for arrays whose size is a whole number of
// pairs, as a batch's is.
func Paired(n int) int { return n }

// Usually names the commonest settings. The vector paths get a second copy of the rest of the block
// for them, in which they are not tested.
func Usually(bool) {}

// Seldom marks the condition of an if that often holds in no lane, and for many turns running. The
// vector paths then jump over its block.
func Seldom(condition bool) bool { return condition }

// Near converts an element, which must be under 256, to an index. The next element must be the
// same or one more. The lanes then find what they index side by side, and need not gather it.
func Near(element uint32) int { return int(uint8(element)) }

// Mark sets a bit of an element. The bit must be 0, and no other Mark may be for it. Its number is the loop's
// index plus any multiple of the loop's length, and that length must be whole vectors. A vector just stores its mask.
func Mark(element *int, bit int) { *element |= 1 << bit }

// Marked reports whether such a bit is set. A vector loads its mask.
func Marked(element *int, bit int) bool { return *element>>bit&1 != 0 }

// Prefetch says that *p will soon be read.
func Prefetch[T any](*T) {}

// OddBytes moves the second and fourth bytes of a word down, and drops the others. A vector does
// that in one step.
func OddBytes(word uint32) uint32 { return word >> 8 & 0x00FF00FF }

// Mix blends two words that have a byte in each half, with weight/256 of the second.
func Mix(a, b, weight uint32) uint32 { return OddBytes(a<<8 + (b-a)*weight + 0x00800080) }

// MixFour is Mix for the even and the odd bytes of four words: a with b and c with d by one weight, and
// the results by another. Plain Go does all four bytes at once.
func MixFour(a, b, c, d, across, up uint32) (even, odd uint32) {
	const bytes, halves = 0x00FF00FF00FF00FF, 0x0080008000800080
	spread := func(word uint32) uint64 { return (uint64(word) | uint64(word)<<24) & bytes }
	mix := func(a, b uint64, weight uint32) uint64 { return (a<<8 + (b-a)*uint64(weight) + halves) >> 8 & bytes }
	all := mix(mix(spread(a), spread(b), across), mix(spread(c), spread(d), across), up)
	return uint32(all), uint32(all >> 32)
}

// Over255 divides both halves of a word by 255, rounding to nearest. Neither may exceed 255².
func Over255(x uint32) uint32 {
	x += 0x00800080
	return OddBytes(x + OddBytes(x))
}

// AddBytes adds each byte of one word to that of another, and stops at 255.
func AddBytes(a, b uint32) uint32 {
	const tops = 0x80808080
	low := a&^tops + b&^tops
	carries := (a&b | (a|b)&low) & tops
	return (low ^ (a^b)&tops) | carries>>7*255
}

// Four returns s[at] and the three elements after it. A vector does that far faster than four
// separate look-ups.
func Four[T float32 | uint32](s []T, at int32) (a, b, c, d T) {
	four := (*[4]T)(s[at:])
	return four[0], four[1], four[2], four[3]
}

// Square returns s[at] and the element after it, and the two that lie a row further on. Two more must follow
// those, and row must not be negative. A vector is fastest if its lanes' squares lie close together.
func Square(s []uint32, at, row int32) (a, b, c, d uint32) {
	return s[at], s[at+1], s[at+row], s[at+row+1]
}

// Resize returns s with length n and room for a vector after it. The contents are kept.
func Resize[T any](s []T, n int) []T {
	if n+Width <= cap(s) {
		return s[:n]
	}
	grown := make([]T, n, max(n, 2*cap(s))+Width)
	copy(grown, s)
	return grown
}

// A Path is one of the versions of every kernel.
type Path uint8

// The paths of each architecture are numbered from slowest to fastest, so a build has all those up
// to Best.
const (
	Portable Path = 0

	AVX2   Path = 1
	AVX512 Path = 2

	NEON Path = 1

	Scalar Path = 1 // in a 64-bit build that has no assembly
)

func (p Path) String() string { return pathNames[p] }

// Chosen is the path that kernels take. Only tests change it, and never to one above Best.
var Chosen = Best

// Vectors reports whether the chosen path has more lanes than one.
func Vectors() bool { return Assembly && Chosen != Portable }

// Tuned returns the one of three numbers that suits the chosen path: for one lane, for NEON and AVX2, or for AVX-512.
func Tuned(one, narrow, wide int) int {
	switch {
	case Chosen == AVX512:
		return wide
	case !Vectors():
		return one
	}
	return narrow
}
