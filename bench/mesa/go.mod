module github.com/limn/limn/bench/mesa

go 1.26.0

require github.com/limn/limn v0.0.0

require golang.org/x/sys v0.50.0 // indirect

replace github.com/limn/limn => ../..
