#!/bin/sh
# Fuzzes the text reader for a number of seconds (600 unless given), starting from the test cases.
# Needs stable Rust and a C++ compiler. A failing input is saved in fuzz/artifacts.
set -eu
cd "$(dirname "$0")"
mkdir -p corpus artifacts
awk '/^=== /{close(file); file = "corpus/case-" ++count; next} /^--->/{file = ""} file{print > file}' \
    ../crates/tables/tests/tables/cases/*.txt

# Naming the target keeps the instrumentation out of build scripts.
RUSTFLAGS="-Cdebug-assertions -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table" \
    cargo run --release --target "$(rustc --print host-tuple)" -- \
    corpus -max_total_time="${1:-600}" -max_len=2048 -timeout=10 -artifact_prefix=artifacts/
