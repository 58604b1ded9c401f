#!/usr/bin/env bash
# --trace writes valid JSON with every kind of event, and counts what it loses.
. "$(dirname "$0")/support/timed.sh"
files=(--trace=trace.json --stats=stats.json)

# holds FILTER: it is true of the trace's events. $stats and $misses come from the statistics.
holds() {
    iconv -f UTF-8 -t UTF-16 trace.json >/dev/null &&
        jq -e --slurpfile all stats.json "\$all[0] as \$stats
            | ([\$stats.threads[].deadline_misses] | add) as \$misses
            | .otherData as \$header
            | def count(test): map(select(test)) | length; .traceEvents | $1" trace.json >/dev/null
}

# all_hold: reads lines of "PROMISE: FILTER".
all_hold() {
    local line
    while IFS= read -r line; do
        check "${line%%: *}" holds "${line#*: }"
    done
}

site=Timed.java:$(grep -n 'The site of grants' "$timed_source" | cut -d: -f1)

for clock in --clock=virtual --sched=os --sched=fixed; do
    run "$clock" -Xmx256k "${files[@]}" Timed busy
    check "it runs with $clock" test "$status:$err" = 0:
    all_hold <<END
threads are seen to run: [.[] | select(.cat == "run") | .tid] | unique | length >= 5
a name with markup stays that text: any(.args.name == "</script><b>\"")
so does one that needs escapes: any(.args.name == "tab\t back\\\\ å😀")
work has phases: [.[] | select(.cat == "gc") | .name] | contains(["mark", "sweep"])
the options are there: \$header | .heap_bytes == 262144 and .gc_priority == 5 and .mmu == 0.7
the last event repeats the statistics: last.args.stats == \$stats
only the collector is marked as it: map(select(.args.collector).args.name) | unique == ["GC"]
cycles are seen: count(.cat == "cycle") >= 3
memory is sampled: any(.args | .free_bytes > 0 and .noncritical_limit_bytes > 0)
denials have their site: count(.cat == "denial" and .args.site == "$site") >= 20
jobs are all there: count(.cat == "job") == 20
no span is negative: all(.dur == null or .dur >= 0)
it ends properly: last | .name == "end" and .args.events_lost == 0
END
done

run --clock=virtual -Xmx256k "${files[@]}" Timed busy
all_hold <<END
cycles are all there: count(.cat == "cycle") == \$stats.gc.cycles
grants are all there: count(.cat == "grant") | . > 0 and . == \$stats.noncritical.granted
denials are all there: count(.cat == "denial") == \$stats.noncritical.denied
misses are all there: count(.cat == "miss") | . > 0 and . == \$misses
panics are all there: count(.name == "panic") | . > 0 and . == \$stats.gc.panics
the tuning is seen: any(.args.bytes_per_second > 0) and any(.args.cycle_us > 0)
critical allocation is sampled: any(.cat == "allocation" and (.args.site | test("^Timed.java:")))
END
check 'every event has a line of its own' \
    test "$(grep -c '^{"ph"' trace.json)" = "$(jq '.traceEvents | length' trace.json)" -a \
    "$(tail -n 2 trace.json | head -n 1 | jq -r .name)" = end
check 'one processor runs one thread at a time' holds 'map(select(.cat == "run")) | sort_by(.ts)
    | [.[:-1], .[1:]] | transpose | all(.[0].ts + .[0].dur <= .[1].ts + 0.0005)'
run --clock=virtual -Xmx256k "${files[@]}" Timed exit
check 'a thread that ends the VM is seen to run until then' holds 'last.ts as $stop
    | any(.cat == "run" and (.ts + .dur - $stop | fabs) < 0.001)'
run --clock=virtual -Xmx256k --gc-schedule=allocation "${files[@]}" Timed busy
check 'payments are seen' holds 'any(.cat == "pause" and .name == "payment")'

# A reader that waits until the program has finished makes the ring overflow for certain.
flood=100000
mkfifo pipe
{
    for _ in $(seq 600); do
        [ -s progress ] || sleep 0.1
    done
    cat
} <pipe >trace.json &
timeout -k 2 90 "$takt" --trace=pipe --stats=stats.json Timed flood $flood >progress
check 'a stalled trace does not stop the program' test "$?:$(<progress)" = 0:flooded
wait
check 'lost events are counted' holds "last.args.events_lost as \$lost
    | \$lost == \$stats.trace_events_lost and \$lost > $flood / 2
    and count(.cat == \"grant\") + \$lost >= $flood"

run --clock=virtual "${files[@]}" Timed flood 40000
check 'the virtual clock loses none' holds 'last.args.events_lost == 0
    and count(.cat == "grant") == 40000'

refuses 'cannot write absent/trace.json' --trace=absent/trace.json Timed flood 1
run --trace=/dev/full Timed flood 1
check 'a full disk is reported' matches "$status:$err" '^1:takt: cannot write /dev/full'
