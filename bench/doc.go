// Package bench measures the whole pipeline, from gl's calls to finished pixels. It has benchmarks
// only, and nothing to import. docs/performance.md gives their method and their results.
//
//	make bench        this package
//	make bench-mesa   the nested module in bench/mesa, which times limn beside llvmpipe
//	make figures      both, written into docs/performance.md
package bench
