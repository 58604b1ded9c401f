# From a plan to its options on one line, and Planned's arguments on the next. A run lasts for six
# cycles, three of the longest periods and three heaps of allocation, but for $most_jobs at most.
def ns: . * 1e9 | round;

($shapes | split(" ")) as $shapes
| .tasks as $tasks
| .takt[.takt.scheduler] as $chosen
| ([$chosen.cycle_s * 6, ($tasks[].period_s * 3),
    ($chosen.usable_bytes * 3 / ([.papers.bytes_per_s, 1] | max))] | max) as $wanted
| .options,
  ([([$wanted, $most_jobs / ($tasks | map(1 / .period_s) | add)] | min | ns),
    .live_bytes, $shapes[0],
    ($tasks | to_entries[] | .key as $index | .value | .consumer as $consumer
     | .name, $shapes[$index + 1], (.period_s, .wcet_s, .deadline_s | ns), .alloc_bytes,
       .noncritical_bytes, (first($tasks[] | select(.name == $consumer).period_s | ns) // 0),
       .priority)]
   | map(tostring) | join(" "))
