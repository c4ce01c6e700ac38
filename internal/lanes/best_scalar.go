//go:build (purego && (amd64 || arm64)) || loong64 || ppc64le || riscv64 || s390x || wasm

package lanes

// Best is the fastest path that this build has.
var Best = Scalar

// Assembly says whether the build has any.
const Assembly = false

var pathNames = [...]string{"portable", "scalar"}
