# CONTRIBUTING.md says when to use each target. The checks themselves are in .ci/run.

FUZZTIME ?= 10m

.PHONY: test lint ci generate golden fuzz

test:
	go test ./...

lint:
	bash .ci/run lint

ci:
	bash .ci/run

generate:
	cd internal/kernelgen && go run . ../..

golden:
	GOLDEN_UPDATE=1 go test ./...

# FUZZ narrows the run to the targets whose "package name" matches it: make fuzz FUZZ=obj FUZZTIME=30s
fuzz:
	bash .ci/fuzz '$(FUZZTIME)' '$(FUZZ)'
