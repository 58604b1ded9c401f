#!/usr/bin/env bash
# Runs a load for a long time under each collector, side by side, and fails if memory or pauses
# grow or a counter wraps. Samples and statistics stay in $OUTPUT ($BUILD/soak).
#
#     tests/soak/run.sh week HOURS        virtual hours
#     tests/soak/run.sh churn SECONDS     real seconds
#
# BUILD, TAKT and TAKT_OPTIONS are as in run-programs.sh.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
takt=${TAKT:-$build/takt}
output=${OUTPUT:-$build/soak}
read -ra options <<<"${TAKT_OPTIONS:-}"

stop() {
    echo "soak/run.sh: $*" >&2
    exit 2
}

[[ $# = 2 && $2 =~ ^[1-9][0-9]*$ ]] || stop "give week HOURS or churn SECONDS"
case $1 in
week) load=(--clock=virtual --cpu-speed=40k -Xmx1m Week) limit=$((120 + 60 * $2)) ;;
churn) load=(-Xmx12m Churn) limit=$((120 + 2 * $2)) ;;
*) stop "there is no load named $1" ;;
esac
read -ra collectors < <("$takt" --help | sed -n 's/^ *--gc=[^:]*: //p' | tr -d ,)
[ ${#collectors[@]} -gt 0 ] || stop "$takt does not list its collectors; run make soak"

# soak COLLECTOR STEM LENGTH
soak() {
    rm -f "$2.stats.json"
    timeout -k 10 "$limit" "$takt" --gc="$1" --stats="$2.stats.json" "${options[@]}" \
        -cp "$build/soak/classes" "${load[@]}" "$3" >"$2.samples.json" ||
        echo "FAIL exit status $?"
    jq -rs --slurpfile stats "$2.stats.json" -f "$root/tests/soak/judge.jq" "$2.samples.json" ||
        echo "FAIL the results cannot be read"
}

mkdir -p "$output"
for collector in "${collectors[@]}"; do
    soak "$collector" "$output/$1-$collector" "$2" >"$output/$1-$collector.txt" &
done
wait

failed=0
for collector in "${collectors[@]}"; do
    echo "$1 under $collector"
    sed 's/^/    /' "$output/$1-$collector.txt"
    grep -q ^FAIL "$output/$1-$collector.txt" && failed=$((failed + 1))
done
echo "$1: $((${#collectors[@]} - failed)) passed, $failed failed"
[ $failed -eq 0 ]
