#!/usr/bin/env bash
# How long the collector's pauses are, in processor time of the thread that is paused, and whether
# they grow with the heap, a large array, weak references or threads. Only the workers count: the
# main thread builds the live data as fast as it can, which is not a real-time load.
#
#     tests/bench/latency/pauses.sh [PART OF A ROW'S NAME]...
#
# DURATION is the seconds of a run (3).
. "$(dirname "$0")/common.sh"

# A heap, and the arguments of Pauses. Large heaps need more garbage to see cycles in a short run.
declare -A cases=(
    [base]='16m'
    [heap-x10]='160m trees=15000 trees_per_ms=24'
    [array-16m]='32m array_mb=16'
    [weak-100k]='32m weak=100000'
    [threads-100]='16m threads=100'
)
declare -A schedules=(
    [time-triggered]='--gc-schedule=time-triggered'
    [tax-and-spend]='--gc-schedule=tax-and-spend'
    [tax-only]='--gc-schedule=tax-and-spend --gc-threads=0'
)

# The percentile is the upper bound of the bin that holds it.
summary='[.threads[] | select(.name == "worker")] as $workers
    | ([$workers[].pause_histogram[]] | sort_by(.above_us)) as $bins
    | def above($us): [$bins[] | select(.above_us >= $us) | .count] | add // 0;
    above(0) as $all
    | [.gc.cycles, .gc.panics, $all,
       if $all == 0 then "-", "-" else
           (above(100) / $all * 100000 | round / 1000),
           first($bins[] | select(above(.above_us + 1) * 1000 <= $all) | .up_to_us // "more")
       end,
       ([$workers[].max_pause_cpu_us] | max | round)] | @tsv'

choose {time-triggered,tax-and-spend,tax-only}/{base,heap-x10,array-16m,weak-100k,threads-100}
print_row() {
    printf '%-30s%8s%8s%9s%12s%14s%9s\n' "$@"
}
print_row '' cycles panics pauses '% > 100 us' 'p99.9 us <=' 'max us'
for row in "${chosen[@]}"; do
    read -ra options <<<"${schedules[${row%/*}]}"
    read -ra load <<<"${cases[${row#*/}]}"
    unprivileged "$takt" "${takt_options[@]}" "${options[@]}" "-Xmx${load[0]}" \
        --stats="$scratch/stats.json" -cp "$classes" Pauses "${DURATION:-3}" "${load[@]:1}" ||
        stop "$row failed"
    read -ra figures < <(jq -r "$summary" "$scratch/stats.json")
    print_row "$row" "${figures[@]}"
done
