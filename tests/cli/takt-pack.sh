#!/usr/bin/env bash
# takt-pack, and --eager, which finds what is reachable in the same way.
. "$(dirname "$0")/support/harness.sh"

"$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 \
    -cp "$build/takt-api.jar" -d classes "$root"/tests/embed/{Varied,Reflected,Greeter,Scoped}.java || exit

pack() {
    capture "$build/takt-pack" "$@"
}

# pack_refuses PATTERN ARGUMENT...
pack_refuses() {
    pack "${@:2}"
    check "refuses with $1" matches "$status:$out:$err" "^2::takt-pack: .*$1"
}

run -cp classes Varied
expected=$out
check 'the program runs unpacked' matches "$status:$expected" '^0:Point.*42$'

pack -cp classes Varied -o app.c --list
check 'nested classes are packed' matches "$status:$out" '^0:.* Varied[$]Point'
check 'unused ones are not' test -z "$(grep -E ' (Reflected|Greeter|java/net/Socket|.*Finalizer)$' <<<"$out")"
pack --class-path=classes Varied --keep Reflected --with-main --name packed -o app.c
read -ra extra <<<"${CFLAGS:-}"
check 'the C compiles without a warning' cc -std=c11 -Wall -Wextra -Werror "${extra[@]}" \
    "-I$root/vm/include" app.c "$build/libtakt.a" -Wl,--gc-sections -lffi -lz -lm -o app
mv classes away
capture ./app
check 'packed, it prints the same with no class files' test "$status:$out" = "0:$expected"
mv away classes

pack -cp classes Scoped --with-main -o scoped.c
cc "${extra[@]}" "-I$root/vm/include" scoped.c "$build/libtakt.a" -lffi -lz -lm -o scoped
capture ./scoped
check 'scopes and finalisers work packed' test "$status:${out//$'\n'/ }" = '0:refused finalised finalised'

pack -cp classes Greeter -o one.bin
pack -cp classes Greeter -o two.bin
check 'packing repeats exactly' cmp one.bin two.bin
pack_refuses 'could not find the class Absent' -cp classes Greeter --keep Absent -o one.bin
pack_refuses 'name a class' -cp classes Greeter
pack_refuses 'must follow -o' Greeter -o
pack_refuses 'unknown option --small' --small Greeter -o a.c
pack_refuses 'must end in .c or .bin' -cp classes Greeter -o classes/Greeter.class
pack_refuses 'cannot be the name' -cp classes Greeter --name 'a[]' -o a.c
pack_refuses 'cannot write nowhere/a.c' -cp classes Greeter -o nowhere/a.c
mkdir bad
head -c 100 classes/Greeter.class >bad/Greeter.class
cp classes/Greeter.class bad/Other.class
pack_refuses 'truncated' -cp bad Greeter -o one.bin
pack_refuses 'Other holds Greeter' -cp bad Other -o one.bin
check 'a failure leaves the output as it was' cmp one.bin two.bin

# What the VM's C code names must be in vm/reach/roots.c, or an image would lack it.
sources=$(find "$root/vm" \( -name '*.[ch]' -o -name '*.inc' \) ! -path '*/reach/*' -exec cat {} +)
raised=$(grep -Eo '"(javax?|takt)/[A-Za-z/]+(Exception|Error)"' <<<"$sources")
called=$(tr -s '\n ' ' ' <<<"$sources" | grep -Eo 'call_library\([^,]*, [^,]*, "[a-zA-Z]+"' |
    sed 's/.* "//; s/"/(/')
check 'the VM raises exceptions and calls the library' test -n "$raised" -a -n "$called"
out=$(sort -u <<<"$raised"$'\n'"$called" | while read -r name; do
    grep -qF "$name" "$root/vm/reach/roots.c" || echo "$name"
done)
check 'vm/reach/roots.c lists them all' test -z "$out"

# The classes that are loaded after the first line of output, apart from those made for call sites.
late_classes() {
    "$takt" -verbose:class "$@" -cp classes Varied 2>&1 | sed -n '/^Point/,$p' |
        grep '^\[class\]' | grep -vF '$$' | cut -d' ' -f2 | xargs
}
prints "$expected" --eager -cp classes Varied
check 'classes are usually loaded late' matches "$(late_classes)" java.util.TreeMap
out=$(late_classes --eager)
check '--eager leaves only what reflection loads' \
    matches "$out" '^(Varied[$]Unit |[^ ]*[$]Proxy0 |java.lang.annotation.[A-Za-z]+ )*Reflected$'
rm 'classes/Varied$Point.class'
run --eager -cp classes Varied
check '--eager leaves a missing class to its first use' matches "$status:$err" \
    '^1:Exception in thread "main" java.lang.NoClassDefFoundError: Varied[$]Point'
