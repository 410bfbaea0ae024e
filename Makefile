# Every target installs what it lacks.
#
#   QUICK=1          skip optimisation, for everyday work
#   STUDIES=FOLDER   add that folder's saved studies to the examples
#   RECORDS=FOLDER   where `make skill` finds the real records

.PHONY: run build web command test lint test-rust test-browser bench skill settings format clean
.NOTPARALLEL:

TOOLS := node_modules/.package-lock.json
BIN := node_modules/.bin
RECORDS := ../shared/data

run: web
	node scripts/serve.js

build: web command

web: $(TOOLS)
	node scripts/build/index.js $(if $(QUICK),--quick) $(if $(STUDIES),--studies "$(STUDIES)")

command:
	cargo build --locked --release

test: lint test-rust test-browser

lint: $(TOOLS)
	@cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 || \
		rustup component add rustfmt clippy
	cargo fmt --all --check
	cargo clippy --locked --workspace --exclude fire-outlook-app --all-targets -- -D warnings
	scripts/cargo-wasm clippy --locked -p fire-outlook-app -p fire-outlook-engine -- -D warnings
	$(BIN)/prettier --check .
	$(BIN)/eslint --max-warnings 0 .
	$(BIN)/tsc
	$(BIN)/tsc --project www/service-worker

# The app and the engine only run in a browser, and are tested there.
test-rust:
	scripts/require parallel
	cargo test --locked --workspace --exclude fire-outlook-app --exclude fire-outlook-engine

test-browser: build
	scripts/require chromium firefox-esr WebKitWebDriver=webkit2gtk-driver xvfb-run=xvfb xauth \
		dbus-run-session=dbus
	QUICK=$(QUICK) node --test --test-concurrency=1 --test-reporter=spec tests/*.test.js

bench: build
	scripts/require chromium time
	node benchmarks/index.js $(ONLY)

skill:
	cargo run --locked --release -p fire-outlook-study --example skill -- "$(RECORDS)" $(ONLY)

# The manual's table, the JSON Schema and the library's types, from the settings' declarations.
settings:
	cargo run --locked --quiet -- schema --as markdown >docs/settings.md
	cargo run --locked --quiet -- schema --as json >www/library/study.schema.json
	cargo run --locked --quiet -- schema --as typescript >www/library/settings.d.ts

format: $(TOOLS)
	cargo fmt --all
	$(BIN)/prettier --write --log-level warn .

clean:
	cargo clean
	rm -rf node_modules pkg/site pkg/lib pkg/fire-outlook.html

$(TOOLS): package.json package-lock.json
	@echo "Installing the build and test tools with npm"
	npm ci --no-audit --no-fund
