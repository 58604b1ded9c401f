#!/usr/bin/env bash
# takt-plan's figures, verdicts and messages. plans.sh runs its plans.
. "$(dirname "$0")/support/harness.sh"

# table ROW...: writes tasks.csv.
table() {
    printf '%s\n' "$@" >tasks.csv
}

# plans PROMISE STATUS FILTER ARGUMENT...: the filter is true of the JSON plan.
plans() {
    capture "$build/takt-plan" --json "${@:4}"
    check "$1" is_plan "$2" "$3"
}

is_plan() {
    [[ $status = "$1" && -z $err ]] && iconv -f UTF-8 -t UTF-16 <<<"$out" >/dev/null &&
        jq -e "def near(\$x): (. - \$x | fabs) <= \$x * 1e-9;
               def failing: [.tasks[] | select(.fails).name]; $2" <<<"$out" >/dev/null
}

rejects() {
    capture "$build/takt-plan" "${@:2}"
    check "rejects with $1" matches "$status:$out:$err" "^2::takt-plan: .*$1"
}

# The thesis's figure 3.1: with half of the heap live, a cycle may allocate a quarter. By 5.1, that
# reserve lasts for 256 periods, of which 3.18 keeps one for a job at the cycle's very start.
table name,period,wcet,alloc control,20ms,1ms,1k
plans 'figure 3.1' 0 '.papers.reserve_bytes == 262144 and (.max_cycle_s | near(255 * 0.02))' \
    --heap=1m --live=512k tasks.csv
plans 'equation 5.1, and 3.18 solved for the heap' 0 \
    '.papers | .reserve_bytes == 51 * 1024 and .smallest_heap_bytes == (512 + 102) * 1024' \
    --heap=1m --live=512k --gc-cycle=1s tasks.csv

table name,period,wcet,alloc,objects a,5ms,1ms,1k,10 b,10ms,3ms,3k,40
plans 'bound 3.18 has no overheads' 0 \
    '.max_cycle_s | near(((1048576 - 262144) / 2 - 4096) / 512000)' --heap=1m --live=256k tasks.csv
plans 'the options have them' 0 '.takt.edf | .cycle_s < 0.76 and .gc_work_s > 0
    and (.utilisation - .gc_work_s / .cycle_s | near(1.002 / 5 + 3.002 / 10))' \
    --heap=1m --live=256k tasks.csv
plans 'a heap too small for takt still gets its bound' 1 '.max_cycle_s | near(0.012)' \
    --heap=20k --live=0 tasks.csv
copying=(--gc=copying --heap=100k --live=3584)
plans 'bound 1' 1 '.max_cycle_s | near(0.077)' "${copying[@]}" tasks.csv
plans 'bound 3: factors of 1 + 3 and 1 + 2' 1 '.max_cycle_s | near(0.059)' "${copying[@]}" \
    --narrow=timer:10ms --narrow-time=37us tasks.csv
plans 'bound 4' 1 '(.max_cycle_s | near((500 - 100 - 100) / 12000))
    and .papers.bound == "Puffitsch 4"' "${copying[@]}" --references=500 tasks.csv
table name,period,wcet,alloc,consumer a,5ms,0.5ms,1k,c b,10ms,3ms,3k, c,30ms,2ms,0,
plans 'bound 2: a factor of 12' 1 '.max_cycle_s | near(0.055)' "${copying[@]}" tasks.csv
plans 'bound 3 for a producer: a factor of 13' 1 '.max_cycle_s | near(0.047)' "${copying[@]}" \
    --narrow=timer:1ms tasks.csv

table name,period,wcet,alloc slow,20ms,5ms,0 fast,7ms,3ms,0 middle,12ms,3ms,0
plans 'response times, and no bound without allocation' 0 '.max_cycle_s == null
    and [.tasks[] | .priority, .response_alone_s] == [8, 0.02, 10, 0.003, 9, 0.006]' \
    --heap=1m --live=0 tasks.csv
plans 'overheads sink a task with no slack' 1 'failing == ["slow"] and .options == null
    and (.verdict | test("task .slow. misses.*overheads.*--sched=edf"))' \
    --heap=1m --live=0 --sched=fixed tasks.csv

# With 1 ms in every 4, the task ends at exactly 8 ms: 5 + 3 (deferrable), or 6 + 2 (sporadic).
table name,period,wcet,alloc a,8ms,5ms,100
plans 'server capacities' 0 '.papers.deferrable_capacity_s == 0.001
    and .papers.sporadic_capacity_s == 0.0015 and .takt.deferrable_capacity_s < 0.001
    and (.options | test("--gc-server=deferrable --gc-capacity=9..us/4ms --gc-threshold="))' \
    --heap=1m --live=64k --server-period=4ms --gc-schedule=server tasks.csv

table name,period,wcet,alloc,priority a,5ms,1ms,1k,6 b,10ms,3ms,3k,9
plans 'given priorities are kept' 0 '[.tasks[].response_alone_s] == [0.004, 0.003]
    and (.options | test("--sched=fixed"))' --heap=1m --live=64k tasks.csv

table name,period,wcet,alloc a,10ms,6ms,1k b,20ms,9ms,40k
plans 'an overload names its task' 1 'failing == ["b"] and (.verdict | test("105.0%"))' \
    --heap=1m --live=64k tasks.csv
capture "$build/takt-plan" --heap=1m --live=64k tasks.csv
check 'so does the text' matches "$status:$out" "^1:.*Not schedulable: task 'b' misses its deadline"

table name,period,wcet,alloc a,10ms,6ms,1k b,20ms,7ms,40k
plans 'too little memory' 1 '.max_cycle_s == 0 and failing == ["b"]' --heap=1m --live=1m tasks.csv
plans 'no time for the collector' 1 '.verdict | test("collector needs.*works with --heap")' \
    --heap=1m --live=256k tasks.csv
smallest=$(jq .takt.smallest_heap_bytes <<<"$out")
plans 'the smallest heap works' 0 true "--heap=$smallest" --live=256k tasks.csv
plans 'a smaller one does not' 1 true "--heap=$((smallest - 1024))" --live=256k tasks.csv
plans 'it is the default' 0 ".heap_bytes == $smallest" --live 256k tasks.csv
options=$(jq -r .options <<<"$out")
capture "$build/takt-plan" --live=256k tasks.csv
check 'the text ends with the same options' test "${out##*$'\n'}" = "  takt $options"

table name,period,wcet,alloc $'"q""\\ </b>\e[0m\tå%s",1s,2s,0' \
    "$(printf '€%.0s' {1..99}),1s,1ms,0"
plans 'names stay text' 1 '.tasks[0].name == "q\"\\ </b>\u001b[0m\tå%s"' --live=0 tasks.csv
capture "$build/takt-plan" --live=0 tasks.csv
check 'and do not reach the terminal raw' matches "$out" 'q"\\ </b>\\x1b\[0m\\x09å%s'
table "name,period,wcet,alloc,x$(printf '€%.0s' {1..99})" a,1s,1ms,0
plans 'a note that is cut is still UTF-8' 0 '.notes | length == 1' --live=0 tasks.csv

earlier=$root/tests/plan/stats-0.1.json
table name,period,wcet,alloc control,5ms,1ms,1k
plans 'the statistics of version 0.1 serve' 0 '.heap_bytes == 262144
    and .live_bytes == 262144 - 199680 and (.takt.edf.gc_work_s | near(2 * 2135.64e-6 / 8))' \
    "--stats=$earlier" tasks.csv
plans 'the call comes before them' 0 '.live_bytes == 1024 and .takt.edf.gc_work_s == 0.001' \
    "--stats=$earlier" --live=1k --gc-work=1ms tasks.csv
rejects 'name a task table too' "--stats=$earlier"

run -Xmx512k --gc=treadmill --clock=virtual --gc-cycle=50ms --stats=stats.json \
    -cp "$build/plan/classes" Planned 300000000 65536 TINY \
    control TINY 5000000 1000000 4000000 1024 0 0 10 \
    'låg 😀' WHOLE 20000000 3000000 20000000 0 0 0 9
plans 'statistics alone make a plan' 0 '.collector == "treadmill" and .heap_bytes == 524288
    and .live_bytes > 65536 and .live_bytes < 2.2 * 65536 and .takt.gc_work_source == "measured"
    and [.tasks[] | .name, .period_s, .deadline_s]
        == ["control", 0.005, 0.004, "låg 😀", 0.02, 0.02]
    and (.tasks[0] | .wcet_s > 0.00098 and .wcet_s < 0.00102 and .alloc_bytes >= 1024)
    and .tasks[1].alloc_bytes == 0' --stats=stats.json
table name,period,wcet control,10ms,0.5ms
plans 'they fill gaps, and contradict the table only in a note' 0 '(.tasks[0] | .period_s == 0.01
    and .wcet_s == 0.0005 and .alloc_bytes >= 1024) and (.notes | join(" ")
    | test("more than its wcet") and test("låg 😀. ran jobs"))' --stats=stats.json tasks.csv
table name,period,wcet other,10ms,0.5ms
rejects "line 2: task 'other' has no alloc" --stats=stats.json tasks.csv
head -c 300 stats.json >cut.json
rejects 'cut.json: line [0-9]+, column [0-9]+: the JSON ends too early' --stats=cut.json
echo '{"traceEvents": []}' >trace.json
rejects 'not from takt --stats' --stats=trace.json
jq '.gc.work_us = -1' stats.json >negative.json
rejects '"work_us" is not a number' --stats=negative.json

table name,period,wcet,alloc a,10,1ms,1k
rejects "tasks.csv: line 2, column 2 \(period\): '10' has no unit" --heap=1m --live=0 tasks.csv
rejects 'absent.csv: No such file' --heap=1m --live=0 absent.csv
rejects 'Is a directory' --heap=1m --live=0 .
rejects 'not a text file' --heap=1m --live=0 "$build/takt-plan"
rejects 'name a task table' --heap=1m
rejects 'give --heap and --live' tasks.csv
rejects "--heap: 'much' is not a size" --heap=much tasks.csv
rejects '--live needs a value' tasks.csv --live
rejects 'unknown option --haep' --haep=1m tasks.csv
rejects 'under --sched=fixed only' --live=0 --gc-server=sporadic --sched=edf tasks.csv
rejects 'name one table' --live=0 tasks.csv more.csv

sample=$root/samples/plan/tasks.csv
"$build/takt-plan" --heap=1m --live=256k - <"$sample" >shown
check 'the manual shows what the sample gives' test -s shown -a \
    -z "$(grep -vxFf "$root/docs/planning.md" shown)"
"$build/takt-plan" --heap=1m --live=256k "$sample" >/dev/full 2>message
check 'a full disk is reported' matches "$?:$(<message)" '^2:takt-plan: cannot write'
