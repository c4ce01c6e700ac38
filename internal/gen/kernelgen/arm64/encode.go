package arm64

import "fmt"

// A field places a register's number, a lane or a count in an instruction.
type field func(n int) int

var (
	rd     field = func(n int) int { return n }
	rn     field = func(n int) int { return n << 5 }
	rm     field = func(n int) int { return n << 16 }
	rnm    field = func(n int) int { return rn(n) | rm(n) }
	last   field = func(int) int { return 0 } // of a list, which follows from the first
	left   field = func(n int) int { return (32 + n) << 16 }
	right  field = func(n int) int { return (64 - n) << 16 }
	right8 field = func(n int) int { return (32 - n) << 16 } // in eight lanes of 16 bits

	halfLane   field = func(n int) int { return (n<<2 | 2) << 16 }
	wordLane   field = func(n int) int { return (n<<3 | 4) << 16 }
	factorLane field = func(n int) int { return n>>1<<11 | n&1<<21 }
	memoryLane field = func(n int) int { return n>>1<<30 | n&1<<12 }
)

// An encoding is an instruction's fixed bits, and its syntax with a %d for each field.
type encoding struct {
	bits   uint32
	syntax string
	fields []field
}

func two(bits uint32, name string) encoding {
	return encoding{bits, name + " v%d.4s, v%d.4s", []field{rd, rn}}
}

func three(bits uint32, name string) encoding {
	return encoding{bits, name + " v%d.4s, v%d.4s, v%d.4s", []field{rd, rn, rm}}
}

func halves(bits uint32, name string) encoding {
	return encoding{bits, name + " v%d.8h, v%d.8h, v%d.8h", []field{rd, rn, rm}}
}

func bitwise(bits uint32, name string) encoding {
	return encoding{bits, name + " v%d.16b, v%d.16b, v%d.16b", []field{rd, rn, rm}}
}

func shifting(bits uint32, name string, count field) encoding {
	return encoding{bits, name + " v%d.4s, v%d.4s, #%d", []field{rd, rn, count}}
}

func oneLane(bits uint32, syntax string) encoding {
	return encoding{bits, syntax, []field{rd, last, memoryLane, rn}}
}

// encodings follows the Arm Architecture Reference Manual for A-profile, chapter C7.
var encodings = map[string]encoding{
	"fadd":   three(0x4E20D400, "fadd"),
	"fsub":   three(0x4EA0D400, "fsub"),
	"fmul":   three(0x6E20DC00, "fmul"),
	"fdiv":   three(0x6E20FC00, "fdiv"),
	"fminnm": three(0x4EA0C400, "fminnm"),
	"fmaxnm": three(0x4E20C400, "fmaxnm"),
	"fcmeq":  three(0x4E20E400, "fcmeq"),
	"fcmge":  three(0x6E20E400, "fcmge"),
	"fcmgt":  three(0x6EA0E400, "fcmgt"),
	"fsqrt":  two(0x6EA1F800, "fsqrt"),
	"frintn": two(0x4E218800, "frintn"),
	"frintm": two(0x4E219800, "frintm"),
	"scvtf":  two(0x4E21D800, "scvtf"),
	"fcvtzs": two(0x4EA1B800, "fcvtzs"),
	"fcvtzu": two(0x6EA1B800, "fcvtzu"),

	"add":   three(0x4EA08400, "add"),
	"sub":   three(0x6EA08400, "sub"),
	"mul":   three(0x4EA09C00, "mul"),
	"mla":   three(0x4EA09400, "mla"),
	"mls":   three(0x6EA09400, "mls"),
	"smin":  three(0x4EA06C00, "smin"),
	"smax":  three(0x4EA06400, "smax"),
	"umin":  three(0x6EA06C00, "umin"),
	"umax":  three(0x6EA06400, "umax"),
	"umaxp": three(0x6EA0A400, "umaxp"),
	"cmeq":  three(0x6EA08C00, "cmeq"),
	"cmgt":  three(0x4EA03400, "cmgt"),
	"cmge":  three(0x4EA03C00, "cmge"),
	"cmhi":  three(0x6EA03400, "cmhi"),
	"cmhs":  three(0x6EA03C00, "cmhs"),
	"cmtst": three(0x4EA08C00, "cmtst"),
	"sshl":  three(0x4EA04400, "sshl"),
	"ushl":  three(0x6EA04400, "ushl"),
	"neg":   two(0x6EA0B800, "neg"),
	"addv":  {0x4EB1B800, "addv s%d, v%d.4s", []field{rd, rn}},

	"shl":     shifting(0x4F005400, "shl", left),
	"sli":     shifting(0x6F005400, "sli", left),
	"sshr":    shifting(0x4F000400, "sshr", right),
	"ushr":    shifting(0x6F000400, "ushr", right),
	"ssra":    shifting(0x4F001400, "ssra", right),
	"usra":    shifting(0x6F001400, "usra", right),
	"ushr.8h": {0x6F000400, "ushr v%d.8h, v%d.8h, #%d", []field{rd, rn, right8}},

	"add.8h":      halves(0x4E608400, "add"),
	"mul.8h":      halves(0x4E609C00, "mul"),
	"trn1.8h":     halves(0x4E402800, "trn1"),
	"sub.8h":      halves(0x6E608400, "sub"),
	"sqrdmulh.8h": halves(0x6E60B400, "sqrdmulh"),
	"urshr.8h":    {0x6F002400, "urshr v%d.8h, v%d.8h, #%d", []field{rd, rn, right8}},
	"ursra.8h":    {0x6F003400, "ursra v%d.8h, v%d.8h, #%d", []field{rd, rn, right8}},

	"and":   bitwise(0x4E201C00, "and"),
	"bic":   bitwise(0x4E601C00, "bic"),
	"orr":   bitwise(0x4EA01C00, "orr"),
	"orn":   bitwise(0x4EE01C00, "orn"),
	"eor":   bitwise(0x6E201C00, "eor"),
	"bsl":   bitwise(0x6E601C00, "bsl"),
	"bit":   bitwise(0x6EA01C00, "bit"),
	"bif":   bitwise(0x6EE01C00, "bif"),
	"uqadd": bitwise(0x6E200C00, "uqadd"),
	"mov":   {0x4EA01C00, "mov v%d.16b, v%d.16b", []field{rd, rnm}},
	"mvn":   {0x6E205800, "mvn v%d.16b, v%d.16b", []field{rd, rn}},

	"fmul.lane": {0x4F809000, "fmul v%d.4s, v%d.4s, v%d.s[%d]", []field{rd, rn, rm, factorLane}},
	"dup":       {0x4E000400, "dup v%d.4s, v%d.s[%d]", []field{rd, rn, wordLane}},
	"dup.w":     {0x4E040C00, "dup v%d.4s, w%d", []field{rd, rn}},
	"umov.h":    {0x0E003C00, "umov w%d, v%d.h[%d]", []field{rd, rn, halfLane}},
	"umov.s":    {0x0E003C00, "mov w%d, v%d.s[%d]", []field{rd, rn, wordLane}},
	"umov.d":    {0x4E083C00, "mov x%d, v%d.d[0]", []field{rd, rn}},
	"tbl":       {0x4E000000, "tbl v%d.16b, {v%d.16b}, v%d.16b", []field{rd, rn, rm}},
	"tbl.4":     {0x4E006000, "tbl v%d.16b, {v%d.16b-v%d.16b}, v%d.16b", []field{rd, rn, last, rm}},

	"ldr":        {0x3CE06800, "ldr q%d, [x%d, x%d]", []field{rd, rn, rm}},
	"str":        {0x3CA06800, "str q%d, [x%d, x%d]", []field{rd, rn, rm}},
	"ldr.scaled": {0x3CE07800, "ldr q%d, [x%d, x%d, lsl #4]", []field{rd, rn, rm}},
	"ld1.4":      {0x4C402000, "ld1 {v%d.16b-v%d.16b}, [x%d]", []field{rd, last, rn}},
	"ld4":        {0x4C400800, "ld4 {v%d.4s-v%d.4s}, [x%d]", []field{rd, last, rn}},
	"st4":        {0x4C000800, "st4 {v%d.4s-v%d.4s}, [x%d]", []field{rd, last, rn}},
	"ld1.lane":   {0x0D408000, "ld1 {v%[1]d.s}[%[3]d], [x%[4]d]", []field{rd, last, memoryLane, rn}},
	"ld2.lane":   oneLane(0x0D608000, "ld2 {v%d.s, v%d.s}[%d], [x%d]"),
	"ld3.lane":   oneLane(0x0D40A000, "ld3 {v%d.s-v%d.s}[%d], [x%d]"),
	"ld4.lane":   oneLane(0x0D60A000, "ld4 {v%d.s-v%d.s}[%d], [x%d]"),
	"ld4.next":   oneLane(0x0DFFA000, "ld4 {v%d.s-v%d.s}[%d], [x%d], #16"),
	"st4.next":   oneLane(0x0DBFA000, "st4 {v%d.s-v%d.s}[%d], [x%d], #16"),
}

// encode returns an instruction and its text, given its fields in the order of Arm's syntax.
func encode(op string, values ...int) (word uint32, text string) {
	e := encodings[op]
	if len(values) != len(e.fields) {
		panic(fmt.Sprintf("%s takes %d fields, and was given %v", op, len(e.fields), values))
	}
	word = e.bits
	printed := make([]any, len(values))
	for i, n := range values {
		word, printed[i] = word|uint32(e.fields[i](n)), n
	}
	return word, fmt.Sprintf(e.syntax, printed...)
}
