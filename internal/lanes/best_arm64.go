//go:build !purego

package lanes

// Best is the fastest path that this processor has. Go itself needs NEON on arm64.
var Best = NEON
