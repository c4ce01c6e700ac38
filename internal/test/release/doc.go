// Package release holds the tests that need the go command: that the compiled code has no inexact
// instruction, that the module installs, and that the Go in the docs and the examples compiles for a
// user. It is a module of its own to keep them, and what they import, out of limn's go test ./... and
// out of its requirements.
package release
