#!/usr/bin/env bash
# Runs fuzz targets, one after another, and prints a line of counts for each. `make fuzz` calls it.
#
#     tests/fuzz/run.sh NAME...
#
# BUILD     the output folder (build)
# DURATION  seconds for each target (300)
set -u

root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
jdk=$("$root/tools/setup/find-jdk.sh") || exit 2
export root build jdk LC_ALL=C.UTF-8
export UBSAN_OPTIONS=print_stacktrace=1:fast_unwind_on_fatal=1
export ASAN_OPTIONS=fast_unwind_on_fatal=1:quarantine_size_mb=32:malloc_context_size=8

# Targets write a file or two for each input, and those need not reach a disk.
[ ! -w /dev/shm ] || export TMPDIR=${TMPDIR:-/dev/shm}

# make_seeds NAME FOLDER
make_seeds() {
    local script=$root/tests/fuzz/seeds/$1.sh
    [ "$2.stamp" -nt "$script" ] && return
    rm -rf "$2" && mkdir -p "$2" && (cd "$2" && bash -eu "$script") && touch "$2.stamp"
}

fuzz() {
    local name=$1 out=$build/fuzz/$1 kept=() status
    [ ! -d "$root/tests/fuzz/inputs/$name" ] || kept=("$root/tests/fuzz/inputs/$name")
    mkdir -p "$out"/{corpus,findings}
    make_seeds "$name" "$out/seeds" || return
    "$build/fuzz/tests/fuzz/$name" -max_total_time="${DURATION:-300}" -timeout=25 -max_len=16384 \
        -close_fd_mask=3 -print_final_stats=1 -artifact_prefix="$out/findings/" \
        "$out/corpus" "$out/seeds" "${kept[@]}" 2>"$out/log"
    status=$?
    printf '%s: %s inputs, %s edges, ' "$name" \
        "$(sed -n 's/^stat::number_of_executed_units: *//p' "$out/log")" \
        "$(sed -n 's/.* cov: \([0-9]*\).*/\1/p' "$out/log" | tail -n 1)"
    [ $status = 0 ] && echo "no finding" && return
    echo "a finding; all is in $out/log"
    grep -aE '^ +#[0-9] |ERROR|runtime error|Test unit written' "$out/log" | cut -c1-200
    return 1
}

failed=0
for name in "$@"; do
    fuzz "$name" || failed=1
done
exit $failed
