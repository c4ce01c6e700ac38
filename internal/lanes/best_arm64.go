//go:build !purego

package lanes

// Best is the fastest path that this processor has. Go itself needs NEON on arm64.
var Best = NEON

// Assembly says whether the build has any.
const Assembly = true

var pathNames = [...]string{"portable", "NEON"}
