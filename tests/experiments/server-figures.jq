# Joins the figures of a run of ServerExperiment with those of its statistics and its trace.

def mean: add / length;

. as [$program, $stats, $trace]
| ($trace.traceEvents | map(select(.ph == "X"))) as $spans
| ($trace.traceEvents | map(select(.name == "thread_name" and .args.name == "GC")) | first.tid) as $gc
| ($spans | map(select(.cat == "job" and .tid != $gc) | .ts) | min) as $start
| ($start + $program.seconds * 1e6) as $stop
| ($spans | map(select(.ts >= $start and .ts + .dur < $stop))) as $during
| ($spans | map(select(.cat == "cycle" and .ts < $start)) | last.args.used_bytes) as $live
| ($during | map(select(.cat == "job" and .tid == $gc) | .dur / 1000)) as $responses
| $program + {
    peak_kb: (($live + $program.growth_bytes) / 1024),
    cycles: ($responses | length),
    gc_work_ms: (($during | map(select(.cat == "gc") | .dur / 1000) | add) / ($responses | length)),
    gc_mean_ms: ($responses | mean),
    gc_worst_ms: ($responses | max),
    panics: $stats.gc.panics
  }
