#!/usr/bin/env bash
# What takt does when the system refuses a thread, the disk fills, or its output is closed.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes
${CC:-cc} -D_GNU_SOURCE -shared -fPIC "$root/tests/cli/support/few_threads.c" -ldl -o few.so || exit

# refusing FIRST LAST ARGUMENT...
refusing() {
    capture env LD_PRELOAD="$scratch/few.so" FIRST_REFUSED="$1" LAST_REFUSED="$2" "$takt" "${@:3}"
}

copes() {
    is_refusal 'thread' || [[ $status:$err = 0: && $out =~ ^(refused\ NEW,\ )*[0-2]\ ran$ ]]
}

# Every thread of the VM's own, then those of the program, fail in turn: once, and for good.
every_thread=(--gc-schedule=tax-and-spend --gc-threads=2 --sched=fixed --roots=cache
    --narrow=timer:1ms --trace=trace.json Faults threads)
outcomes=
for first in $(seq 12); do
    for last in "$first" 1000; do
        refusing "$first" "$last" "${every_thread[@]}"
        check "threads $first to $last are refused" copes
        outcomes+="$status:$out;"
    done
done
for options in --sched=edf --clock=virtual -Xmx1m; do
    refusing 4 1000 "$options" Faults threads
    check "with $options the program is told" matches "$status:$out" '^0:(refused NEW, )+[01] ran$'
done
for outcome in '1:' '0:refused NEW, 2 ran' '0:(refused NEW, ){4}0 ran' '0:2 ran'; do
    check "one outcome was $outcome" matches ";$outcomes" ";$outcome;"
done
refusing 4 1000 --stats=stats.json Faults hook
check 'hooks that get no thread are mentioned' matches "$status:$err" '^0:takt: .*shutdown hooks'
check 'and the statistics are written' test "$(jq -r '.threads[0].name' stats.json)" = main

# limited KILOBYTES ARGUMENT...: files stop growing there, in mid-write, as on a full disk.
limited() {
    capture bash -c 'ulimit -f "$0" && "$@" 2>&1 | cat; exit "${PIPESTATUS[0]}"' \
        "$1" "$takt" "${@:2}"
}

limited 1 --clock=virtual --gc-stress --trace=trace.json Faults threads
check 'the program outlives its trace' matches "$out" '2 ran'
check 'and the cause is named' matches "$status:$out" '^1:.*cannot write trace.json: File too large'
run --trace=/dev/full --stats=stats.json Faults threads
check 'a full disk is named once' \
    test "$status:$out:$err" = '1:2 ran:takt: cannot write /dev/full: No space left on device'
check 'and the statistics are written' test "$(jq -r '.threads[0].name' stats.json)" = main
limited 1 --stats=stats.json Faults threads
check 'statistics that do not fit are an error' \
    test "$status:$out" = $'1:2 ran\ntakt: cannot write stats.json: File too large'
run --stats=/dev/full --trace=trace.json Faults threads
check 'and the trace is whole' test "$status:$(jq 'length > 0' trace.json)" = 1:true
limited 8 Faults file
check "the program's own file gives an exception" test "$status:$out" = '0:File too large'

# redirected REDIRECTION: no file may receive what was meant for a standard stream.
redirected() {
    rm -f own.txt stats.json trace.json
    capture bash -c "set -o pipefail; \"\$@\" $1" - "$takt" --stats=stats.json --trace=trace.json \
        Faults output
    check "with $1 the program finishes" test "$status:$err:$(head -c 9 own.txt)" = "0:$2:x"
    check 'and its files are whole' test "$(jq -s length stats.json trace.json)" = 2
}

redirected '>&-' 'error true'
redirected '<&- >&- 2>&-' ''
redirected '>/dev/full' 'error true'
redirected '| true' 'error true'
