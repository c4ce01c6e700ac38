package golang

import (
	"regexp"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

// A register has no type, but a Go variable needs one: a word must be a float32 or a uint32, and a scalar
// must be known to the garbage collector if it is a pointer.

// address is the Op of base + index·scale + offset, which is a pointer if its base is.
const address = "?:$&"

var placeholder = regexp.MustCompile(`\$.`)

// settleTypes returns the letter of each register's type.
func settleTypes(code []ir.Instruction) map[*ir.Register]byte {
	kin := kinship{}
	for _, in := range code {
		if in.Copies() {
			kin.join(in.Args[0].Reg, in.Last().Reg)
		}
	}
	settled := map[*ir.Register]byte{}
	settle := func(r *ir.Register, letter byte) (changed bool) {
		if r == nil || letter == open || letter == same || settled[kin.root(r)] != 0 {
			return false
		}
		if letter == signed {
			letter = unsigned
		}
		settled[kin.root(r)] = letter
		return true
	}

	for changed := true; changed; {
		changed = false
		for _, in := range code {
			if at := in.Memory(); at != nil && (in.Op != address || settled[kin.root(in.Last().Reg)] == pointer) {
				changed = settle(at.Base, pointer) || changed
			}
		}
	}
	// What a register is made by counts for more than what it is used for.
	for _, in := range code {
		if in.Results() != nil {
			settle(in.Last().Reg, in.Op[0])
		}
	}
	for _, in := range code {
		for i, p := range placeholder.FindAllString(in.Op, -1) {
			settle(in.Args[i].Reg, p[1])
		}
	}
	all := map[*ir.Register]byte{}
	for _, in := range code {
		if in.Results() != nil {
			r := in.Last().Reg
			settle(r, [...]byte{ir.ScalarClass: integer, ir.VectorClass: unsigned, ir.MaskClass: boolean}[r.Class])
			all[r] = settled[kin.root(r)]
		}
	}
	return all
}

// kinship groups the registers that are copied to each other.
type kinship map[*ir.Register]*ir.Register

func (k kinship) root(r *ir.Register) *ir.Register {
	for k[r] != nil {
		r = k[r]
	}
	return r
}

func (k kinship) join(a, b *ir.Register) {
	if a, b = k.root(a), k.root(b); a != b {
		k[a] = b
	}
}
