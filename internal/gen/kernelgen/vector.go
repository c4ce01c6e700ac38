package main

import (
	"go/token"
	"go/types"
)

// constant returns a vector with the same bits in every lane.
func (e *emitter) constant(bits uint32) operand {
	if e.wide() {
		o := e.data.words(1, func(int) uint32 { return bits })
		o.broadcast = true
		return o
	}
	return e.data.words(e.lanes, func(int) uint32 { return bits })
}

// laneNumbers returns the vector 0, 1, 2 and so on.
func (e *emitter) laneNumbers() operand {
	return e.data.words(e.lanes, func(i int) uint32 { return uint32(i) })
}

func (e *emitter) vector(op string, args ...operand) operand {
	return e.define(vectorClass, op, args...)
}

// loaded returns a vector in a register.
func (e *emitter) loaded(v operand) operand {
	switch {
	case v.broadcast:
		return e.vector("VBROADCASTSS", v)
	case v.memory:
		return e.vector("VMOVUPS", v)
	}
	return v
}

// source prepares the one operand of an instruction that may be in memory.
func (e *emitter) source(op string, v operand) (string, operand) {
	switch {
	case v.broadcast && e.wide():
		return op + ".BCST", v
	case v.broadcast:
		return op, e.loaded(v)
	}
	return op, v
}

// spread copies a scalar register to every lane.
func (e *emitter) spread(s operand) operand {
	if e.wide() {
		return e.vector("VPBROADCASTD", s)
	}
	low := operand{reg: &register{class: vectorClass}}.low()
	e.add("VMOVD", defines, s, low)
	return e.vector("VPBROADCASTD", low)
}

var commutative = map[string]bool{
	"VADDPS": true, "VMULPS": true, "VPADDD": true, "VPMULLD": true, "VANDPS": true, "VORPS": true, "VXORPS": true,
	"VPMINSD": true, "VPMAXSD": true, "VPMINUD": true, "VPMAXUD": true, "VPCMPEQD": true,
}

// binary returns a op b.
func (e *emitter) binary(op string, a, b operand) operand {
	if a.memory && !b.memory && commutative[op] {
		a, b = b, a
	}
	a = e.loaded(a)
	op, b = e.source(op, b)
	return e.vector(op, b, a)
}

var (
	floatOps = map[token.Token]string{token.ADD: "VADDPS", token.SUB: "VSUBPS", token.MUL: "VMULPS", token.QUO: "VDIVPS"}
	intOps   = map[token.Token]string{
		token.ADD: "VPADDD", token.SUB: "VPSUBD", token.MUL: "VPMULLD", token.AND: "VANDPS", token.OR: "VORPS", token.XOR: "VXORPS",
	}
	floatPredicates = map[token.Token]int{token.EQL: 0, token.LSS: 17, token.LEQ: 18, token.NEQ: 4, token.GEQ: 29, token.GTR: 30}
	intPredicates   = map[token.Token]int{token.EQL: 0, token.LSS: 1, token.LEQ: 2, token.NEQ: 4, token.GEQ: 5, token.GTR: 6}
)

// shiftOp returns an instruction's name without its last letters: D for a constant count, and VD
// for a vector of counts.
func shiftOp(op token.Token, kind types.BasicKind) string {
	switch {
	case op == token.SHL:
		return "VPSLL"
	case kind == types.Int32:
		return "VPSRA"
	}
	return "VPSRL"
}

// compare returns the mask of the lanes where a op b.
func (e *emitter) compare(op token.Token, kind types.BasicKind, a, b operand) operand {
	if kind == types.Float32 || e.wide() {
		name, predicate := "VCMPPS", floatPredicates[op]
		if kind != types.Float32 {
			name, predicate = map[types.BasicKind]string{types.Int32: "VPCMPD", types.Uint32: "VPCMPUD"}[kind], intPredicates[op]
		}
		a = e.loaded(a)
		name, b = e.source(name, b)
		if !e.wide() || e.active.reg == nil {
			return e.define(e.maskClass(), name, immediate(predicate), b, a)
		}
		// What the idle lanes get does not matter, and to clear them here saves a step later.
		m := e.define(maskClass, name, immediate(predicate), b, a, e.active)
		m.reg.within = e.active.reg
		return m
	}
	// AVX2 compares integers only for equality and, signed, for greater.
	switch {
	case op == token.EQL:
		return e.binary("VPCMPEQD", a, b)
	case op == token.NEQ:
		return e.not(e.binary("VPCMPEQD", a, b))
	case op == token.LSS:
		return e.compare(token.GTR, kind, b, a)
	case op == token.GEQ:
		return e.compare(token.LEQ, kind, b, a)
	case op == token.GTR && kind == types.Int32:
		return e.binary("VPCMPGTD", a, b)
	case op == token.GTR:
		return e.not(e.compare(token.LEQ, kind, a, b))
	case kind == types.Int32:
		return e.not(e.binary("VPCMPGTD", a, b))
	}
	return e.binary("VPCMPEQD", e.binary("VPMINUD", a, b), a)
}

func (e *emitter) maskClass() class {
	if e.wide() {
		return maskClass
	}
	return vectorClass
}

func (e *emitter) not(m operand) operand {
	if e.wide() {
		return e.define(maskClass, "KNOTW", m)
	}
	return e.binary("VXORPS", m, e.constant(0xFFFFFFFF))
}

func (e *emitter) and(a, b operand) operand {
	if b.reg.within == a.reg {
		return b
	}
	return e.define(e.maskClass(), e.pick("KANDW", "VANDPS"), a, b)
}

func (e *emitter) or(a, b operand) operand {
	return e.define(e.maskClass(), e.pick("KORW", "VORPS"), a, b)
}

// fullMask returns a mask with every lane on, or every lane off.
func (e *emitter) fullMask(on bool) operand {
	switch {
	case e.wide() && on:
		return e.define(maskClass, "KXNORW", literal("K0"), literal("K0"))
	case e.wide():
		return e.define(maskClass, "KXORW", literal("K0"), literal("K0"))
	case on:
		return e.loaded(e.constant(0xFFFFFFFF))
	}
	return e.loaded(e.constant(0))
}

// choose returns yes in the lanes of m, and no in the others.
func (e *emitter) choose(m, yes, no operand) operand {
	no = e.loaded(no)
	op, yes := e.source(e.pick("VBLENDMPS", "VBLENDVPS"), yes)
	if e.wide() {
		return e.vector(op, yes, no, m)
	}
	return e.vector(op, m, yes, no)
}

// bits returns a mask as a scalar.
func (e *emitter) bits(m operand) operand {
	return e.once("bits", m, func() operand { return e.define(scalarClass, e.pick("KMOVW", "VMOVMSKPS"), m) })
}

func (e *emitter) jumpIfNone(m operand, label string) {
	e.add(e.pick("KORTESTW", "VTESTPS"), acts, m, m)
	e.jump("JEQ", label)
}

// pack moves the lanes of m to the front of v. With together false, it does the reverse.
func (e *emitter) pack(m, v operand, together bool) operand {
	op := map[bool]string{true: "VPCOMPRESSD.Z", false: "VPEXPANDD.Z"}[together]
	if e.wide() {
		return e.vector(op, e.loaded(v), m)
	}
	shuffle := e.once(op, m, func() operand {
		table := e.define(scalarClass, "LEAQ", e.data.permutations(together))
		return e.vector("VPMOVZXBD", operand{memory: true, base: table.reg, index: e.bits(m).reg, scale: 8})
	})
	return e.vector("VPERMD", e.loaded(v), shuffle)
}

// minusLater returns, in each lane, minus the number of later lanes that are in m.
func (e *emitter) minusLater(m operand) operand {
	// later moves each lane down by some steps, and fills the top with zeros.
	later := func(v operand, steps int) operand {
		if e.wide() {
			return e.vector("VALIGND", immediate(steps), v, e.loaded(e.constant(0)))
		}
		from := e.data.words(e.lanes, func(i int) uint32 { return uint32(i + steps) })
		inside := e.data.words(e.lanes, func(i int) uint32 { return uint32(int32(i+steps-e.lanes) >> 31) })
		return e.binary("VANDPS", e.vector("VPERMD", v, e.loaded(from)), inside)
	}
	if e.wide() {
		m = e.vector("VPMOVM2D", m)
	}
	sum := later(m, 1)
	for steps := 1; steps < e.lanes; steps *= 2 {
		sum = e.binary("VPADDD", sum, later(sum, steps))
	}
	return sum
}
