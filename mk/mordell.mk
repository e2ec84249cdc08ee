# The census of y^2 = x^3 + k for 0 < |k| <= MORDELL_TO. docs/families.md describes it.
MORDELL_TO ?= 10000
MORDELL_SHIPPED ?= certs/mordell
MORDELL_SAMPLE ?= 300
MORDELL_SEED ?= $(shell date +%s)
MORDELL = scripts/mordell $(BIN) $(SCRATCH)/mordell $(MORDELL_SHIPPED) $(MORDELL_TO)

.PHONY: mordell mordell-table mordell-sample

# Proves and checks every curve, and compares with the shipped table and fingerprint.
mordell: build
	$(MORDELL) compare

# The same, but it writes that table and fingerprint.
mordell-table: build
	$(MORDELL) write

# Proves and checks some curves, against their rows of the shipped table.
mordell-sample: build
	$(MORDELL) sample $(MORDELL_SAMPLE) $(MORDELL_SEED)
