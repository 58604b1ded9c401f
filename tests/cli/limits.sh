#!/usr/bin/env bash
# The limits of docs/limits.md. What is within one works; what is past it is refused by name, with
# little memory and time. FORM=full also starts the most threads that a VM can have.
. "$(dirname "$0")/support/harness.sh"
compile_programs

generator=$build/cli/extremes
support=$root/tests/programs/bytecode/support
if [ ! -d "$generator" ] || [ -n "$(find "$support" -newer "$generator/Extremes.class")" ]; then
    "$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 \
        -d "$generator" -sourcepath "$support" "$support/Extremes.java" || exit
fi

# Each run gets this much address space, and processor time. `capture` limits its wall time.
confined=(bash -c 'ulimit -v 600000 -t 20 && exec "$@"' confined "$takt")
megabyte=$((1024 * 1024))

# extreme KIND COUNT: writes such classes into the folder KIND-COUNT, and runs them.
extreme() {
    "$takt" -cp "$generator" Extremes "$1-$2" "$1" "$2" || exit
    capture "${confined[@]}" -cp "$1-$2" T
}

within() {
    extreme "$1" "$2"
    check "$2 $1 work" test "$status:$out:$err" = 0:ok:
}

# past KIND COUNT PATTERN
past() {
    extreme "$1" "$2"
    check "$2 $1 are refused" matches "$status:$out:$err" "^1::.*$3"
}

# survives PATTERN ARGUMENT...: Greedy catches the refusal, and goes on.
survives() {
    capture "${confined[@]}" -cp "$classes" "${@:2}"
    check "a program survives $1" matches "$status:$out:$err" "^0:.*$1.*goes on:\$"
}

within bytes $((64 * megabyte))
past bytes $((64 * megabyte + 1)) 'T.class: it is larger than 64 MB'
past bytes $((2000 * megabyte)) 'T.class: it is larger than 64 MB'
survives 'ClassFormatError.*larger than 64 MB' -Xmx128m Greedy define $((64 * megabyte + 1))

large=bytes-$((64 * megabyte + 1))
zip -qj1 large.jar "$large/T.class"
capture "${confined[@]}" -cp large.jar T
check 'a large entry is refused' is_refusal 'T.class in .*large.jar: it is larger than 64 MB'
survives 'T.class in .*large.jar is larger than 64 MB' Greedy load large.jar
survives 'T.class in .* is larger than 64 MB' Greedy load "$large"

# The directory now says that the entry has 1000 bytes, and inflating must stop there.
printf '\350\3\0\0' | dd of=large.jar bs=1 conv=notrunc status=none \
    seek=$(($(LC_ALL=C grep -aboP 'PK\x01\x02' large.jar | tail -n 1 | cut -d: -f1) + 24))
capture "${confined[@]}" -cp large.jar T
check 'an entry that understates its size is refused' is_refusal 'T.class in .*damaged'
survives 'longer than its stated size' Greedy load large.jar

capture "${confined[@]}" @<(yes -- -ea) Probe
check 'an endless argument file is refused' is_refusal 'larger than 16 MB'

within superclasses 1000
past superclasses 1001 'T has more than 1000 superclasses'
past superclasses 1500 'T has supertypes more than 1000 deep'
within deep-interfaces 1000
past deep-interfaces 1001 'T has supertypes more than 1000 deep'
within wide-interfaces 1000
past wide-interfaces 1001 'T has more than 1000 interfaces'

for kind in annotations annotation-arrays signature; do
    within $kind 256
    past $kind 257 'FormatError.*nested more than 256 deep'
done

within handlers 500
past handlers 3000 'VerifyError.*too complex'
within wide-jumps 100
past wide-jumps 15000 'VerifyError.*too complex'
within wide-calls 100
past wide-calls 15000 'VerifyError.*too complex'

survives StackOverflowError -Xss16k Greedy recursion
survives StackOverflowError -Xss32m Greedy recursion
survives StackOverflowError -Xss32m Greedy reflection
capture "${confined[@]}" -Xmx2g -cp "$classes" Greedy recursion
check 'a heap that the system cannot give is refused' is_refusal 'no memory for a heap'
capture "${confined[@]}" -Xss1g -cp "$classes" Greedy recursion
check 'and so is a stack' is_refusal 'no memory'

survives '[1-9][0-9]+ threads, then .*OutOfMemoryError: unable to create native' Greedy threads
if [ "${FORM:-}" = full ]; then
    run -Xss16k -cp "$classes" Greedy threads
    check 'threads have a limit' matches "$status:$out" '^0:163[78][0-9] threads.*16384.*goes on$'
fi
