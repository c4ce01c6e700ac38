//go:build !purego

#include "textflag.h"

// func wipe(words []uint32, value uint32)
TEXT ·wipe(SB), NOSPLIT, $0-28
	MOVQ words_base+0(FP), DI
	MOVQ words_len+8(FP), CX
	MOVL value+24(FP), AX
	REP; STOSL
	RET
