#!/bin/sh
# Redraws Figures 1 and 2 and the systems H1 and H2 of "Nested Words for Order-2 Pushdown Systems"
# from the examples, in every format.
#
# Usage: docs/paper-figures.sh [FOLDER]
# NESTWORK_CLI names the program to use in place of `./dev cli`.
set -eu

root=$(dirname "$0")/..
examples=$root/data/examples
out=${1:-paper-figures}

cli() {
  if [ -n "${NESTWORK_CLI:-}" ]; then "$NESTWORK_CLI" "$@"; else "$root/dev" cli "$@"; fi
}

draw() {
  for extension in pdf svg png tex; do
    cli export "$1" "$2" -o "$out/$3.$extension"
  done
}

mkdir -p "$out"

# Of the document without collapse, only N3, with the paper's # for the label `hash`.
encoded=$(cli eliminate-collapse "$examples/collapse.nest")
printf '%s\n' "$encoded" | sed -n '/^word N3/,/^$/{s/hash:/"#":/g;p;}' >"$out/encoded.nest"

draw "$examples/collapse.nest" N1 figure-1-N1
draw "$examples/grids.nest" N2 figure-1-N2
draw "$examples/collapse.nest" N3 figure-2-N3
draw "$out/encoded.nest" N3 figure-2-N3-encoded
draw "$examples/collapse.nest" H1 H1
draw "$examples/grids.nest" H2 H2
