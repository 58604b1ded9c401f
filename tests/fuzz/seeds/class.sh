# shellcheck shell=bash disable=SC2154
# The classes of the language tests, and the safe and unsafe classes of the bytecode tests.
classes=$(mktemp -d)
trap 'rm -rf "$classes"' EXIT
programs=$root/tests/programs
for area in lang bytecode; do
    mapfile -t sources < <(find "$programs/$area" -name '*.java')
    "$jdk/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -g -nowarn -encoding UTF-8 \
        -cp "$build/takt-api.jar$("$root/tests/jar-path.sh" "${sources[@]}")" \
        -d "$classes/$area" "${sources[@]}"
done
find "$classes/lang" -name '*.class' -size -12k -exec cp {} . \;
for program in $(grep -l 'Scenario\.runAll' "$programs"/bytecode/*.java); do
    "$build/takt" -Dseeds=. -cp "$classes/bytecode" "$(basename "$program" .java)" >/dev/null
done
