#!/usr/bin/env bash
# On the virtual clock, output, statistics and trace are the same in every run, byte for byte.
. "$(dirname "$0")/support/timed.sh"

# record NAME ARGUMENT...: leaves all that a run gives in the folder NAME.
record() {
    mkdir -p "$1"
    (
        cd "$1" || exit
        timeout -k 2 60 "$takt" --clock=virtual -Xmx256k -verbose:gc --stats=stats.json \
            --trace=trace.json "${@:2}" >out 2>err </dev/null
        echo $? >status
    )
}

is_whole() {
    [ "$(<"$1/status")" = "$2" ] && [ -s "$1/out" ] &&
        jq -es '.[0].gc.cycles > 3 and .[1].traceEvents[-1].name == "end"' \
            "$1/stats.json" "$1/trace.json" >/dev/null
}

# repeats STATUS ARGUMENT...: one run alone, and then more at once than there are processors.
repeats() {
    local copies=$(($(nproc) < 6 ? $(nproc) + 2 : 8)) copy
    command_line="takt --clock=virtual ${*:2}"
    record alone "${@:2}"
    check "the run ends with status $1" is_whole alone "$1"
    for copy in $(seq "$copies"); do
        record "loaded$copy" "${@:2}" &
    done
    wait
    for copy in $(seq "$copies"); do
        check 'a run under load is the same' diff -rq alone "loaded$copy"
    done
}

differs() {
    ! cmp -s "$1" "$2"
}

repeats 0 Timed busy
cp -r alone one-cpu
repeats 0 --cpus=2 Timed busy
check 'the output does depend on timing' differs one-cpu/out alone/out
repeats 0 --sched=edf --gc-schedule=semi-concurrent Timed busy
repeats 7 Timed exit
repeats 7 --cpus=2 --sched=edf Timed exit

run --clock=virtual -Xmx256k Timed busy
check 'tracing and logging take no virtual time' test "$out" = "$(<one-cpu/out)"
