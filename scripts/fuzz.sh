#!/usr/bin/env bash
# Fuzzes each parser with libFuzzer. A failing input is left in target/fuzz/fuzz/artifacts; make it
# a test once it is fixed. Needs a C++ compiler, and installs cargo-fuzz under target/.
#
# Usage: scripts/fuzz.sh [SECONDS_FOR_A_PARSER] [PARSER...]
set -euo pipefail
cd "$(dirname "$0")/.."
root=$PWD
seconds=${1:-180}
parsers=${*:2}
work=$root/target/fuzz
PATH=$work/bin:$PATH
command -v cargo-fuzz >/dev/null || cargo install cargo-fuzz --locked --debug --root "$work"

# The manifest is made here, because a second binary in the repository breaks `cargo install --git`.
mkdir -p "$work"/fuzz/corpus/{ranges,numbers,parameters,arrays,csv}
cd "$work/fuzz"
cat >Cargo.toml <<TOML
[workspace]
[package]
name = "nhslr-fuzz"
edition = "2024"
metadata.cargo-fuzz = true
[[bin]]
name = "parsers"
path = "$root/scripts/fuzz/parsers.rs"
[dependencies]
libfuzzer-sys = "0.4"
nhslr-compare.path = "$root/compare"
nhslr-designs.path = "$root/designs"
nhslr-search.path = "$root/search"
TOML

seed() { printf '%s' "$2" >"corpus/$1/$(printf '%s' "$2" | cksum | cut -d' ' -f1)"; }
seed ranges '33,3..1001:2,10^12+10^4..2^64-1'
for number in 3/7 40% 3.56E+09 2^20; do seed numbers "$number"; done
(cd "$root" && cargo run --release --locked --quiet -- schemes --format csv) | tail -n +2 |
    while IFS=, read -r name _ _ example _; do seed parameters "$name $example"; done
seed arrays "P = [[1, '*'], ['*', 1]]"
seed csv $'Title\nScheme;K;M/N;R;F;note\n"a;b";1.200;0,4;3/7;3,56E+09;x'
cp "$root"/data/examples/*.{tex,txt} corpus/arrays
cp "$root"/data/examples/*.csv corpus/csv

for parser in ${parsers:-ranges numbers parameters arrays csv}; do
    PARSER=$parser cargo fuzz run --fuzz-dir . --sanitizer none --codegen-units 16 parsers "corpus/$parser" -- \
        -max_total_time="$seconds" -max_len=400 -timeout=20
done
