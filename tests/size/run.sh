#!/usr/bin/env bash
# Prints takt's footprint beside its targets. A miss is marked, but is no failure, since times and
# resident sizes depend on the machine. Run it through `make size`.
#
# BUILD and TAKT are as in tests/run-programs.sh. ROUNDS is the number of timed starts (50).
set -euo pipefail
export LC_ALL=C.UTF-8

here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
build=${BUILD:-$root/build}
takt=${TAKT:-$build/takt}
out=$build/size
jdk=$("$root/tools/setup/find-jdk.sh")
rounds=${ROUNDS:-50}

# row LABEL VALUE UNIT [most|least TARGET]: the value is an expression of awk's.
row() {
    awk -v label="$1" -v unit="$3" -v bound="${4:-}" -v target="${5:-}" "BEGIN { value = $2"'
        missed = bound == "most" ? value > target : bound == "least" && value < target
        printf "%-52s%9.1f %-5s%s%s\n", label, value, unit,
               bound ? "  at " bound " " target : "", missed ? "  MISSED" : "" }'
}

javac() {
    "$jdk/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -nowarn -d "$out/classes" "$@"
}

compile() {
    mkdir -p "$out/grown"
    javac -cp "$jars:$build/takt-api.jar" "$here"/*.java "$root"/tests/bench/{programs,support}/*.java
    if [ "$here/Grow.java" -nt "$out/classes/Members10.class" ]; then
        "$jdk/bin/java" -cp "$out/classes" Grow "$out/grown"
        javac "$out"/grown/*.java
    fi
}

measure_files() {
    strip -o "$out/takt" "$takt"
    row "machine code" "$(size -A "$takt" | awk '$1 == ".text" { print $2 }') / 1024" KB most 300
    row "stripped takt, with the class library" "$(wc -c <"$out/takt") / 1024" KB most 2048
}

measure_hello() {
    local heap=64 own peer
    [ "$("$takt" -Xmx64k -cp "$out/classes" Hello)" = Hello ] || heap=65536
    while [ "$("$takt" -Xmx$((heap / 2))k -cp "$out/classes" Hello 2>&1)" = Hello ]; do
        heap=$((heap / 2))
    done
    row "hello world: least heap, by halving" $heap KB most 64
    "$out/repeat" "$rounds" "$takt" -cp "$out/classes" Hello \
        -- "$jdk/bin/java" -Xint -cp "$out/classes" Hello >"$out/times"
    { read -ra own && read -ra peer; } <"$out/times"
    row "hello world: peak resident" "${own[2]}" KB most 3072
    row "  java -Xint" "${peer[2]}" KB
    row "hello world: from start to end" "${own[0]} / 1000" ms
    row "  java -Xint" "${peer[0]} / 1000" ms
    row "  takt is quicker by" "${peer[0]} / ${own[0]}" times least 20
}

measure_object() {
    local costs
    costs=$("$takt" -Xmx16m -cp "$out/classes" ObjectCost)
    row "object of two ints, with its handle" "${costs% *}" bytes most 24
    row "  with its share of a full heap's tables and pages" "${costs#* }" bytes
}

measure_translation() {
    local source code tables bytecode
    for source in $(grep -l '^// jars:' "$root"/tests/bench/programs/*.java); do
        "$takt" --stats="$out/stats.json" -cp "$out/classes$jars" "$(basename "$source" .java)" \
            >/dev/null
        jq -ec '.code | select(.bytecode_bytes > 0)' "$out/stats.json"
    done >"$out/code.json"
    code=$(jq -s 'map(.translated_bytes) | add' "$out/code.json")
    tables=$(jq -s 'map(.table_bytes) | add' "$out/code.json")
    bytecode=$(jq -s 'map(.bytecode_bytes) | add' "$out/code.json")
    row "translated code against bytecode, on the real jars" "$code / $bytecode" times most 4
    row "  with its tables" "($code + $tables) / $bytecode" times
}

# Linear growth gives 10, less hello world's share; caches and tables that double may add half.
measure_growth() {
    local label=$1 run=("$takt" -cp "$out/classes") base small large
    "$out/repeat" $((rounds / 5 + 1)) "${run[@]}" Hello -- "${run[@]}" "${2}1" \
        -- "${run[@]}" "${2}10" >"$out/times"
    { read -ra base && read -ra small && read -ra large; } <"$out/times"
    row "ten times the $label: load time" \
        "(${large[1]} - ${base[1]}) / (${small[1]} - ${base[1]})" times most 15
    row "ten times the $label: memory" \
        "(${large[2]} - ${base[2]}) / (${small[2]} - ${base[2]})" times most 15
}

jars=$("$root/tests/jar-path.sh" "$root"/tests/bench/programs/*.java)
compile
measure_files
measure_hello
measure_object
measure_growth classes Classes
measure_growth "method size" MethodSize
measure_growth "members of a class" Members
measure_translation
