#!/usr/bin/env bash
# Compiles every kind of LaTeX output in an IEEEtran document, fails if anything overflows, and
# leaves the pages as PNG files to look at. On Debian it needs the packages
# texlive-latex-recommended, texlive-pictures, texlive-publishers, texlive-fonts-recommended and
# poppler-utils.
#
# Usage: scripts/check-latex.sh [FOLDER]
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release --locked
PATH=$(realpath "${CARGO_TARGET_DIR:-target}/release"):$PATH
out=${1:-target/latex-check}
mkdir -p "$out"
cd "$out"

cat >names.csv <<'CSV'
scheme,K,memory_ratio,load,subpacketization
a_b & 50%,75,0.2,12,1500
<x>,75,0.4,6,3000
=1+1,75,0.6,2,1e40
"[a] #1 $\x{}~^|, α",75,0.5,3,10
CSV
nhslr paper --out paper >/dev/null
nhslr compare 75 --with names.csv --schemes nhslr,mn,wcwl --bounds --title 'K = 75, a_b & 50%' --plot names.tex >/dev/null
nhslr compare 75 --plot all.tex --plot all.pdf >/dev/null
nhslr compare 10..500 --memory 1/2 --schemes nhslr,cwwc-exact,wcwl,ast --bounds --log-load --plot sweep.tex >/dev/null
nhslr compare 75 --with names.csv --memory 0.6 -o compare.tex
nhslr search 513 -o search.tex
nhslr records 75 -o records.tex
nhslr records 3..63 --plot gain.tex >/dev/null
nhslr build nhslr v=5 n=1 -o pda.tex --plot grid.tex --height 2
nhslr build nhslr v=17 m=3x3 --as rectangle -o rectangle.tex

{
    printf '%s\n' '\documentclass[journal]{IEEEtran}\usepackage{amsmath,booktabs,graphicx,pgfplots}\begin{document}'
    for figure in names all sweep gain grid; do
        printf '%s\n' "\\noindent\\input{$figure}\\par\\medskip"
    done
    printf '%s\n' '\noindent\includegraphics[width=\columnwidth]{all.pdf}\par' '\[\input{pda}\]\[\input{rectangle}\]'
    for table in compare search records paper/table{1,2,3}{,-exact}; do
        printf '%s\n' "\\begin{table*}[p]\\centering\\scriptsize\\caption{$table}\\input{$table}\\end{table*}"
    done
    printf '%s\n' '\end{document}'
} >check.tex

pdflatex -halt-on-error -interaction=nonstopmode check.tex >/dev/null || { grep -A5 '^!' check.log; exit 1; }
if grep -A1 '^Overfull \\hbox' check.log; then exit 1; fi
pdftoppm -r 90 -png check.pdf page
echo "Compiled. Look at $out/page-*.png"
