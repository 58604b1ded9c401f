# shellcheck shell=bash
# The harness, with Timed on the class path. Unlike the other programs, it needs the takt package.
. "$(dirname "${BASH_SOURCE[0]}")/harness.sh"

timed_source=$root/tests/cli/support/Timed.java
export CLASSPATH=$build/cli/timed
if [ ! "$CLASSPATH/Timed.class" -nt "$timed_source" ]; then
    "$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 \
        -encoding UTF-8 -cp "$build/takt-api.jar" -d "$CLASSPATH" "$timed_source" || exit
fi
