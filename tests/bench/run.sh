#!/usr/bin/env bash
# Times the programs in tests/bench/programs on takt, `java -Xint` and `java -zero`. The VMs take
# turns, so that a change in the machine's load meets them all, and each keeps its best time.
#
#     tests/bench/run.sh [NAME]...
#
# BUILD, TAKT and TAKT_OPTIONS are as in tests/run-programs.sh. ROUNDS is the number of turns (3).
set -euo pipefail
export LC_ALL=C.UTF-8

here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
build=${BUILD:-$root/build}
classes=$build/bench
read -ra takt_options <<<"${TAKT_OPTIONS:-}"

stop() {
    echo "bench: $*" >&2
    exit 1
}

# run_on VM PROGRAM: prints a checksum and a time.
run_on() {
    case $1 in
    takt) "${TAKT:-$build/takt}" "${takt_options[@]}" -cp "$class_path" "$2" ;;
    *) "$jdk/bin/java" "$1" -cp "$class_path" "$2" ;;
    esac
}

# measure PROGRAM: prints its name and the best time on each VM.
measure() {
    local vm round result checksum micros agreed=''
    local -A best=()
    for ((round = 0; round < ${ROUNDS:-3}; round++)); do
        for vm in -Xint -zero takt; do
            result=$(run_on "$vm" "$1") || stop "$1 failed on $vm"
            read -r checksum micros <<<"$result"
            [ "$checksum" = "${agreed:=$checksum}" ] ||
                stop "$1 gives the checksum $checksum on $vm, but $agreed on -Xint"
            ((micros >= ${best[$vm]:-micros + 1})) || best[$vm]=$micros
        done
    done
    echo "$1 ${best[takt]} ${best[-Xint]} ${best[-zero]}"
}

jdk=$("$root/tools/setup/find-jdk.sh") || stop "JDK 17 not found; install openjdk-17-jdk-headless"
sources=("$here"/programs/*.java)
class_path=$classes$("$root/tests/jar-path.sh" "${sources[@]}")

chosen=()
IFS=", " read -ra names <<<"$*"
for wanted in "${names[@]}"; do
    match=$(basename -s .java "${sources[@]}" | grep -ixF -- "$wanted") ||
        stop "no program is called $wanted; there are $(basename -s .java "${sources[@]}" | xargs)"
    chosen+=("$match")
done
[ $# -gt 0 ] || mapfile -t chosen < <(basename -s .java "${sources[@]}")

"$jdk/bin/javac" -encoding UTF-8 -nowarn -cp "$class_path" -d "$classes" "${sources[@]}" \
    "$here"/support/*.java

printf '%-16s%10s%10s%10s%10s\n' program takt -Xint -zero speed-up
rows=
for program in "${chosen[@]}"; do
    row=$(measure "$program")
    rows+=$row$'\n'
    awk '{ printf "%-16s%7d ms%7d ms%7d ms%9.2fx\n", $1, $2 / 1e3, $3 / 1e3, $4 / 1e3,
                  ($3 < $4 ? $3 : $4) / $2 }' <<<"$row"
done
awk 'NF { logs += log(($3 < $4 ? $3 : $4) / $2); count++ }
     END { printf "%-46s%9.2fx\n", "geometric mean, against the faster of the two",
                  exp(logs / count) }' <<<"$rows"
