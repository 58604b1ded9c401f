# Takes a soak's samples as an array, and its statistics as $stats[0]. Prints a summary, and a line
# that starts with FAIL for each broken promise. The first third of a run is compared with the last.

def early: .[:length / 3];
def late: .[-length / 3:];

def growth(name; figure; allowance):
    (early | map(figure) | max) as $before | (late | map(figure) | max) as $after
    | "\(if $after > $before + ($before | allowance) then "FAIL " else "" end)\(name): "
      + "\($before) early, \($after) late";

# The bin of the histogram, in processor time, that 99 pauses in 100 stay within.
def usual_pause:
    [.[].pause_histogram[]] | sort_by(.above_us) | (map(.count) | add * 0.99) as $most
    | first(foreach .[] as $bin (0; . + $bin.count; select(. >= $most) | $bin))
    | .up_to_us // .above_us;

def worker_intervals:
    $stats[0].threads | map(select(.name | startswith("worker ")))
    | group_by(.name[7:] | tonumber);

def steps: [.[:-1], .[1:]] | transpose[];

if length != 12 then "FAIL \(length) samples of 12" else
    growth("heap in use, bytes"; .used_bytes; $stats[0].heap.size_bytes / 50),
    growth("resident memory, KB"; .resident_kb; 512),
    # On the real clock the longest pause is the system's doing. Neighbouring bins differ by 2.5.
    if worker_intervals == [] then growth("longest pause, us"; .longest_pause_us; . / 2)
    else worker_intervals | growth("99% of pauses, us"; usual_pause; . * 1.5) end,
    (map(.counters) | steps as [$before, $after] | $after | keys[] | . as $name
        | select($after[$name] < $before[$name] or $before[$name] < 0
                 or (IN("nanos", "jobs", "cycles") and $after[$name] == $before[$name]))
        | "FAIL the counter \(.) went from \($before[$name]) to \($after[$name])"),
    (last.faults + $stats[0].uncaught_exceptions | select(. > 0) | "FAIL \(.) faults"),
    (last.counters | "\(.jobs) jobs, \(.cycles) cycles, \(.allocated) bytes, \(.denied) denials")
end
