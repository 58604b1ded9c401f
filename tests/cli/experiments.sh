#!/usr/bin/env bash
# The experiments have the outcomes that Robertz, and El Desokey et al., report.
. "$(dirname "$0")/support/harness.sh"

# Twenty runs need a longer time limit than the harness gives to one.
timeout -k 2 600 "$root/tests/experiments/run.sh" "$takt" "$build/experiments/classes" . >tables
check 'the experiments run' test $? = 0

# outcome PROMISE FILTER NAME [NAME]: the filter sees the first run, and the second as $other.
outcome() {
    command_line="jq '$2' ${*:3}"
    out=$(jq -c 'del(.path)' "$3.json" "${4:-$3}.json" | fold -w 200)
    check "$1" test "$(jq -s ".[1] as \$other | .[0] | $2" "$3.json" "${4:-$3}.json")" = true
}

on_time='.misses == 0 and .panics == 0 and .cycle_misses == 0 and .ball_held and .cycles >= 4'

outcome '(a) bursts cause long increments when allocation-triggered' \
    '.longest_pause_ms > 4 * $other.longest_pause_ms and .panics == 0' \
    allocation-bursts allocation-steady
outcome '(a) and jitter of more than a control period' \
    '.jitter_ms > 10 and .jitter_ms > 3 * $other.jitter_ms' allocation-bursts allocation-steady
outcome '(a) when time-triggered, the work stays spread out' \
    '.longest_pause_ms == 0 and .densest_gc_ms < $other.densest_gc_ms / 3' \
    time-bursts allocation-bursts
outcome '(a) and bursts add no jitter' \
    "$on_time and .jitter_ms < 2 and .jitter_ms < \$other.jitter_ms + 0.5" time-bursts time-steady

outcome '(b) under EDF the collector uses the idle time' \
    '.idle_in_cycles < 0.02 and $other.idle_in_cycles > 0.5' time-steady-edf time-steady
outcome '(b) and meets its deadline' "$on_time and .deadline_used > 0 and .deadline_used < 1" \
    time-steady-edf

outcome '(c) the tuned cycle follows the rate up and down' '.cycle_ms as [$slow, $fast, $again]
    | $slow / $fast > 4 and $slow / $fast < 6.5 and ($again / $slow - 1 | fabs) < 0.15' tuned
outcome '(c) without a panic' "$on_time" tuned

outcome '(d) with critical logging the interface starves and the ball drops' \
    '.starved_s > 2 and .panics > 0 and (.ball_held | not)' overload-critical
outcome '(d) with non-critical logging no deadline is missed' "$on_time and .starved_s < 1" \
    overload-noncritical
outcome '(d) and over half the log survives, though not all' \
    '.log_share > 0.5 and .log_share < 0.9' overload-noncritical

for cycle in cycle-2s cycle-3s; do
    outcome "(e) non-critical logging keeps the ball on its path with $cycle" \
        "$on_time and .deviation_mm < \$other.deviation_mm / 5 and \$other.panics > 0" \
        $cycle-noncritical $cycle-critical
done
outcome '(e) and nearer to the reference than critical logging that holds the ball' \
    '.error_mm < $other.error_mm and $other.ball_held' cycle-2s-noncritical cycle-2s-critical

for variant in single-{ds,ss} apart-ds-ds sharing-{ds,ss}-{ds,ss}; do
    outcome "(f) under $variant no hard task is late or works for the collector" \
        '.misses == 0 and .panics == 0 and .paid_ms == 0 and .cycles >= 8' $variant
    [ $variant = sharing-ds-ds ] ||
        outcome "(f) shared deferrable servers need less memory than $variant" \
            '.peak_kb < $other.peak_kb' sharing-ds-ds $variant
done
for variant in apart-ds-ds sharing-{ds,ss}-{ds,ss}; do
    for single in single-{ds,ss}; do
        outcome "(f) $variant needs less memory than $single" \
            '.peak_kb < $other.peak_kb and .gc_worst_ms < $other.gc_worst_ms / 1.5' $variant $single
    done
done
for variant in sharing-{ds,ss}-{ds,ss}; do
    outcome "(f) under $variant the jobs keep up, as they do not without sharing" \
        '.job_ms < 100 and $other.job_ms > 194' $variant apart-ds-ds
done

check "(f) the trace shows each server's capacity, from full to exhausted" test true = "$(jq '
    [.traceEvents[] | select(.name | startswith("capacity of"))] | group_by(.name)
    | map([.[0].name, (map(.args.left_us) | min, max)])
    == [["capacity of GC", 0, 800], ["capacity of jobs", 0, 200]]' sharing-ds-ss.trace.json)"

for page in a-bursts b-edf c-tuned d-overload e-cycle-time f-servers; do
    check "there is a report $page" grep -q '</html>' $page.html
done
