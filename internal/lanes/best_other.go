//go:build !(amd64 || arm64) || purego

package lanes

// Best is the fastest path that this build has.
var Best = Portable
