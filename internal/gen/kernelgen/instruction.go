package main

import (
	"fmt"
	"slices"
	"strings"
)

// A target is an instruction set.
type target struct {
	name      string
	lanes     int
	prefix    string // of a vector register's name
	registers int
}

var targets = []target{{"AVX512", 16, "Z", 32}, {"AVX2", 8, "Y", 16}}

// wide reports whether the target has mask registers and broadcasting operands.
func (t target) wide() bool { return t.lanes == 16 }

// pick chooses between the AVX-512 and the AVX2 spelling of an instruction.
func (t target) pick(wide, narrow string) string {
	if t.wide() {
		return wide
	}
	return narrow
}

type class uint8

const (
	scalarClass class = iota
	vectorClass
	maskClass
)

// A register is virtual until allocate gives it a name.
type register struct {
	class     class
	name      string
	within    *register // a mask that this one has no lane outside of
	temporary bool      // it carries a spilled value to or from one instruction
}

// An operand is a register, a place in memory, or literal text.
type operand struct {
	reg  *register
	view string // "X" or "Y" for the low part of a vector register

	memory      bool
	base, index *register
	scale       int
	offset      int
	format      string // for memory with no base: a symbol with %d for the offset
	broadcast   bool   // one element, which stands for a whole vector

	text string
}

func immediate(n int) operand  { return operand{text: fmt.Sprintf("$%d", n)} }
func literal(s string) operand { return operand{text: s} }
func (o operand) low() operand { o.view = "X"; return o }

func (o operand) plus(offset int) operand {
	o.offset += offset
	return o
}

func (o operand) String() string {
	switch {
	case o.reg != nil && o.view != "":
		return o.view + o.reg.name[1:]
	case o.reg != nil:
		return o.reg.name
	case !o.memory:
		return o.text
	case o.base == nil:
		return fmt.Sprintf(o.format, o.offset)
	case o.index == nil:
		return fmt.Sprintf("%d(%s)", o.offset, o.base.name)
	}
	return fmt.Sprintf("%d(%s)(%s*%d)", o.offset, o.base.name, o.index.name, o.scale)
}

// A role says what an instruction does with its last operand.
type role uint8

const (
	defines role = iota // writes that register
	updates             // reads and writes it
	acts                // writes no register: it stores, compares or jumps
	labels              // is no instruction, but the target of a jump
)

type instruction struct {
	op   string
	role role
	args []operand // in the order of Go's assembler, with the destination last
}

func (in instruction) written() *register {
	if in.role > updates {
		return nil
	}
	return in.args[len(in.args)-1].reg
}

func (in instruction) read() (list []*register) {
	for i, a := range in.args {
		if in.role != defines || i < len(in.args)-1 {
			list = append(list, a.reg, a.base, a.index)
		}
	}
	return slices.DeleteFunc(list, func(r *register) bool { return r == nil })
}

// replace changes the instruction in place.
func (in instruction) replace(old, with *register) {
	for i := range in.args {
		for _, field := range []**register{&in.args[i].reg, &in.args[i].base, &in.args[i].index} {
			if *field == old {
				*field = with
			}
		}
	}
}

// copies reports whether the instruction only moves one whole register to another.
func (in instruction) copies() bool {
	return (in.op == "MOVQ" || in.op == "VMOVUPS" || in.op == "KMOVW") && in.role == defines &&
		in.args[0].reg != nil && in.args[0].view == "" && in.args[0].reg.class == in.args[1].reg.class
}

func (in instruction) String() string {
	if in.role == labels {
		return in.op + ":\n"
	}
	if in.copies() && in.args[0].reg.name == in.args[1].reg.name {
		return ""
	}
	args := make([]string, len(in.args))
	for i, a := range in.args {
		args[i] = a.String()
	}
	return "\t" + in.op + " " + strings.Join(args, ", ") + "\n"
}

// prune drops the instructions whose results nothing needs, and then the jumps over nothing.
func prune(code []instruction) []instruction {
	for {
		needed, used := map[*register]bool{}, map[string]bool{}
		live := func(in instruction) bool { return in.written() == nil || needed[in.written()] }
		for count := -1; count != len(needed); {
			count = len(needed)
			for _, in := range slices.Backward(code) {
				if live(in) {
					for _, r := range in.read() {
						needed[r] = true
					}
				}
			}
		}
		var kept []instruction
		for _, in := range code {
			for in.role == labels && len(kept) > 0 && kept[len(kept)-1].target() == in.op {
				kept = kept[:len(kept)-1]
				if n := len(kept); n > 0 && strings.HasPrefix(kept[n-1].op, "CMP") {
					kept = kept[:n-1]
				}
			}
			if live(in) {
				kept = append(kept, in)
			}
		}
		for _, in := range kept {
			used[in.target()] = true
		}
		kept = slices.DeleteFunc(kept, func(in instruction) bool { return in.role == labels && !used[in.op] })
		if len(kept) == len(code) {
			return kept
		}
		code = kept
	}
}

// target returns the label that the instruction jumps to, if any.
func (in instruction) target() string {
	if in.role == acts && in.op[0] == 'J' {
		return in.args[0].text
	}
	return ""
}
