VERSION  ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo development)
FUZZTIME ?= 5m
GOLANGCI := v2.15.0
ACTIONLINT := v1.7.12
APIDIFF  := v0.0.0-20261121134650-e1094eeca1b5
# What these commits offered must keep working.
RELEASED := a7b7be3 0f45da3 792de80 2fd1f16
BASE     ?= HEAD
# The course's files are not in this repository. Without them, our examples stand in.
COURSE   ?= ../shared/course
PROGRAMS ?= $(or $(wildcard $(COURSE)/programs),docs/examples)
DIALECT  ?= minijava
SEED     ?= 1
PORT     ?= 8080
PAGE     := cmd/playground/page
KIT      := ./cmd/internal/course/starter/kit/...
# The kit's Java is linted by its tests, and the made-up students' is meant to be faulty.
JAVA     := $(wildcard cmd/internal/grading/running/java/*.java tests/baselines/*.java)
# These have code for Unix alone, which macOS may not share with Linux.
UNIX     := ./cmd/internal/files ./cmd/internal/grading/running/process ./cmd/internal/grading/running/sandbox
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
CACHE    := $(CURDIR)/.cache
BUILD    := -trimpath -ldflags '-s -w -X main.version=$(VERSION)'

# Without cgo the binary is static, and starts sooner.
export CGO_ENABLED = 0

.PHONY: build test test-kits lint compat identical fuzz bench profile bench-grade recovery install site playground test-site bench-site dist clean

build:
	go build $(BUILD) -o bin/ ./cmd/minijava

# Into GOBIN, or else GOPATH/bin.
install:
	go install $(BUILD) ./cmd/minijava

test:
	@for tool in flex bison cc dot bsdtar strace; do command -v $$tool >/dev/null || echo "Tests that need $$tool will skip: it is not installed."; done
	@test -d $(COURSE) || echo "Tests that need the course's files will skip: set COURSE to their folder."
	@echo "Tests of kits and JVMs will skip: make test-kits runs them."
	GOGC=400 COURSE=$(abspath $(COURSE)) go test -count=1 -vet=off -pgo=off $(TESTFLAGS) ./...

# All that builds a kit or starts a JVM.
test-kits: $(CACHE)/actionlint-$(ACTIONLINT)/actionlint
	@for tool in javac jflex cup antlr4 javacc; do command -v $$tool >/dev/null || echo "Tests that need $$tool will skip: it is not installed."; done
	PATH="$(<D):$$PATH" SLOW_TESTS=1 COURSE=$(abspath $(COURSE)) go test -count=1 -timeout 20m -run '^Test(Kit|JVM)' ./tests $(TESTFLAGS)

$(CACHE)/actionlint-$(ACTIONLINT)/actionlint:
	GOBIN=$(@D) go install github.com/rhysd/actionlint/cmd/actionlint@$(ACTIONLINT)

lint: $(CACHE)/$(GOLANGCI)/golangci-lint
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}' ./...)); test -z "$$unformatted" || { echo "run gofmt on: $$unformatted"; exit 1; }
	go vet ./...
	go vet -tags appel,written $(KIT)
	GOOS=windows go vet ./...
	GOOS=darwin go vet $(UNIX)
	GOOS=js GOARCH=wasm go vet ./cmd/playground/...
	$< run
	$< run --build-tags appel,written $(KIT)
	GOOS=js GOARCH=wasm $< run ./cmd/playground
	@if command -v javac >/dev/null; then javac -Xlint:all -Werror -d $(CACHE)/linted $(JAVA); \
	else echo "Skipped the Java sources: they need a JDK."; fi

$(CACHE)/$(GOLANGCI)/golangci-lint:
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI)

# Holds the exported names and the binary's answers against those of each release.
compat:
	@set -e; for commit in $(RELEASED); do \
	  if git cat-file -e "$$commit^{commit}" 2>/dev/null; then $(MAKE) -s against-release COMMIT=$$commit; \
	  else echo "Skipped: make compat needs the git history, with commit $$commit."; fi; \
	done

.PHONY: against-release
against-release: build $(CACHE)/$(APIDIFF)/apidiff
	COURSE=$(abspath $(COURSE)) tests/compat/run $(COMMIT) $(CACHE)/$(APIDIFF)/apidiff $(CACHE)

# For a change that should change no behaviour: all output must be that of the commit BASE, byte for byte.
identical: build
	COURSE=$(abspath $(COURSE)) RELEASE=$$(tests/compat/build $(BASE) $(CACHE)) \
	  go test -count=1 -timeout 30m -v $(TESTFLAGS) ./tests/identical

$(CACHE)/$(APIDIFF)/apidiff:
	GOBIN=$(@D) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF)

# Runs each fuzz target for FUZZTIME.
fuzz:
	@set -e; for package in $$(go list ./...); do \
	  for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
	    go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 1s $$package; \
	  done; \
	done

# Times the front end on the programs in PROGRAMS. Needs flex, re2c, a C compiler and a JDK.
bench: build
	$(MAKE) -s -C tests/baselines OUT=$(CACHE)/baselines
	bin/minijava lex tests/baselines/scan.l --emit-go --package=main > $(CACHE)/baselines/emitted.go 2>/dev/null
	go build -o $(CACHE)/baselines/emitted $(CACHE)/baselines/emitted.go
	go run ./tests/bench -baselines $(CACHE)/baselines -scratch $(CACHE)/bench -seed $(SEED) $(PROGRAMS)
	go test -run '^$$' -bench 'Tables|Minimise' ./scanner/...

# Refreshes the profile that guides the compiler. Run it after a change to the scanner or the parser.
profile:
	mkdir -p $(CACHE)
	COURSE= go test -trimpath ./tests -run '^$$' -bench 'Check$$' -benchtime 8s -cpuprofile cmd/minijava/default.pgo -o $(CACHE)/tests.test

# Grades a made-up class of 150, in each form of export, without and with the sandbox. Needs a JDK and Linux.
bench-grade: build
	rm -rf $(CACHE)/class && bin/minijava gen $(CACHE)/class/suite --dialect=comp520
	@set -e; cd $(CACHE)/class; for form in gradescope canvas; do for flag in --no-sandbox --sandbox; do \
	  go run $(CURDIR)/tests/class $$form > $$form.zip; start=$$(date +%s); \
	  $(CURDIR)/bin/minijava grade $$flag --suite suite --java miniJava.Compiler --submissions $$form.zip --output $$form.csv 2>/dev/null || test $$? = 4; \
	  echo "$$form $$flag: $$(($$(date +%s) - start)) s"; \
	done; done

# Measures error recovery on the valid programs in PROGRAMS, beside javac if there is one.
recovery: JAVA_ZIP ?= $(realpath $(dir $(realpath $(shell command -v javac)))../lib/src.zip)
recovery: JAVAC = $(if $(shell command -v javac),$(CACHE)/baselines)
recovery: ANTLR_JARS ?= $(shell ls /usr/share/java/antlr[34]*.jar /usr/share/java/stringtemplate4.jar 2>/dev/null | paste -sd:)
recovery:
	$(if $(JAVAC),$(MAKE) -s -C tests/baselines OUT=$(JAVAC) $(JAVAC)/JavacParse.class)
	go run ./tests/recovery -javac '$(JAVAC)' -dialect $(DIALECT) -seed $(SEED) $(PROGRAMS)
	go run ./tests/mistakes -dialect $(DIALECT) -seed $(SEED) tests/testdata/mistakes/*.txt $(PROGRAMS)
	go run ./tests/recovery -n 1000 -seed $(SEED) -antlr '$(ANTLR_JARS)' -grammar docs/examples/grammars/Appel.g4 docs/examples/appel/*
	go run ./tests/recovery -n 1000 -seed $(SEED) -grammar docs/examples/grammars/pascal.bnf docs/examples/grammars/gcd.pas
	@if [ -n "$(JAVAC)" ] && [ -f "$(JAVA_ZIP)" ]; then go run ./tests/harm -javac $(JAVAC) -seed $(SEED) $(JAVA_ZIP); \
	else echo "Skipped the fixes of valid Java: they need a JDK, and JAVA_ZIP set to a zip of sources."; fi

# Inlining would take the page's download past 3 MB.
NO_INLINING := -gcflags all=-l

# The playground, as static files. Only this target, and those that build on it, need Node.
site: $(PAGE)/node_modules
	rm -rf site
	GOOS=js GOARCH=wasm go build $(BUILD) $(NO_INLINING) -o site/minijava.wasm ./cmd/playground
	cd $(PAGE) && node build.js $(CURDIR)/site "$$(go env GOROOT)/lib/wasm/wasm_exec.js"

$(PAGE)/node_modules: $(PAGE)/package-lock.json
	@command -v npm >/dev/null || { echo "The playground needs Node 20 or later, with npm."; exit 1; }
	cd $(PAGE) && npm ci && touch node_modules

playground: site
	go run ./cmd/playground -port $(PORT)

# Lints and type-checks the page, and tests it in Chromium and Firefox if those are installed.
test-site: build site
	cd $(PAGE) && npm run -s lint && npm test -s

# Times the page, and takes screenshots of it. Needs Chromium.
bench-site: site
	node $(PAGE)/test/measure.js $(CACHE)/screenshots

dist: site
	rm -rf dist && mkdir dist
	zip -qr dist/minijava-$(VERSION)-playground.zip site
	@set -e; for platform in $(PLATFORMS); do \
	  os=$${platform%/*}; arch=$${platform#*/}; \
	  name=minijava-$(VERSION)-$$os-$$arch; echo $$name; \
	  GOOS=$$os GOARCH=$$arch go build $(BUILD) -o dist/$$name/ ./cmd/minijava; \
	  cp -R README.md docs dist/$$name/; \
	  if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); else tar -C dist -czf dist/$$name.tar.gz $$name; fi; \
	  rm -r dist/$$name; \
	done
	cd dist && $$(command -v sha256sum || echo shasum -a 256) minijava-* > SHA256SUMS

clean:
	rm -rf bin dist site $(PAGE)/node_modules $(CACHE)
