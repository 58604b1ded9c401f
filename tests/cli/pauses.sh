#!/usr/bin/env bash
# The MMU curve and the histogram in --stats say the same as the pauses in --trace.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes

# holds FILTER: it is true of the main thread's statistics. $pauses are its pauses in the trace, and
# mmu(WINDOW) is exact for them, since a worst window can always be slid to where a pause starts.
holds() {
    jq -e --slurpfile trace trace.json '$trace[0].traceEvents as $events
        | first($events[] | select(.args.name == "main") | .tid) as $main
        | [$events[] | select(.cat == "pause" and .tid == $main)] as $pauses
        | def mmu($window): 1 - ([$pauses[].ts as $from
            | [$pauses[] | select(.ts >= $from and .ts < $from + $window)
               | [.dur, $from + $window - .ts] | min] | add] | max) / $window;
        .threads[] | select(.name == "main") | '"$1" stats.json >/dev/null
}

for schedule in allocation tax-and-spend; do
    prints churned --clock=virtual --cpu-speed=20000000 --gc-schedule=$schedule -Xmx2m \
        --stats=stats.json --trace=trace.json Probe churn 6000
    check "$schedule has pauses" holds '$pauses | length >= 10'
    check 'the histogram counts every pause' holds '.pauses == ([.pause_histogram[].count] | add)'
    # The trace leaves out pauses that take no time, which the first bin counts.
    check 'the same pauses take time' holds '([.pause_histogram[] | select(.above_us > 0).count]
        | add) == ($pauses | map(select(.dur > 1)) | length)'
    check 'the longest pause agrees' holds '.max_pause_us == ([$pauses[].dur] | max)'
    check 'the curve never flatters' holds 'all(.mmu_curve[]; .mmu <= mmu(.window_us) + 0.0001)'
    check 'the MMU is a point of the curve' holds '.mmu == (.mmu_curve[2]
        | select(.window_us == 4000) | .mmu)'
    if [ $schedule = allocation ]; then
        # Bins go by processor time, and here nothing preempts a pause.
        check 'each bin counts the pauses of its length' holds 'all(.pause_histogram[];
            . as $bin | .above_us == 0 or .count ==
            ($pauses | map(select(.dur > $bin.above_us and .dur <= $bin.up_to_us)) | length))'
        check 'the total agrees' holds '.total_pause_us - ([$pauses[].dur] | add) | fabs < 0.01'
        check 'the curve is at most a 32nd too low' holds 'all(.mmu_curve[];
            .mmu >= mmu(.window_us) - 1 / 32 - 0.001)'
    else
        check 'slow paths come on top' holds '.total_pause_us > ([$pauses[].dur] | add) + 1'
    fi
done
