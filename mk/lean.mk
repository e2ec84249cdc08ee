# The library in Lean, and its exports. docs/formal.md describes them.
WITH_LEAN := formal/lean/scripts/with-lean $(SCRATCH)/lean

.PHONY: lean lean-library

lean: lean-library build
	$(WITH_LEAN) formal/lean/scripts/try-export $(BIN)/surdcert

# This needs no Rust.
lean-library:
	$(WITH_LEAN) formal/lean/scripts/audit
