// Package piglit runs Debian's build of piglit, Mesa's test suite, on the C library. The programs
// are unchanged: testdata/standin.c takes the place of the libraries through which they find OpenGL.
package piglit
