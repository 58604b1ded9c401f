#!/usr/bin/env bash
# Times the programs in tests/bench/programs on takt, `java -Xint`, `java -zero` and OpenJDK's C1
# compiler. The VMs take turns, so that a change in the machine's load meets them all, and each
# keeps its best time. With no names it also compares two threads with one.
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

# run_on VM PROGRAM: a program prints a checksum and a time.
run_on() {
    case $1 in
    takt) "${TAKT:-$build/takt}" "${takt_options[@]}" -cp "$class_path" "${@:2}" ;;
    C1) "$jdk/bin/java" -XX:TieredStopAtLevel=1 -cp "$class_path" "$2" ;;
    *) "$jdk/bin/java" "$1" -cp "$class_path" "$2" ;;
    esac
}

# measure PROGRAM: prints its name and the best time on each VM.
measure() {
    local vm round result checksum micros agreed=''
    local -A best=()
    for ((round = 0; round < ${ROUNDS:-3}; round++)); do
        for vm in -Xint -zero C1 takt; do
            result=$(run_on "$vm" "$1") || stop "$1 failed on $vm"
            read -r checksum micros <<<"$result"
            [ "$checksum" = "${agreed:=$checksum}" ] ||
                stop "$1 gives the checksum $checksum on $vm, but $agreed on -Xint"
            ((micros >= ${best[$vm]:-micros + 1})) || best[$vm]=$micros
        done
    done
    echo "$1 ${best[takt]} ${best[-Xint]} ${best[-zero]} ${best[C1]}"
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
    "$here"/support/*.java "$here"/scaling/*.java

printf '%-16s%10s%10s%10s%10s%10s\n' program takt -Xint -zero C1 speed-up
rows=
for program in "${chosen[@]}"; do
    row=$(measure "$program")
    rows+="$row $(grep -c '^// jars:' "$here/programs/$program.java" || true)"$'\n'
    awk '{ printf "%-16s%7d ms%7d ms%7d ms%7d ms%9.2fx\n", $1, $2 / 1e3, $3 / 1e3, $4 / 1e3,
                  $5 / 1e3, ($3 < $4 ? $3 : $4) / $2 }' <<<"$row"
done

echo
echo "Speed-up is against the faster of -Xint and -zero."
awk 'function show(label, ratio) { printf "%-56s%9.2fx\n", label, ratio }
     NF { gain = ($3 < $4 ? $3 : $4) / $2
          logs += log(gain); behind += log($2 / $5); count++
          if ($6) { jar_logs += log(gain); jars++ }
          if (count == 1 || gain < worst) { worst = gain; slowest = $1 } }
     END { show("geometric mean", exp(logs / count))
           if (jars) show("geometric mean of the real jars", exp(jar_logs / jars))
           show("worst (" slowest ")", worst)
           show("C1 is quicker than takt by", exp(behind / count)) }' <<<"$rows"

if [ $# -eq 0 ]; then
    gains=$(run_on takt Scaling "${ROUNDS:-3}") || stop "Scaling failed on takt"
    read -r computing allocating <<<"$gains"
    printf '%-56s%9.2fx\n' "throughput of two threads against one, computing" "$computing" \
        "throughput of two threads against one, allocating" "$allocating"
fi
