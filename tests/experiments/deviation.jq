# Adds to a run's figures how far its ball was from that of $ideal[0] at the same moments: the root
# mean square over time.
def points: [range(0; length; 2) as $i | {us: .[$i], um: .[$i + 1]}];

($ideal[0].path | points) as $ideal
| ($ideal[-1].us / ($ideal | length - 1)) as $period
| def ideal_at($us):
    ([$us / $period | floor, ($ideal | length - 2)] | min) as $i
    | $ideal[$i] as $a | $ideal[$i + 1] as $b
    | $a.um + ($b.um - $a.um) * ($us - $a.us) / ($b.us - $a.us);
  (.path | points) as $path
| .deviation_mm = ([range(1; $path | length) as $i | $path[$i]
    | pow(.um - ideal_at(.us); 2) * (.us - $path[$i - 1].us)] | add / $path[-1].us | sqrt / 1000)
