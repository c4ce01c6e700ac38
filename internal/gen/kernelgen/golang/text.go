package golang

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/limn/limn/internal/gen/kernelgen/ir"
)

var typeNames = map[byte]string{
	float: "float32", unsigned: "uint32", signed: "int32", integer: "int", boolean: "bool", pointer: "unsafe.Pointer",
}

// A printer writes a kernel's instructions as the body of a function.
type printer struct {
	types     map[*ir.Register]byte
	names     map[*ir.Register]string // or the expression, of a register that is not given a variable
	variables map[byte][]string       // by type
	count     int
}

// Finish returns the body alone.
func (m machine) Finish(string, int) string {
	m.Prune()
	m.Reuse() // Nothing is hoisted, since Go would only spill it.
	m.Prune()
	p := printer{types: settleTypes(m.Code), names: map[*ir.Register]string{}, variables: map[byte][]string{}}
	passing := passingValues(m.Code)
	var body, declarations strings.Builder
	for _, in := range m.Code {
		switch to := in.Args; {
		case in.Role == ir.Labels:
			fmt.Fprintf(&body, "%s:\n", to[0].Name)
		case in.Role == ir.Stores && to[1].Area == ir.Arguments:
			fmt.Fprintf(&body, "return %s\n", p.operand(to[0], integer))
		case in.Role == ir.Stores:
			letter := p.types[to[0].Reg]
			fmt.Fprintf(&body, "%s = %s\n", p.operand(to[1], letter), p.operand(to[0], letter))
		case in.Results() == nil:
			fmt.Fprintln(&body, p.fill(in.Op, in.Args, 0))
		default:
			r, made := in.Last().Reg, in.Op[0]
			if made == open {
				made = p.types[r]
			}
			if value := convert(p.fill(in.Op[2:], in.Args, made), made, p.types[r]); passing[r] {
				p.names[r] = value
			} else {
				fmt.Fprintf(&body, "%s = %s\n", p.name(r), value)
			}
		}
	}
	for _, letter := range []byte{pointer, integer, float, unsigned, boolean} {
		if names := p.variables[letter]; names != nil {
			fmt.Fprintf(&declarations, "var %s %s\n", strings.Join(names, ", "), typeNames[letter])
		}
	}
	return declarations.String() + body.String()
}

// passingValues returns the registers that need no variable: they are used once, with nothing but
// arithmetic between that and where they are made.
func passingValues(code []ir.Instruction) map[*ir.Register]bool {
	definitions, uses, passing := ir.Definitions(code), ir.Uses(code), map[*ir.Register]bool{}
	since := 0
	for i, in := range code {
		for _, r := range in.Read() {
			if at, once := definitions[r]; once && at >= since && uses[r] == 1 && code[at].Args[0].Name != constant && !code[at].Args[0].IsImmediate() {
				passing[r] = true
			}
		}
		if _, once := definitions[in.Last().Reg]; !once || in.Results() == nil {
			since = i + 1
		}
	}
	return passing
}

func (p *printer) name(r *ir.Register) string {
	if p.names[r] == "" {
		p.count++
		p.names[r] = fmt.Sprintf("%c%d", p.types[r], p.count)
		p.variables[p.types[r]] = append(p.variables[p.types[r]], p.names[r])
	}
	return p.names[r]
}

// fill puts the operands in the places of an Op.
func (p *printer) fill(op string, args []ir.Operand, result byte) string {
	if (op == "($b&&$b)" || op == "($b||$b)") && args[0] == args[1] {
		op = "$b" // as go vet insists
	}
	return placeholder.ReplaceAllStringFunc(op, func(place string) string {
		a := args[0]
		switch args = args[1:]; place[1] {
		case '&':
			return p.address(a)
		case same:
			return p.operand(a, result)
		}
		return p.operand(a, place[1])
	})
}

func (p *printer) operand(a ir.Operand, letter byte) string {
	switch {
	case a.Reg != nil:
		return convert(p.name(a.Reg), p.types[a.Reg], letter)
	case a.Area == ir.Arguments:
		return argument(a.Name, letter)
	case a.InMemory():
		return fmt.Sprintf("(*(*%s)(%s))", typeNames[letter], p.address(a))
	case a.Name == constant:
		return literal(uint32(a.Offset), letter)
	case a.Name != "":
		return a.Name
	}
	return fmt.Sprintf("(%d)", a.Offset)
}

func (p *printer) address(at ir.Operand) string {
	offset := strconv.Itoa(at.Offset)
	if at.Index != nil {
		offset = strings.TrimSuffix(fmt.Sprintf("%s*%d+%s", p.name(at.Index), at.Scale, offset), "+0")
	}
	if p.types[at.Base] == pointer {
		return fmt.Sprintf("unsafe.Add(%s, %s)", p.name(at.Base), offset)
	}
	return fmt.Sprintf("(%s+ %s)", p.name(at.Base), offset)
}

// argument takes a name as the assembler has it.
func argument(name string, letter byte) string {
	if slice, ok := strings.CutSuffix(name, "_len"); ok {
		return "len(" + slice + ")"
	}
	if slice, ok := strings.CutSuffix(name, "_base"); ok {
		name = "unsafe.SliceData(" + slice + ")"
	}
	if letter == pointer {
		return "unsafe.Pointer(" + name + ")"
	}
	return name
}

func literal(bits uint32, letter byte) string {
	switch x := math.Float32frombits(bits); {
	case letter == signed:
		return fmt.Sprintf("(%d)", int32(bits))
	case letter == unsigned:
		return fmt.Sprintf("%#x", bits)
	case x-x != 0 || bits == 1<<31: // Go has no constant for these.
		return fmt.Sprintf("math.Float32frombits(%#x)", bits)
	default:
		return "(" + strconv.FormatFloat(float64(x), 'g', -1, 32) + ")"
	}
}

// convert keeps the bits of a word.
func convert(value string, from, to byte) string {
	switch {
	case from == to:
		return value
	case from == float:
		return convert("math.Float32bits("+value+")", unsigned, to)
	case to == float:
		return "math.Float32frombits(" + convert(value, from, unsigned) + ")"
	}
	return typeNames[to] + "(" + value + ")"
}
