BIN := $(or $(CARGO_TARGET_DIR),target)/release
SCRATCH := $(or $(CARGO_TARGET_DIR),target)/scratch
HEADLINE := measure 2 --kappa 1.4325 --c 0.25

.PHONY: theorem build tools test lint compatible recheck recheck-all certs bench reach try-install

# Proves the headline theorem from nothing, and has the checker verify it.
theorem: build
	rm -rf $(SCRATCH)/cbrt2
	$(BIN)/surdcert $(HEADLINE) --out $(SCRATCH)/cbrt2
	$(BIN)/surdcheck $(SCRATCH)/cbrt2

# The prover builds GMP and MPFR from source, which takes m4, a C compiler, and some minutes the first time.
tools:
	@scripts/need m4 m4 --version
	@scripts/need build-essential cc --version

# Quiet, or cargo would warn of the profile in checker/Cargo.toml, which only the package uses.
build: tools
	@echo 'Building. The first time this takes about three minutes, as it compiles GMP and MPFR.'
	cargo build --quiet --release --locked --package surdcert --package surdcheck

# The suite compares with PARI/GP, and runs job lists through GNU parallel.
test: build
	@scripts/need pari-gp gp --version-short
	@scripts/need parallel sh -c 'parallel --version | grep -q GNU'
	@scripts/need jq jq --version
	cargo test --release --locked --workspace

lint: tools
	cargo fmt --all --check
	cargo clippy --locked --workspace --all-targets -- -D warnings
	scripts/lint-scripts $(SCRATCH)/linters

compatible: tools
	scripts/compatible $(SCRATCH)/compatible

# The shipped certificates: regenerates the quick ones, rechecks them, and samples the long sieve.
recheck: build
	scripts/recheck $(BIN) $(SCRATCH)/recheck

recheck-all: build
	$(BIN)/surdcheck certs

# Rewrites the shipped certificates and the table of records. Costly files that are there are kept.
certs: build
	$(BIN)/surdcert $(HEADLINE) --out certs/cbrt2
	$(BIN)/surdcert paper --out certs/paper
	$(BIN)/surdcert records --use certs/paper --out certs/records > docs/records-table.md

bench: build
	@scripts/need primesieve primesieve --version
	@scripts/need pari-gp gp --version-short
	@scripts/need libflint-dev sh -c 'echo "#include <flint/fmpq.h>" | cc -E -'
	@scripts/need python3 python3 --version
	mkdir -p $(SCRATCH)
	cc -O2 -o $(SCRATCH)/flint_cfrac bench/flint_cfrac.c -lflint -lgmp -lm
	python3 bench/run.py $(BIN) $(SCRATCH)/flint_cfrac $(BENCH_FLAGS)

# The share of seeded forms and curves that are solved. The curves are from Cremona's tables.
reach: build
	@scripts/need pari-gp gp --version-short
	@scripts/need pari-elldata sh -c 'echo "ellinit(\"11a1\"); print(\"found\")" | gp -q -f | grep -qx found'
	@scripts/need python3 python3 --version
	python3 bench/reach.py $(BIN) $(REACH_FLAGS)

# Installs both commands outside the checkout, from their packages and from git, and proves the theorem with each.
try-install: tools
	scripts/try-install

include $(wildcard mk/*.mk)
