# shellcheck shell=bash disable=SC2154
# Small traces that have a few events of every kind between them, plain, gzipped and cut short.
"$jdk/bin/javac" -encoding UTF-8 -cp "$build/takt-api.jar" -d classes \
    "$root/tests/report/programs/Troubles.java"
for trouble in monitor stuck burst leak logging; do
    "$build/takt" --clock=virtual -Xmx256k --trace=whole -cp classes Troubles $trouble 2>/dev/null
    jq -c '.traceEvents |= (group_by(.cat, .name, .args.missed) | map(.[:2] | .[]))' whole >$trouble
done
rm -r classes whole
gzip <monitor >gzipped
head -c 3000 burst >cut-short
