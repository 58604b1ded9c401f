#!/usr/bin/env bash
# Runs Pulse on takt's collectors and schedules, on OpenJDK's, and with nothing to collect
# (the floors). The rows take turns, so that noise meets them all; each figure is a median.
#
#     tests/bench/latency/pulse.sh [PART OF A ROW'S NAME]...
#
# ROUNDS is the number of turns (3), and DURATION the whole seconds of a run (10). AWAKE=1 keeps the
# processors from halting, since a virtual machine's host may take milliseconds to wake one.
. "$(dirname "$0")/common.sh"
rounds=${ROUNDS:-3}
duration=${DURATION:-10}
[[ $rounds$duration =~ ^[0-9]+$ ]] && ((rounds > 0 && duration > 0)) ||
    stop "ROUNDS and DURATION must be whole numbers above 0"

# run_row ROW: prints Pulse's figures, and for takt its panics.
run_row() {
    local vm collector schedule options=() trees_per_ms=12 figures
    IFS=/ read -r vm collector schedule <<<"$1"
    if [ "$collector" = floor ]; then
        trees_per_ms=0
    elif [ "$vm" = takt ]; then
        options=("--gc=$collector" "--gc-schedule=$schedule")
    else
        options=("-XX:+Use${collector%GC}GC")
    fi
    options+=(-Xmx64m -cp "$classes" Pulse "$duration" 6000 "$trees_per_ms")
    if [ "$vm" = takt ]; then
        figures=$(unprivileged "$takt" "${takt_options[@]}" --stats="$scratch/stats.json" \
            "${options[@]}") && echo "$figures panics=$(jq .gc.panics "$scratch/stats.json")"
    else
        unprivileged "$jdk/bin/java" "${options[@]}"
    fi
}

# median ROW FIGURE: of an even number, the higher of the middle two.
median() {
    awk -v row="$1" '$1 == row' "$scratch/results" | sed -n "s/.* $2=\([0-9]*\).*/\1/p" | sort -n |
        awk '{ sorted[NR] = $1 } END { print NR ? sorted[int(NR / 2) + 1] : "-" }'
}

rows=()
for collector in $(choices --gc); do
    for schedule in $(choices --gc-schedule); do
        rows+=("takt/$collector/$schedule")
    done
done
choose takt/floor "${rows[@]}" openjdk/{floor,Serial,G1,Shenandoah,ZGC}
[[ ${chosen[0]} = takt/floor || ${chosen[0]} != takt/* ]] || chosen=(takt/floor "${chosen[@]}")

if [ "${AWAKE:-0}" = 1 ]; then
    for ((processor = 0; processor < $(nproc); processor++)); do
        chrt --idle 0 sh -c 'while [ -d "$0" ]; do :; done' "$scratch" &
    done
fi

status=0
touch "$scratch/results"
for ((round = 1; round <= rounds; round++)); do
    for row in "${chosen[@]}"; do
        if figures=$(run_row "$row"); then
            echo "$row $figures" | tee -a "$scratch/results" >&2
        else
            echo "bench: $row failed in round $round" >&2
            status=1
        fi
    done
done

format='%-36s%8s%8s%10s%9s%9s%8s%8s%8s\n'
# shellcheck disable=SC2059
printf "\n$format" "median of $rounds" 'p50 us' 'p99 us' p99/floor 'p99.9 us' 'max us' missed \
    'churn %' panics
for row in "${chosen[@]}"; do
    p99=$(median "$row" p99_us)
    ratio=$(awk -v own="$p99" -v floor="$(median "${row%%/*}/floor" p99_us)" \
        'BEGIN { print (own + 0 && floor + 0 ? sprintf("%.2f", own / floor) : "-") }')
    # shellcheck disable=SC2059
    printf "$format" "$row" "$(median "$row" p50_us)" "$p99" "$ratio" "$(median "$row" p999_us)" \
        "$(median "$row" max_us)" "$(median "$row" missed)" "$(median "$row" churn_pct)" \
        "$(median "$row" panics)"
done
exit $status
