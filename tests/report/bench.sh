#!/usr/bin/env bash
# Measures the report of a long run, beside jq merely counting the same events. `make bench-report`
# calls it. PERIODS sets the length of the run; the default gives a million events.
. "$(dirname "$0")/support.sh"

# measure COMMAND...: sets $seconds of processor time and $megabytes at the peak.
measure() {
    command time -f '%U %S %M' -o usage "$@" >output || exit
    read -r seconds megabytes < <(awk '{ print $1 + $2, int($3 / 1024) }' usage)
}

# Processor time of the page's own thread, in milliseconds.
read_page_time() {
    send Performance.getMetrics '{}'
    page_time=$(jq '.result.metrics[] | select(.name == "ThreadTime").value * 1000 | round' \
        <<<"$reply")
}

# time_redraws TITLE: moves the view there and back.
time_redraws() {
    read_page_time
    local before=$page_time
    for _ in 1 2 3 4 5; do
        ask "part('#later').click()"
        ask "part('#earlier').click()"
    done
    read_page_time
    echo "Redraw, $1: $(((page_time - before) / 10)) ms"
}

record long "flood ${PERIODS:-56000}" --gc-schedule=allocation
measure jq '.traceEvents | length' long.json
echo "Trace: $(<output) events, $(du -m long.json | cut -f 1) MB"
echo "jq: $seconds s, $megabytes MB"
peer=("$seconds" "$megabytes")
measure "$report" long.json -o page.html
echo "takt-report: $seconds s, $megabytes MB; page: $(du -k page.html | cut -f 1) KB"
awk -v s="$seconds" -v m="$megabytes" -v peer_s="${peer[0]}" -v peer_m="${peer[1]}" \
    'BEGIN { printf "As parts of jq'\''s: time %.2f, memory %.2f\n", s / peer_s, m / peer_m }'

start_browser
send Performance.enable '{}'
open_page page.html
ask 0
read_page_time
echo "Opening the page: $page_time ms"
time_redraws 'whole run'
ask "part('[data-figure=worst-pause] + dd button').click()"
time_redraws 'around the worst pause'
press 0
ask "part('[data-figure=worst-pause]').dataset.value"
check 'the worst pause is that of the statistics' \
    test "$out" = "$(jq '[.threads[].max_pause_us] | max * 1000 | round' long.stats)"
says .figures 'System.gc in “control”'
out=$complaints
check 'the page logged no error' test -z "$complaints"
stop_browser
