# Slow tests of the checker, outside CI. docs/development.md describes them.
FUZZ_SECONDS ?= 60

.PHONY: mutants fuzz

mutants: build
	@scripts/need python3 python3 --version
	@scripts/need jq jq --version
	cargo mutants --version || cargo install --locked cargo-mutants
	@scripts/need python3-venv python3 -c 'import ensurepip'
	python3 -m venv $(SCRATCH)/mutants-venv
	$(SCRATCH)/mutants-venv/bin/pip install --quiet --requirement tests/mutants/requirements.txt
	$(SCRATCH)/mutants-venv/bin/python tests/mutants/run.py $(BIN) $(SCRATCH)/mutants $(MUTANTS_FLAGS)

# The checker has no unsafe code, so there is no sanitiser, and stable Rust will do.
fuzz:
	cargo fuzz --version || cargo install --locked cargo-fuzz
	for target in parse verify; do \
		mkdir -p fuzz/corpus/$$target && \
		find tests/fixtures/v1 -size -8k -type f -exec cp {} fuzz/corpus/$$target \; && \
		cargo fuzz run --sanitizer none --codegen-units 16 $$target -- \
			-max_total_time=$(FUZZ_SECONDS) -timeout=30 -rss_limit_mb=1000 -print_final_stats=1 || exit; \
	done
