# Takes a plan, the statistics of its run and the response times that the run printed. The first
# line is the number of cycles, and each further one a promise that was broken.
[inputs] as [$plan, $run, $responses]
| $plan.takt[$plan.takt.scheduler] as $chosen
| $run.gc.cycles,
  (select($run.gc.panics > 0) | "\($run.gc.panics) panics"),
  (select($run.gc.deadline_misses > 0) | "\($run.gc.deadline_misses) cycles missed"),
  (select(($run.gc.max_cycle_work_us // infinite) > $chosen.gc_work_s * 1e6)
   | "a cycle took \($run.gc.max_cycle_work_us) us of work, not \($chosen.gc_work_s * 1e6)"),
  (select($chosen.noncritical_share == 1 and $run.noncritical.denied > 0)
   | "\($run.noncritical.denied) allocations were denied"),
  ($plan.tasks | to_entries[] | $responses[.key] as $response | .value
   | . as $task | ($run.threads[] | select(.name == $task.name)) as $thread
   | (select($thread.deadline_misses > 0) | "\(.name) missed \($thread.deadline_misses) deadlines"),
     (select($thread.jobs == 0 or $response < .wcet_s * 0.9e9) | "\(.name) did not use its time"),
     (select($plan.takt.scheduler == "fixed" and $response > .response_s * 1e9)
      | "\(.name) responded in \($response) ns, not \(.response_s * 1e9)"))
