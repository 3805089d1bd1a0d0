#!/usr/bin/env bash
# Refreshes the CSV, Markdown and PNG copies of `nhslr paper` in data/.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cargo run --release --locked -- paper --out "$work"
rm -f data/*.{csv,md,png}
cp "$work"/*.{csv,md,png} data/
