#!/bin/sh
# fuzz/run.sh [SECONDS [TARGET]] fuzzes a reader, starting from its test cases. It runs for 600
# seconds on the target `text` unless told otherwise; fuzz_targets/ has the others.
# Needs stable Rust and a C++ compiler. A failing input is saved in fuzz/artifacts.
set -eu
cd "$(dirname "$0")"
target="${2:-text}"
corpus="corpus/$target"
mkdir -p "$corpus" artifacts
case "$target" in
text)
    awk -v corpus="$corpus" '/^=== /{close(file); file = corpus "/case-" ++count; next}
        /^--->/{file = ""} file{print > file}' ../crates/tables/tests/tables/cases/*.txt
    ;;
grib)
    fixtures=../crates/study/tests/weather_files/data/grib
    cp "$fixtures"/*.grib* "$corpus"
    # One file for each message, since only the start of a long file is used.
    perl -0777 -ne 'for (split /(?<=7777)(?=GRIB)/) {
        open my $file, ">", "'"$corpus"'/field-" . ++$count; print $file $_ }' "$fixtures/fields.grib"
    ;;
netcdf)
    cp ../crates/study/tests/weather_files/data/levels3.nc "$corpus"
    ;;
stations)
    cp seeds/stations/* "$corpus"
    ;;
esac

# Naming the target keeps the instrumentation out of build scripts.
RUSTFLAGS="-Cdebug-assertions -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=3 \
    -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table" \
    cargo run --release --target "$(rustc --print host-tuple)" --bin "$target" -- \
    "$corpus" -max_total_time="${1:-600}" -max_len=2048 -timeout=10 -artifact_prefix=artifacts/
