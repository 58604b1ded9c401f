#!/usr/bin/env bash
# Generates random Java programs, and demands that takt prints for them what OpenJDK prints.
#
#     tests/random/run.sh FIRST_SEED COUNT
#
# A seed always gives the same program. The sources of a batch that fails stay in $BUILD/random.
# BUILD, TAKT and TAKT_OPTIONS are as in run-programs.sh.
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
takt=${TAKT:-$build/takt}
tools=$build/random/tools
batch_size=25
passed=0
failed=0

# The virtual clock and the root cache change what the translator emits. Under stress in a small
# heap, a reference that a stack map lacks is soon freed, and one too many is soon followed.
variants=(
    ''
    '--gc-stress -Xmx512k --gc=mark-compact'
    '--gc-stress -Xmx512k --gc=treadmill --clock=virtual'
    '--gc-stress -Xmx1m --gc=copying --roots=cache'
)

stop() {
    echo "random/run.sh: $*" >&2
    exit 2
}

java() {
    "$jdk/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData "$@"
}

# run_batch FIRST_SEED COUNT
run_batch() {
    local folder=$build/random/from-$1 failed_before=$failed variant options
    local program=(-cp "$tools:$folder/classes" support.Kit "$1" "$2")
    rm -rf "$folder"
    java -cp "$tools" Generate "$folder" "$1" "$2" || stop "the generator failed"
    java -Xint "${program[@]}" >"$folder/expected" || stop "OpenJDK fails in $folder"
    for variant in "${variants[@]}"; do
        read -ra options <<<"${TAKT_OPTIONS:-} $variant"
        if timeout -k 2 $((60 + 5 * $2)) "$takt" "${options[@]}" "${program[@]}" \
            >"$folder/actual" && cmp -s "$folder/expected" "$folder/actual"; then
            passed=$((passed + $2))
            continue
        fi
        failed=$((failed + 1))
        echo "FAIL  $takt ${options[*]} ${program[*]}"
        diff -U0 --label OpenJDK --label takt "$folder/expected" "$folder/actual" | head -n 8
    done
    [ $failed -gt $failed_before ] || rm -rf "$folder"
}

[[ $# = 2 && $1 =~ ^(0|[1-9][0-9]*)$ && $2 =~ ^[1-9][0-9]*$ ]] ||
    stop "give the first seed and the number of programs"
jdk=$("$root/tools/setup/find-jdk.sh") || stop "JDK 17 not found; install openjdk-17-jdk-headless"
[ -f "$tools/Generate.class" ] || stop "the generator is not built; run make test-random"

for ((seed = $1; seed < $1 + $2; seed += batch_size)); do
    left=$(($1 + $2 - seed))
    run_batch $seed $((left < batch_size ? left : batch_size))
done
echo "random programs: $passed passed, $failed failed"
[ $failed -eq 0 ]
