#!/usr/bin/env bash
# What signals do to the launcher, and what --lock-memory does to its process.
. "$(dirname "$0")/support/harness.sh"

cat >Waits.java <<'END'
public class Waits {
    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            System.out.println("hook");
            while (args.length > 0) {}
        }));
        System.out.println("ready");
        while (true) {}
    }
}
END
"$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 \
    Waits.java || exit
mkfifo lines

# start ARGUMENT...: sets $pid, and returns when the program is ready. Its output is on file 3.
start() {
    env --default-signal "$takt" "$@" >lines 2>errors &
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
    start "--stats=$signal.json" Waits
    end_with "$signal"
    check "SIG$signal runs the hooks" test "$status:$out" = "$((128 + $(kill -l "$signal"))):hook"
    check 'and the statistics are written' test "$(jq -r '.threads[0].name' "$signal.json")" = main
done

start --stats=twice.json Waits stuck
kill -TERM "$pid"
read -rt 60 _ <&3
end_with INT
check 'a second signal does not wait for a hook' test "$status" = 130
check 'and the statistics are still written' test "$(jq -r '.threads[0].name' twice.json)" = main

kilobytes() {
    awk -v name="$1:" '$1 == name { print $2 }' "/proc/$pid/status"
}
start -Xmx48m --lock-memory Waits
check '--lock-memory touches the heap' test "$(kilobytes VmRSS)" -ge $((48 * 1024))
check 'it locks it, or says that it cannot' \
    test "$(kilobytes VmLck)" -ge $((48 * 1024)) -o -n "$(grep 'will not lock' errors)"
end_with TERM
