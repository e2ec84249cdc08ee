# What a verdict of the checker rests on. docs/auditing.md describes it.
ALONE := $(SCRATCH)/kernel-alone

# The lines that are neither blank nor comment, in some files and folders of checker/src. An estimate decides no verdict.
lines = $$(cd checker/src && find $(1) -name '*.rs' ! -path 'run/estimates/*' -exec cat {} + | grep -cvE '^[[:space:]]*(//|$$)')
COMMAND := kernel run cli lib.rs main.rs

.PHONY: kernel-alone trusted-lines

# Builds surdcheck-kernel outside the workspace, from a copy of its folder and the checker's own manifest, as
# in the package. Then it must stop at an overflow, and verify the headline theorem.
kernel-alone:
	rm -rf $(ALONE)/src
	mkdir -p $(ALONE)/src
	cp -R checker/src/kernel $(ALONE)/src
	cp Cargo.lock $(ALONE)
	sed -n '/^\[workspace.package\]/,/^$$/p' Cargo.toml | cat checker/Cargo.toml - > $(ALONE)/Cargo.toml
	cargo build --release --verbose --manifest-path $(ALONE)/Cargo.toml --target-dir $(ALONE)/target \
		--bin surdcheck-kernel 2> $(ALONE)/log || { cat $(ALONE)/log; exit 1; }
	grep -q -e '--crate-name surdcheck_kernel .*-C overflow-checks=on' $(ALONE)/log
	$(ALONE)/target/release/surdcheck-kernel certs/cbrt2 > $(ALONE)/verdict
	grep -F '|2^(1/3) - p/q| > 0.25 / |q|^2.4325' $(ALONE)/verdict
	@echo "The kernel has $(call lines,kernel) lines of code."

trusted-lines:
	@echo 'Lines of code that a verdict rests on, counting whole folders:'
	@printf '%7d  %s\n' \
		$(call lines,kernel) 'a measure, by surdcheck-kernel' \
		$(call lines,$(COMMAND)) 'a measure, by surdcheck' \
		$(call lines,$(COMMAND) bounds) 'a bound on theta or psi' \
		$(call lines,$(COMMAND) bounds paper) 'the audit of the paper' \
		$(call lines,$(COMMAND) algebra lists) 'a list of solutions, by any method' \
		$(call lines,lists/methods/baker) '    of which only the method baker needs' \
		$(call lines,lists/methods/skolem) '    of which only the method skolem needs' \
		$(call lines,lists/elliptic) '    of which only a curve needs'
