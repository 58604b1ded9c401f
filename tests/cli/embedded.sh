#!/usr/bin/env bash
# samples/embedded, built as its user would build it: from a copy, against an installed takt.
. "$(dirname "$0")/support/harness.sh"

top=$scratch/top
capture env -u MAKEFLAGS make -C "$root" -o all "BUILD=${BUILD:-build}" "PREFIX=$top" install
check 'takt installs' test "$status" = 0
export PATH=$top/bin:$PATH PKG_CONFIG_PATH=$top/lib/pkgconfig
cp "$root"/samples/embedded/{Makefile,host.c,Controller.java} .
javac=$("$root/tools/setup/find-jdk.sh")/bin/javac
capture env -u MAKEFLAGS make "JAVAC=$javac -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1"
check 'the sample builds' test "$status" = 0
rm -r classes

capture readelf -d oven
check 'it is static' matches "$out" 'no dynamic section'
capture nm oven
check 'it has its own classes' grep -qw app_image <<<"$out"
check 'the built-in library is left out' test "$(grep -cw library_blob <<<"$out")" = 0

capture ./oven virtual
for target in 120 180 90; do
    check "it holds the oven at $target" \
        matches "$out" "target $target: the oven is at $target, and lately averaged $target"
done
check 'the collector keeps up' matches "$status:$out" \
    '^0:.*900 readings kept, 0 denied; [1-9][0-9]* collections, 0 panics; at most [0-9]+ of 256 KB'
first=$out
capture ./oven virtual
check 'a virtual run repeats' test "$out" = "$first"

read -ra shared <<<"$(pkg-config --cflags --libs takt)"
cc host.c app.c "${shared[@]}" -o shared-oven
cc -shared -fPIC "$root/tests/embed/count_malloc.c" -o count_malloc.so
capture env "LD_LIBRARY_PATH=$top/lib" "LD_PRELOAD=$scratch/count_malloc.so" ./shared-oven
check 'it runs on the real clock' matches "$status:$out" '^0:running.*[1-9][0-9]* readings'
check 'nothing calls malloc once it is running' matches "$err" '^starting [1-9][0-9]*, running 0$'
