#!/usr/bin/env bash
# Installs the last commit in three ways, and runs `nhslr paper` with each binary from an empty
# folder with an empty environment.
set -euo pipefail
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
git clone --quiet . "$work/clone"
cd "$work/clone"
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$work/target}

cargo install --path . --locked --root "$work/path"
cargo install --git "file://$work/clone" --locked --root "$work/git"

# An old target folder would make Cargo check the packages against stale sources.
cargo package --workspace --locked --target-dir "$work/packaged"
mkdir "$work/crates"
for crate in "$work"/packaged/package/*.crate; do tar -xzf "$crate" -C "$work/crates"; done
patches=()
for name in designs search compare plots; do
    patches+=(--config "patch.crates-io.nhslr-$name.path='$(echo "$work/crates/nhslr-$name"-*)'")
done
(cd "$work"/crates/nhslr-[0-9]* && cargo install --path . --root "$work/package" "${patches[@]}")

for way in path git package; do
    mkdir "$work/run-$way"
    (cd "$work/run-$way" && env -i "$work/$way/bin/nhslr" paper >/dev/null)
    cmp "$work/run-$way/paper/audit.csv" data/audit.csv
    # Only the built-in font may be in a figure.
    test "$(grep -aoh '/FontName /[A-Za-z+-]*' "$work/run-$way"/paper/*.pdf | sed 's/.*+//' | sort -u)" = DejaVuSans
    echo "$way: works"
done
