package arm64

import (
	"encoding/binary"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/arch/arm64/arm64asm"
)

// disassembles reports whether another's disassembler reads a word as text, but for spaces.
func disassembles(word uint32, text string) (got string, same bool) {
	in, err := arm64asm.Decode(binary.LittleEndian.AppendUint32(nil, word))
	if err != nil {
		return err.Error(), false
	}
	got = arm64asm.GNUSyntax(in)
	return got, strings.ReplaceAll(got, " ", "") == strings.ReplaceAll(text, " ", "")
}

var placeholder = regexp.MustCompile(`(-v|\.s, v|[vqs]|[xw]|#|\[)%(?:\[\d\])?d`)

// randomFields returns values that the syntax of an instruction allows.
func randomFields(r *rand.Rand, op string) (values []int) {
	e := encodings[op]
	for _, match := range placeholder.FindAllStringSubmatch(e.syntax, -1) {
		switch before := match[1]; {
		case before == "-v" || before == ".s, v": // the end of a list
			first := len(values) - 1
			values[first] %= 29
			values = append(values, values[first]+map[string]int{"ld2.lane": -2, "ld3.lane": -1}[op]+3)
		case before == "x" || before == "w": // 31 is not a register
			values = append(values, r.IntN(31))
		case before == "[":
			values = append(values, r.IntN(4))
		case before == "#" && strings.HasSuffix(op, ".8h"):
			values = append(values, 1+r.IntN(16))
		case before == "#" && (op == "shl" || op == "sli"):
			values = append(values, r.IntN(32))
		case before == "#":
			values = append(values, 1+r.IntN(32))
		default:
			values = append(values, r.IntN(32))
		}
	}
	if op == "ld1.lane" { // its list ends where it starts
		values = append(values[:1:1], values...)
	}
	return values
}

func TestEveryEncodingDisassemblesToItsSyntax(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for op := range encodings {
		for range 300 {
			values := randomFields(r, op)
			if op == "orr" && values[1] == values[2] { // that is mov
				continue
			}
			word, text := encode(op, values...)
			if got, same := disassembles(word, text); !same || !strings.HasPrefix(text, mnemonic(op)+" ") {
				t.Errorf("%s%v is %#08x, which is %q and not %q", op, values, word, got, text)
				break
			}
		}
	}
}

// mnemonic returns what a disassembler calls an op.
func mnemonic(op string) string {
	if op == "umov.s" || op == "umov.d" {
		return "mov"
	}
	name, _, _ := strings.Cut(op, ".")
	return name
}

func TestTheDisassemblerSeesAnyWrongBit(t *testing.T) {
	word, text := encode("fmul", 1, 2, 3)
	for bit := range 32 {
		if _, same := disassembles(word^1<<bit, text); same {
			t.Errorf("bit %d of %s makes no difference", bit, text)
		}
	}
}

// committed returns the NEON assembly of limn's packages, by path.
func committed(t *testing.T) map[string]string {
	t.Helper()
	files := map[string]string{}
	err := filepath.WalkDir("../../../..", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "kernels_neon_arm64.s" {
			var text []byte
			text, err = os.ReadFile(path)
			files[path] = string(text)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("found %d files: %v", len(files), err)
	}
	return files
}

func TestEveryWordOfTheKernelsIsWhatItsCommentSays(t *testing.T) {
	line := regexp.MustCompile(`WORD \$(\w+)(?: // )?(.*)`)
	for path, text := range committed(t) {
		for _, match := range line.FindAllStringSubmatch(text, -1) {
			word, err := strconv.ParseUint(match[1], 0, 32)
			if got, same := disassembles(uint32(word), match[2]); err != nil || !same {
				t.Fatalf("%s: %s is %q (%v)", path, match[0], got, err)
			}
		}
	}
}

// R18 belongs to macOS and Windows, and those from R27 on to Go.
func TestTheKernelsLeaveReservedRegistersAlone(t *testing.T) {
	reserved := regexp.MustCompile(`\b[Rxw](18|2[789]|3[01])\b|\b(g|sp|LR)\b|, RSP\n`)
	for path, text := range committed(t) {
		if found := reserved.FindString(text); found != "" {
			t.Errorf("%s uses %s", path, found)
		}
	}
}
