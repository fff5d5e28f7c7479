BUILD := go run ./web/internal/tooling/build
LINT_VERSION := v2.15.0
LINT := .tools/$(LINT_VERSION)/golangci-lint
APIDIFF_VERSION := v0.0.0-20261211212107-2c960c75c82f
APIDIFF := .tools/$(APIDIFF_VERSION)/apidiff
E2E := web/e2e
WASM := ./wasm ./web/internal/setup/wasm
FUZZTIME ?= 20s

.PHONY: run site tool test lint api bench fuzz dist packages clean

# Needs Go and make only.
run: site
	go run ./web/cmd/torqfit serve dist/site

site:
	$(BUILD) site dist/site

tool:
	$(BUILD) tool dist

test: packages lint api tool $(E2E)/node_modules
	go test ./...
	$(BUILD) budget dist/site
	$(BUILD) zip dist
	cd $(E2E) && npm test

lint: $(LINT) $(E2E)/node_modules
	go vet ./...
	GOOS=js GOARCH=wasm go vet $(WASM)
	$(LINT) run --allow-parallel-runners ./...
	GOOS=js GOARCH=wasm $(LINT) run --allow-parallel-runners $(WASM)
	cd $(E2E) && npm run types

# The baselines are what `apidiff -w` wrote for the release, so this needs no history.
api: $(APIDIFF)
	@for package in catalog engine web web/sketch; do \
		broken=$$($(APIDIFF) -incompatible web/internal/compat/testdata/api/$${package##*/}.api ./$$package) || exit 1; \
		[ -z "$$broken" ] || { printf '%s breaks its released API:\n%s\n' $$package "$$broken"; exit 1; }; \
	done

bench: packages site $(E2E)/node_modules $(E2E)/bench/node_modules
	cd $(E2E) && npm run bench
	go test -run '^$$' -bench Scale -benchtime 10s -cpu 1 ./web

fuzz:
	@for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 10x $$package || exit 1; \
		done; \
	done

dist:
	$(BUILD) zip dist
	$(BUILD) tools dist

packages:
	.ci/install-packages

clean:
	rm -rf dist

$(LINT):
	GOBIN=$(abspath $(dir $(LINT))) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(APIDIFF):
	GOBIN=$(abspath $(dir $(APIDIFF))) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

%/node_modules: %/package-lock.json
	cd $* && npm ci
	touch $@
