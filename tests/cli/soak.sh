#!/usr/bin/env bash
# A short soak passes, and its judge notices each kind of decay.
. "$(dirname "$0")/support/harness.sh"

BUILD=$build OUTPUT=$scratch capture "$root/tests/soak/run.sh" week 2
check 'two virtual hours pass' matches "$status:$out" '^0:.*week: [1-9] passed'

# notices PATTERN CHANGE-TO-THE-SAMPLES [CHANGE-TO-THE-STATISTICS]
notices() {
    jq -s "$2" week-mark-compact.samples.json >samples.json
    jq "${3:-.}" week-mark-compact.stats.json >stats.json
    capture jq -r --slurpfile stats stats.json -f "$root/tests/soak/judge.jq" samples.json
    check "the judge notices: $1" matches "$out" "FAIL $1"
}

notices 'heap in use' '.[-1].used_bytes += 30000'
notices 'resident memory' '.[-1].resident_kb += 600'
notices 'longest pause' '.[-1].longest_pause_us *= 2'
notices 'the counter allocated' '.[7].counters.allocated %= 65536'
notices 'the counter cycles' '.[7].counters.cycles = .[6].counters.cycles'
notices '1 faults' '.[-1].faults = 1'
notices '11 samples' '.[1:]'
notices '99% of pauses' . '.threads = [range(12) | {name: "worker \(.)", pause_histogram: [
    {count: 95, above_us: 5, up_to_us: 10}, {count: 5, above_us: 10, up_to_us: (20 + . * . * .)}]}]'
