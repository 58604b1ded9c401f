# Joins a run's own figures with those of its statistics and its trace, which come in that order.

# How much of the time from $from to $to these spans cover.
def covered($from; $to):
    map(select(.ts < $to and .ts + .dur > $from) | ([.ts + .dur, $to] | min) - ([.ts, $from] | max))
    | add // 0;

# The most that sorted spans cover of any window of this length.
def densest($length):
    . as $spans
    | [range(length) as $first | ($spans[$first].ts + $length) as $to
       | ($first | until(($spans[.].ts // $to) >= $to; . + 1)) as $past
       | $spans[$first:$past] | covered(0; $to)]
    | max;

. as [$program, $stats, $trace]
| ($trace.traceEvents | map(select(.cat == "job") | .ts) | min) as $start
| ($start + $program.seconds * 1e6) as $stop
| ($trace.traceEvents | map(select(.ph == "X" and .ts >= $start and .ts < $stop))) as $spans
| ($spans | map(select(.cat == "run"))) as $runs
| ($spans | map(select(.cat == "gc")) | sort_by(.ts)) as $work
| ($spans | map(select(.cat == "cycle"))) as $cycles
| $program + {
    cycles: ($cycles | length),
    misses: ($stats.threads | map(.deadline_misses) | add),
    panics: ($spans | map(select(.name == "panic")) | length),
    cycle_misses: ($cycles | map(select(.args.missed)) | length),
    gc_share: (($work | map(.dur) | add) / $program.seconds / 1e6),
    longest_pause_ms: ($spans | map(select(.cat == "pause") | .dur / 1000) | max // 0),
    densest_gc_ms: ($work | densest(50000) / 1000),
    idle_in_cycles: (1 - ([$cycles[] as $cycle | $runs | covered($cycle.ts; $cycle.ts + $cycle.dur)]
        | add) / ($cycles | map(.dur) | add)),
    deadline_used:
        ($cycles | map(select(.args.cycle_time_us > 0) | .dur / .args.cycle_time_us) | max)
  }
