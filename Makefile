# CONTRIBUTING.md says when to use each target. The checks themselves are in .ci/run.

# BENCH and FUZZ are regular expressions that choose among the benchmarks and the fuzz targets.
BENCH    ?= .
COUNT    ?= 1
ROUNDS   ?= 9
FUZZ     ?= .
FUZZTIME ?= 10m
PORT     ?= 8000

.PHONY: test lint quick ci generate libosmesa dist playground serve piglit golden hashes api fuzz bench bench-mesa figures instructions chart

test:
	go test ./...

lint:
	bash .ci/run lint

quick:
	bash .ci/run quick

ci:
	bash .ci/run

generate:
	go run ./internal/gen/glgen .
	cd internal/gen/kernelgen && go run . ../../..

# The C library. Go would preempt its goroutines with signals, which are the host's.
LIBOSMESA_LINK = -Wl,-soname,libOSMesa.so.8,--version-script=$(CURDIR)/cmd/libosmesa/exports.map
libosmesa: OUT ?= libOSMesa.so.8
libosmesa:
	mkdir -p "$$(dirname '$(OUT)')"
	scratch=$$(mktemp -d) && trap 'rm -rf "$$scratch"' EXIT && \
	CGO_ENABLED=1 go build -trimpath -buildmode=c-shared -tags '$(TAGS)' -o "$$scratch/lib.so" \
		-ldflags "-w -buildid= -X runtime.godebugDefault=asyncpreemptoff=1 -extldflags \"'$(LIBOSMESA_LINK)'\"" ./cmd/libosmesa && \
	install -m 755 "$$scratch/lib.so" '$(OUT)'

# VERSION replaces the tag in the archives' names, and TARGETS chooses among them: see .ci/dist.
dist: OUT ?= dist
dist:
	bash .ci/dist '$(OUT)'

playground serve: OUT ?= site
playground:
	mkdir -p '$(OUT)'
	GOOS=js GOARCH=wasm go build -tags playground -trimpath -ldflags '-s -w' -o '$(OUT)/limn.wasm' ./playground
	GOOS=js GOARCH=wasm bash .ci/notices ./playground > '$(OUT)/NOTICES.txt'
	install -m 644 playground/page/* "$$(go env GOROOT)/lib/wasm/wasm_exec.js" '$(OUT)'
	install -m 644 LICENSE '$(OUT)/LICENSE.txt'

serve: playground
	@go run -C playground/serve . "$$(cd '$(OUT)' && pwd)" $(PORT)

# PIGLIT is a regular expression that chooses among its tests.
piglit:
	bash .ci/run piglit

golden:
	GOLDEN_UPDATE=1 go test ./...

# The part of golden that is in the top-level testdata.
hashes:
	GOLDEN_UPDATE=1 go test ./internal/test/invariants -short -run 'RecordedHashes|ContactSheets'

# Only when a release is made: testdata/api.export is what later commits are held to.
api:
	cd internal/test/release && go test -count 1 ./api -run ReleasedAPI -record

fuzz:
	bash .ci/fuzz '$(FUZZTIME)' '$(FUZZ)'

bench:
	@go test ./bench -run '^$$' -bench '$(BENCH)' -count $(COUNT) -benchtime 500ms -timeout 0

bench-mesa:
	@cd bench/mesa && go test -run '^$$' -bench '$(BENCH)' -count $(COUNT) -benchtime $(ROUNDS)x -timeout 0

# The results are replaced only by a run that finishes.
figures:
	go test ./bench -run '^$$' -bench Shading -count 3 -benchtime 150ms > bench/results.new
	go test ./bench -run '^$$' -bench 'TwoWorkers|Tenfold|SteadyFrame|Phong|Multisampling' -benchtime $(ROUNDS)x >> bench/results.new
	go test ./bench -run '^$$' -bench PeakMemory -benchtime 1x >> bench/results.new
	$(MAKE) -s bench-mesa BENCH=. >> bench/results.new
	GOFLAGS="$$(go env GOFLAGS) -tags=purego" $(MAKE) -s bench-mesa BENCH=^BenchmarkBesideMesa > bench/scalar.new
	sed -n 's/^BenchmarkBesideMesa/BenchmarkScalar/p' bench/scalar.new >> bench/results.new && rm bench/scalar.new
	mv bench/results.new bench/results.txt
	$(MAKE) -s chart

instructions:
	bash bench/mesa/count/run > bench/instructions.new
	mv bench/instructions.new bench/instructions.txt
	$(MAKE) -s chart

chart:
	go run ./bench/internal/figures bench/instructions.txt bench/results.txt docs/performance.md
