#!/usr/bin/env bash
# JNI: a native library and a host, both compiled against the JDK's jni.h, beside OpenJDK.
. "$(dirname "$0")/support/harness.sh"

jdk=$("$root/tools/setup/find-jdk.sh") || exit
sources=$root/tests/jni
short_run=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData)
ulimit -c 0

compile() {
    "${CC:-cc}" -std=c11 -D_GNU_SOURCE -Wall -Wextra -Werror -I"$root" -I"$jdk/include" \
        -I"$jdk/include/linux" "$@"
}

# agrees PROMISE COMMAND...: it prints $expected, and ends with $expected_status.
agrees() {
    capture "${@:2}"
    check "$1" test "$status:$out" = "$expected_status:$expected"
    diff <(echo "$expected") <(echo "$out") | head -n 20
}

# oracle STATUS COMMAND...
oracle() {
    capture "${@:2}"
    expected=$out
    expected_status=$1
    check 'OpenJDK gives a result' test "$status" = "$1" -a -n "$out"
}

check "the function table has the JDK's layout" compile -fsyntax-only "$sources/layout.c"

mkdir lib
"$jdk/bin/javac" "${short_run[@]/#/-J}" -d . "$sources"/*.java || exit
compile -shared -fPIC "$sources"/probe*.c -pthread -o lib/libprobe.so || exit
compile -shared -fPIC "$sources/beyond.c" -o lib/libbeyond.so || exit

probe=(-Djava.library.path="/no/such/folder:$scratch/lib" -cp . Probe)
oracle 0 "$jdk/bin/java" "${short_run[@]}" -Dfile.encoding=UTF-8 "${probe[@]}"
agrees 'every function behaves as in OpenJDK' "$takt" "${probe[@]}"
check 'ExceptionDescribe prints the trace' matches "$err" \
    '^Exception in thread "main" java.lang.NumberFormatException.*Probe.exceptions\(Native Method\)'
for options in --gc-stress '--gc-stress --roots=cache' '--gc-stress --gc=treadmill' --sched=fixed; do
    # shellcheck disable=SC2086
    agrees "the same with $options" "$takt" -Xmx4m $options "${probe[@]}"
done

prints 'java.lang.ClassCastException
denied null: class Beyond$NoNonCriticalMemoryException
module: class java.lang.UnsupportedOperationException
not a string: class java.lang.IllegalArgumentException
not an array: class java.lang.IllegalArgumentException
not a class: class java.lang.IllegalArgumentException
not a throwable: class java.lang.IllegalArgumentException
wrong receiver: class java.lang.IllegalArgumentException
null array: class java.lang.NullPointerException
null method: class java.lang.NoSuchMethodError' --deny=all -cp . Beyond "$scratch/lib/libbeyond.so"

# 400 MB pass through direct buffers, outside the heap. A sanitizer cannot run under a limit.
[[ ${CFLAGS:-} = *-fsanitize* ]] && limit=unlimited || limit=200000
capture bash -c 'ulimit -d "$0" && exec "$@"' "$limit" \
    "$takt" -Xmx8m -cp . Beyond "$scratch/lib/libbeyond.so" churn
check 'the memory of dead direct buffers is freed' matches "$status:$out" '^0:churned$'

capture env LD_LIBRARY_PATH="$scratch/lib" "$takt" -cp . Probe probe
check 'LD_LIBRARY_PATH is searched, and FatalError ends the process' \
    matches "$status:$err" '^134:FATAL ERROR in native method: on purpose'

echo 'not a library' >lib/libdamaged.so
run "${probe[@]}" damaged
check 'a damaged library is named' matches "$status:$err" '^1:.*UnsatisfiedLinkError: .*libdamaged.so: '
compile -shared -fPIC -x c - -o lib/libfuture.so <<<'int JNI_OnLoad(void) { return 0x7f0000; }'
run "${probe[@]}" future
check 'an unknown version is refused' matches "$status:$err" '^1:.*unsupported JNI version 0x007F0000'

compile -c "$sources/host.c" || exit
compile host.o -L"$jdk/lib/server" -Wl,-rpath,"$jdk/lib/server" -ljvm -o host-jvm || exit
read -ra extra <<<"${CFLAGS:-}"
compile host.o "${extra[@]}" -L"$build" -Wl,-rpath,"$build" -ltakt -o host-takt || exit
options=(-Djava.class.path=. -Dcolour=green -Xmx16m -Xss1m)
oracle 0 ./host-jvm start "${options[@]}"
agrees 'a host prints the same with libtakt' ./host-takt start "${options[@]}"
agrees 'and under stress' ./host-takt start "${options[@]}" --gc-stress
oracle 7 ./host-jvm quit "${options[@]}"
agrees 'System.exit reaches the exit hook' ./host-takt quit "${options[@]}"

capture ./host-takt start -Xunheard
check 'an unknown option is named' matches "$out:$err" 'create -1:takt: unknown option -Xunheard$'
for size in '' m 12q 12mb 99999999999999999999999; do
    capture ./host-takt start "-Xmx$size"
    check "-Xmx$size is refused" matches "$out:$err" "create -6:takt: bad size in option -Xmx$size$"
done
