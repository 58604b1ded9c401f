#!/usr/bin/env bash
# The report in Chromium: its figures are those of --stats, it finds the cause that a program was
# written to have, its advice cures that, it zooms, and it logs no error.
. "$(dirname "$0")/../report/support.sh"
start_browser

# agrees STATS [COLUMN]: the verdict and the table of threads say what the statistics say.
agrees() {
    local expected
    expected=$(jq -r '[([.threads[].deadline_misses] | add), .gc.panics, .noncritical.denied,
        ([.threads[].max_pause_us] | max * 1000 | round), .gc.deadline_misses] | join(" ")' "$1")
    ask "['misses', 'panics', 'denied', 'worst-pause', 'late-cycles'].map(name =>
        document.querySelectorAll('[data-figure=' + name + ']')[${2:-0}].dataset.value).join(' ')"
    check "the verdict is that of $1: $expected" test "$out" = "$expected"
    ask "{ const threads = JSON.parse(part('#runs').textContent)[${2:-0}].threads;
        return $(jq -c .threads[:20] "$1").filter(wanted => !threads.some(thread =>
            thread.name === wanted.name && thread.mmu === wanted.mmu && thread.jobs === wanted.jobs
            && thread.misses === wanted.deadline_misses)).map(wanted => wanted.name); }"
    check "the threads are those of $1" test -z "$out"
}

# try PROGRAM OPTION...: records it, and opens its report.
try() {
    tried=("$@")
    record run "$@"
    show run.json
    agrees run.stats
}

# cures FAULT PREFIX...: the program has the fault, and none with the advised options that start so.
cures() {
    local advised
    read_text '.advice code'
    mapfile -t advised < <(for each in "${@:2}"; do grep -m 1 -e "^$each" <<<"$out"; done)
    check "the advice names ${*:2}" test ${#advised[@]} = $(($# - 1))
    record cured "${tried[@]}" "${advised[@]}"
    capture jq -s "map($1) | .[0] > 0 and .[1] == 0" run.stats cured.stats
    check "${advised[*]} cures $1 in ${tried[*]}" test "$out" = true
}

# read_view: sets $start and $length, in nanoseconds.
read_view() {
    ask "{ const {start, end} = part('#view').dataset;
        return Math.round(start) + ' ' + Math.round(end - start); }"
    read -r start length <<<"$out"
}

# near VALUE WANTED TOLERANCE
near() {
    (($1 - $2 <= $3 && $2 - $1 <= $3))
}

line_of() {
    echo "Troubles.java:$(grep -n "$1" "$root/tests/report/programs/Troubles.java" | cut -d: -f1)"
}

misses='[.threads[].deadline_misses] | add'
causes='#misses tbody'

echo 'A burst, in a thread with markup in its name'
try burst
name='</script><b>"'
check 'the trace and the statistics have the name' jq -es --arg name "$name" \
    'any(.[0].traceEvents[]; .args.name == $name) and any(.[1].threads[]; .name == $name)' \
    run.json run.stats >/dev/null
says .headline '^1 deadline was missed and [0-9]+ panics? stopped a thread'
says "$causes" "^$name.a panic"
says '#threads tbody' "^$name"
ask "document.querySelectorAll('b').length"
check 'the name makes no element' test "$out" = 0
says '#sites div.scroll:first-of-type tbody' "^$(line_of 'site of most bytes')"
says '#sites div.scroll:last-of-type tbody' "^$(line_of 'site of denials')"
ask "part('[data-figure=lowest-free]').dataset.value"
check 'the lowest free memory is that of the trace' \
    test "$out" = "$(jq '[.traceEvents[].args.free_bytes | numbers] | min' run.json)"
ask "JSON.stringify(JSON.parse(part('#runs').textContent)[0].threads.find(each => each.jobs).curve)"
check 'the MMU curve passes through the points of the statistics' jq -e --argjson curve "$out" '
    .threads[] | select(.jobs > 0).mmu_curve | any(.mmu < 1) and all(. as $point | $curve
        | any(.[0] == $point.window_us * 1000 and (.[1] - $point.mmu | fabs) < 0.001))' \
    run.stats >/dev/null
ask "[...document.querySelectorAll('canvas')].map(({dataset}) => dataset.panel ?? dataset.chart)"
check 'all plots are there' test "$out" = "Threads,Free memory,Non-critical requests,\
Allocation rate,GC cycle time,Length of pauses,MMU by window,Pauses,Response times"

echo 'Zooming'
read_view
whole=$length
count_pixels Threads bad
narrow=$out
left='"button": "left", "clickCount": 1'
mouse mousePressed 'Free memory' 0.2 "$left"
mouse mouseMoved 'Free memory' 0.4 "$left"
mouse mouseReleased 'Free memory' 0.4 "$left"
read_view
check 'a drag starts the view where it starts' near "$start" $((whole / 5)) $((whole / 200))
check 'and ends it where it ends' near "$length" $((whole / 5)) $((whole / 200))
count_pixels Threads bad
check 'the other plots follow' test "$out" -gt "$narrow"
mouse mouseWheel Threads 0.5 '"deltaX": 0, "deltaY": -200'
read_view
check 'the wheel zooms about the pointer' near "$start" $((whole / 4)) $((whole / 100))
press 0
read_view
check '0 shows the whole run' test "$start $length" = "0 $whole"
ask "part('#zoom-in').click()"
read_view
check 'the button halves the view' near "$length" $((whole / 2)) 1
ask "part('.miss button').click()"
read_view
release=$(jq 'first(.traceEvents[] | select(.args.missed and .cat == "job")).ts * 1000 | round' \
    run.json)
check 'a miss can be shown' test "$start" -lt "$release" -a $((start + length)) -gt "$release" \
    -a "$length" -lt $((whole / 10))
mouse mouseMoved 'Free memory' 0.5
says '#tooltip' 'free: [0-9]'
resize 360 700
ask 0
ask "document.documentElement.scrollWidth + ' ' + part('canvas').width"
check 'a narrow window needs no scrolling sideways' test "$out" = '360 340'
resize 1400 1000

echo 'Advice'
cures .gc.panics -Xmx
try steady --gc-cycle=500ms
cures .gc.panics --gc-cycle=
cures .gc.panics -Xmx
try busy-logging --gc-cycle=10ms --reserve=0
cures .gc.panics --reserve=
try logging --reserve=90%
says .advice '^Reserve.*--reserve=auto'
try ordinary -Xmx1m
says "$causes" "^control.the collector's thread"
cures "$misses" --gc-priority=
try ordinary -Xmx1m --gc-schedule=allocation
says "$causes" '^control.GC work that it paid for allocating'
cures "$misses" --gc-priority= --gc-schedule=
try ordinary -Xmx2m --gc-schedule=tax-and-spend --gc-threads=0 --mmu=30%/4ms
cures "$misses" --mmu= -Xmx
try rival
says "$causes" '^control.thread “hog” running'
cures "$misses" --sched=
try monitor
says "$causes" '^control.waiting for a monitor held by “holder”'
try held-up -Xmx1m
says "$causes" '^control.thread “holder” doing GC work \(System.gc\)'
try overrun
says "$causes" '^control.its own code.3'
says .miss 'goes back to its own code'
try stuck
says .miss 'released at 50\.[0-9] ms had 5 ms, and never ended.*sleeping or waiting'
try leak
says .headline '^The heap ran out'
says .advice '^Live data. It grew by .*NoNonCriticalMemoryException'
try huge
says .advice '^Heap. A request for 2.86 MB'
try logging --deny=all
says .advice '^Denials. 100%.*--deny'
try crowd
says '#timeline select' 'Threads 1 to 16 of 1024'
try none
says '#verdict' 'Every deadline was met.*no reason to change'

echo 'Other traces'
record real burst --clock=real --gc=treadmill
kept=$root/tests/report/kept/without-stats
show "$kept.json.gz" real.json
agrees "$kept.stats.json" 0
agrees real.stats 1
says "$causes" "^$name.a panic"
ask "{ const [a, b] = [...document.querySelectorAll('[data-panel=Threads]')]
    .map(canvas => canvas.getBoundingClientRect()); return a.top === b.top && a.right < b.left; }"
check 'two traces lie side by side' test "$out" = true

"$takt" --trace=killed.json Troubles flood 1000000 &
for _ in $(seq 600); do
    grep -qs '"job"' killed.json && break
    sleep 0.1
done
kill -KILL $! && wait $! 2>/dev/null
show killed.json
says .warning '^Warning: the trace is cut short'
says '#threads tbody' control
head -n 2 run.json >bare.json
show bare.json
says .headline 'nothing to judge'

# More pauses, samples and misses than a page holds, and one of each that stands out.
awk 'BEGIN {
    print "{\"otherData\": {\"takt_trace_format\": 1}, \"traceEvents\": ["
    for (i = 0; i < 120000; i++) {
        odd = i == 77777
        printf "{\"cat\": \"pause\", \"name\": \"tax\", \"tid\": 2, \"ts\": %d, \"dur\": %d},\n",
            100 * i, odd ? 90 : 2
        printf "{\"cat\": \"heap\", \"name\": \"memory\", \"ts\": %d, %s%d}},\n", 100 * i,
            "\"args\": {\"free_bytes\": ", odd ? 1234 : 900000
        if (i % 10 == 0 || odd)
            printf "{\"cat\": \"job\", \"tid\": 3, \"ts\": %d, \"dur\": %d, %s%d}},\n", 100 * i,
                odd ? 99 : 20, "\"args\": {\"missed\": true, \"deadline_us\": ", 100 * i + 10
    }
    print "{\"cat\": \"end\"}]}"
}' >long.json
show long.json
says '#panels' 'are merged'
says .figures '12,001.*90 µs.*1.21 KB'
says '#misses' '89 µs.*5,000 of the 12,001'
count_pixels 'Length of pauses' pause 16
check 'the one long pause stands alone, in its place' test "$out $first_column" = '1 65'
count_pixels 'Free memory' run 130
check 'and so does the one dip' test "$out" -le 2 -a "$first_column" = 65

out=$complaints
check 'no page logged an error or fetched anything' test -z "$complaints"
ask "console.error('on purpose')"
check 'an error would have been seen' matches "$complaints" 'on purpose'
stop_browser
