#!/usr/bin/env bash
# What signals do to the launcher, and what --lock-memory does to its process.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes
mkfifo lines input
exec 4<>input

# start ARGUMENT...: sets $pid, and returns when the program is ready. Its output is on file 3,
# and its input on file 4. It inherits SIGQUIT as ignored, like any background job.
start() {
    env --default-signal --ignore-signal=QUIT "$takt" "$@" <input >lines 2>errors &
    pid=$!
    exec 3<lines
    read -rt 60 _ <&3
}

# end_with SIGNAL: sets $out and $status.
end_with() {
    kill "-$1" "$pid"
    out=$(timeout 60 cat <&3) || kill -KILL "$pid"
    wait "$pid"
    status=$?
}

for signal in HUP INT TERM; do
    start "--stats=$signal.json" Faults spin
    end_with "$signal"
    check "SIG$signal runs the hooks" test "$status:$out" = "$((128 + $(kill -l "$signal"))):hook"
    check 'and the statistics are written' test "$(jq -r '.threads[0].name' "$signal.json")" = main
done

start --stats=twice.json Faults spin stuck
kill -TERM "$pid"
read -rt 60 _ <&3
end_with INT
check 'a second signal does not wait for a hook' test "$status" = 130
check 'and the statistics are still written' test "$(jq -r '.threads[0].name' twice.json)" = main

# dump_with ARGUMENT...: sets $out to a dump of the tangle, and sees that the program goes on.
dump_with() {
    local line rest
    command_line=$*
    start "$@"
    kill -QUIT "$pid"
    out=
    while [[ $out != *'"busy"'*$'\n\n' ]] && IFS= read -rt 60 line <&3; do
        out+=$line$'\n'
    done
    echo -n . >&4
    rest=$(timeout 60 cat <&3) || kill -KILL "$pid"
    wait "$pid"
    status=$?
    check 'the program goes on after SIGQUIT' test "$status:$rest:$(<errors)" = '0:went on:'
}

# shows NAME STATE PATTERN: about that thread's paragraph of the dump.
shows() {
    local paragraph=${out#*$'\n'\""$1"\" }
    check "the dump shows $1 as $2" matches "${paragraph%%$'\n\n'*}" "^#[0-9]+ .*State: $2.*$3"
}

line_of() {
    grep -nF "$1" "$root/tests/cli/programs/Faults.java" | cut -d: -f1
}

for options in '' --clock=virtual '--sched=fixed --cpus=1' '-Xmx256k Faults tangle full'; do
    read -ra words <<<"$options"
    [[ $options = *Faults* ]] || words+=(Faults tangle)
    dump_with "${words[@]}"
    check 'the dump has a heading' matches "$out" '^Full thread dump takt'
    shows main RUNNABLE 'at Faults.main.Faults.java:[0-9]+.*- locked (<0x[0-9a-f]+>) .a Faults.Fork'
    shows blocked BLOCKED "- waiting to lock ${BASH_REMATCH[1]:-none} "
    shows 'waiting\u000a\"twice\"' WAITING \
        "at Faults.waitForEver.Faults.java:$(line_of 'class.wait()').*- waiting on .*lang.Class"
    shows parked TIMED_WAITING 'at java.util.concurrent.locks.LockSupport.parkNanos'
    shows busy RUNNABLE 'at Faults.lambda'
    check 'with daemons and priorities' matches "$out" '"busy" #[0-9]+ daemon prio=1'
done

kilobytes() {
    awk -v name="$1:" '$1 == name { print $2 }' "/proc/$pid/status"
}
start -Xmx48m --lock-memory Faults spin
check '--lock-memory touches the heap' test "$(kilobytes VmRSS)" -ge $((48 * 1024))
check 'it locks it, or says that it cannot' \
    test "$(kilobytes VmLck)" -ge $((48 * 1024)) -o -n "$(grep 'will not lock' errors)"
end_with TERM
