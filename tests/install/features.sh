#!/usr/bin/env bash
# $TAKT was built without JNI, sockets and jars. $BUILD has the whole one.
. "$(dirname "$0")/../cli/support/harness.sh"

jdk=$("$root/tools/setup/find-jdk.sh") || exit
"$jdk/bin/javac" -J-XX:TieredStopAtLevel=1 -d . "$root/tests/install/Needs.java" || exit
zip -q needs.jar Needs.class
cc -shared -x c /dev/null -o libempty.so || exit

prints 42 Needs nothing
prints 'this takt was built without JNI (WITH_JNI=no)' Needs jni "$scratch/libempty.so"
prints 'this takt was built without sockets (WITH_SOCKETS=no)' Needs sockets
refuses 'needs.jar: this takt was built without jars' -cp needs.jar Needs nothing
refuses 'needs.jar: this takt was built without jars' -jar needs.jar

imports() {
    nm -D --undefined-only "$1" | grep -Ecw 'dlopen|socket'
}
check 'it calls neither dlopen nor socket' test "$(imports "$takt"):$(imports "$build/takt")" = 0:2

takt=$build/takt
prints 42 -cp needs.jar Needs jni "$scratch/libempty.so"
prints 42 Needs sockets
