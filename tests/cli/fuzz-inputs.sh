#!/usr/bin/env bash
# Replays the inputs that are kept for each fuzz target.
. "$(dirname "$0")/support/harness.sh"

for input in "$root"/tests/fuzz/inputs/*/*; do
    target=$(basename "$(dirname "$input")")
    capture "$build/tests/fuzz/$target" "$input"
    check "$target survives $(basename "$input")" test "$status" = 0
done
