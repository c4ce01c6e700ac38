//go:build !purego

package lanes

import "golang.org/x/sys/cpu"

// Best is the fastest path that this processor has.
var Best = func() Path {
	x := cpu.X86
	switch {
	case !x.HasAVX2 || !x.HasPOPCNT:
		return Portable
	case x.HasAVX512F && x.HasAVX512DQ && x.HasAVX512BW && x.HasAVX512VL:
		return AVX512
	}
	return AVX2
}()

// Assembly says whether the build has any.
const Assembly = true

var pathNames = [...]string{"portable", "AVX2", "AVX-512"}
