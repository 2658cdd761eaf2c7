BIN := node_modules/.bin
CHECKS := check-types check-eslint check-prettier check-stylua check-luacheck
TOOL_SPECS := spec/launcher/real_spec.lua spec/catalog/samples_spec.lua spec/catalog/conformance spec/batch/paths_spec.lua

.PHONY: bench build dist docs demo test test-tools test-windows record lint format check-build check-docs $(CHECKS)

node_modules: package-lock.json
	npm ci --no-audit --no-fund
	@touch $@

build: node_modules
	$(BIN)/tsx scripts/build.ts

docs: node_modules
	$(BIN)/tsx scripts/tool-list.ts
	$(BIN)/tsx scripts/option-tables.ts
	$(BIN)/tsx scripts/vimdoc.ts

test: node_modules
	@scripts/test-all $(CHECKS) check-build check-docs

# PART=2/16 runs the second of sixteen parts.
test-tools:
	PREEN_SAMPLES=run PREEN_PART="$(PART)" PREEN_TOOLS="$(TOOLS)" scripts/test any $(TOOL_SPECS)

test-windows:
	@scripts/test-windows

record:
	PREEN_SAMPLES=record PREEN_TOOLS="$(TOOLS)" scripts/test any $(TOOL_SPECS)

# What a user needs, from the last commit.
dist:
	@mkdir -p dist
	git archive --prefix=preen.nvim/ --output=dist/preen.nvim.tar.gz HEAD LICENSE README.md *.rockspec bin doc docs lua plugin

demo:
	@scripts/demo

lint: $(CHECKS)

format: node_modules
	$(BIN)/prettier --write --log-level warn .
	$(BIN)/stylua .

check-types: node_modules
	$(BIN)/tsc --noEmit
	$(BIN)/tsc --project scripts

check-eslint: node_modules
	$(BIN)/eslint .

check-prettier: node_modules
	$(BIN)/prettier --check .

check-stylua: node_modules
	$(BIN)/stylua --check .

check-luacheck:
	scripts/tool luacheck luacheck --quiet .

check-build: node_modules
	$(BIN)/tsx scripts/build.ts --check

# ROWS selects rows by the start of their names: make bench ROWS="format lint-1k"
bench:
	@bench/run $(ROWS)

check-docs: node_modules
	$(BIN)/tsx scripts/tool-list.ts --check
	$(BIN)/tsx scripts/option-tables.ts --check
	$(BIN)/tsx scripts/vimdoc.ts --check
