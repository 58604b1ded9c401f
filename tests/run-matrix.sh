#!/usr/bin/env bash
# Runs the Java programs under every collector and every schedule that takt lists.
#
#     tests/run-matrix.sh [--quick] [AREA]...
#
# In full, every program runs under every pair, on the real and on the virtual clock. With --quick,
# the programs of each area are dealt out: every pair gets some, and every program meets every
# collector but the default. A program's own options come last, so one that needs a certain choice
# keeps it.
# COLLECTORS, SCHEDULES and CLOCKS, if set, list the ones to use; the rest of the environment is
# that of run-programs.sh.
set -u

root=$(cd "$(dirname "$0")/.." && pwd)
takt=${TAKT:-${BUILD:-$root/build}/takt}
read -ra clocks <<<"${CLOCKS:-real virtual}"
quick=false
failures=()

stop() {
    echo "run-matrix: $*" >&2
    exit 2
}

# choices OPTION: the values that --help lists for it, which may go on over several lines.
choices() {
    "$takt" --help | tr '\n' ' ' | sed -n "s/.* $1=NAME [^:]*://p" | sed 's/  -.*//; s/,/ /g'
}

# share TURN PARTS: from each area, one program in PARTS.
share() {
    local area source turn
    for area in "${areas[@]}"; do
        turn=$1
        for source in "$root/tests/programs/$area"/*.java; do
            ((turn++ % $2 == 0)) && echo "$area/$(basename "$source" .java)"
        done
    done
}

# run COLLECTOR SCHEDULE CLOCK SELECTION...
run() {
    local options="--gc=$1 --gc-schedule=$2 --clock=$3"
    echo "== $options"
    TAKT_OPTIONS="${TAKT_OPTIONS:-} $options" "$root/tests/run-programs.sh" "${@:4}" |
        grep --line-buffered -av '^ok '
    [ "${PIPESTATUS[0]}" -eq 0 ] || failures+=("$options")
}

areas=(lang threads memory regions)
if [ "${1:-}" = --quick ]; then
    quick=true
    areas=(lang threads regions)
    shift
fi
[ $# -eq 0 ] || areas=("$@")
for area in "${areas[@]}"; do
    [ -d "$root/tests/programs/$area" ] || stop "no area $area under tests/programs"
done

[ -x "$takt" ] || stop "$takt not found; run make"
read -ra collectors <<<"${COLLECTORS:-$(choices --gc)}"
read -ra schedules <<<"${SCHEDULES:-$(choices --gc-schedule)}"
((${#collectors[@]} && ${#schedules[@]})) || stop "takt --help lists no collector or no schedule"

for c in "${!collectors[@]}"; do
    for s in "${!schedules[@]}"; do
        if $quick; then
            # test-programs runs them all under the first collector, so it gets fewer here.
            parts=$((${#schedules[@]} * (c == 0 ? 3 : 1)))
            mapfile -t programs < <(share $((c + s)) "$parts")
            ((${#programs[@]})) || stop "too few programs to give every pair one"
            run "${collectors[c]}" "${schedules[s]}" "${clocks[s % ${#clocks[@]}]}" "${programs[@]}"
            continue
        fi
        for clock in "${clocks[@]}"; do
            run "${collectors[c]}" "${schedules[s]}" "$clock" "${areas[@]}"
        done
    done
done

for options in "${failures[@]}"; do
    echo "FAIL  with TAKT_OPTIONS='$options'"
done
echo "${#collectors[@]} collectors, ${#schedules[@]} schedules: ${#failures[@]} combinations failed"
[ ${#failures[@]} -eq 0 ]
