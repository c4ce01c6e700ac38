package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// An emitter collects the instructions of one kernel.
type emitter struct {
	target
	data   *pool
	code   []instruction
	frame  int // bytes of scratch memory
	labels int
	active operand // the mask of the lanes that stores apply to; no register means all

	// known holds results that were computed on every way to this point.
	known map[memo]operand
}

type memo struct {
	what string
	from operand
}

var moves = [...]string{scalarClass: "MOVQ", vectorClass: "VMOVUPS", maskClass: "KMOVW"}

func (e *emitter) add(op string, r role, args ...operand) {
	e.code = append(e.code, instruction{op, r, slices.Clone(args)})
}

// define emits an instruction that writes a new register, and returns that.
func (e *emitter) define(c class, op string, args ...operand) operand {
	result := operand{reg: &register{class: c}}
	e.add(op, defines, append(args, result)...)
	return result
}

// once returns what compute returned before for the same input, if that is still at hand.
func (e *emitter) once(what string, from operand, compute func() operand) operand {
	if _, ok := e.known[memo{what, from}]; !ok {
		result := compute()
		e.known[memo{what, from}] = result
	}
	return e.known[memo{what, from}]
}

// aside returns the instructions that body emits, for the caller to place or discard.
func (e *emitter) aside(body func()) []instruction {
	outer, known := e.code, e.known
	e.code, e.known = nil, maps.Clone(known)
	body()
	inner := e.code
	e.code, e.known = outer, known
	return inner
}

func (e *emitter) newLabel() string {
	e.labels++
	return fmt.Sprint("l", e.labels)
}

func (e *emitter) place(label string)    { e.add(label, labels) }
func (e *emitter) jump(op, label string) { e.add(op, acts, literal(label)) }

const slotSize, slotFormat = 64, "%d(" + frameRegister + ")"

// slot reserves scratch memory for one vector.
func (e *emitter) slot() operand {
	e.frame += slotSize
	return operand{memory: true, format: slotFormat, offset: e.frame - slotSize}
}

// finish returns the text of the function.
func (e *emitter) finish(name string, argumentBytes int) string {
	e.code = prune(e.code)
	e.allocate()
	var b strings.Builder
	if e.frame == 0 {
		fmt.Fprintf(&b, "\nTEXT ·%s(SB), NOSPLIT, $0-%d\n", name, argumentBytes)
	} else {
		fmt.Fprintf(&b, "\nTEXT ·%s(SB), 0, $%d-%d\n", name, e.frame+64, argumentBytes)
		fmt.Fprintf(&b, "\tLEAQ 63(SP), %s\n\tANDQ $-64, %[1]s\n", frameRegister)
	}
	for _, in := range e.code {
		b.WriteString(in.String())
	}
	return b.String() + "\tVZEROUPPER\n\tRET\n"
}
