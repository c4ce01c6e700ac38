// Package invariants holds the tests of limn's promises, which no one package can make alone: that a
// picture has the same bits everywhere, and that no sequence of calls breaks a context.
//
// The pictures are recorded in the top-level testdata: as hashes.txt, which CI reproduces on each
// architecture, and as contact sheets, which show what has moved when a hash does. The checks that
// need the go command are in the nested module internal/test/release.
package invariants
