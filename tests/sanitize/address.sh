#!/usr/bin/env bash
# Runs tests on the build with AddressSanitizer and UndefinedBehaviorSanitizer, which end a run at
# their first finding. `make test-address` makes that build.
#
#     tests/sanitize/address.sh [short]
#
# In full it runs the C suites, every Java program, random programs, and the command lines that
# feed files to the tools. The short form runs every eighth Java program. BUILD is the ordinary
# build's folder, whose compiled programs and OpenJDK results are used again.
set -u
shopt -s nullglob
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
sanitized=$build/address
findings=$sanitized/findings
status=0

# The others limit address space, measure memory, or link the library into programs of their own.
command_lines=(argfiles class-path failed-start options stats takt-check takt-sweep trace)

rm -rf "$findings"
mkdir -p "$findings"
# A huge request is an OutOfMemoryError. The tools exit without freeing; the C suites count leaks.
export ASAN_OPTIONS="allocator_may_return_null=1 detect_leaks=0 log_path=$findings/run"
export UBSAN_OPTIONS="print_stacktrace=1 log_path=$findings/run"
export TAKT=$sanitized/takt TIMEOUT=${TIMEOUT:-600} CK_TIMEOUT_MULTIPLIER=10

cd "$root/tests/programs" || exit
# Restarts measures the resident size, which the sanitizer's hold on freed memory adds to.
mapfile -t programs < <(printf '%s\n' */*.java | grep -vx applications/Restarts.java)
cd "$root" || exit
if [ "${1:-}" = short ]; then
    mapfile -t programs < <(printf '%s\n' "${programs[@]}" | awk 'NR % 8 == 0')
fi
BUILD=$build tests/run-programs.sh "${programs[@]}" | grep -av '^ok'
[ "${PIPESTATUS[0]}" -eq 0 ] || status=1

if [ "${1:-}" != short ]; then
    BUILD=$build tests/random/run.sh 1 5 || status=1
    for name in "${command_lines[@]}"; do
        BUILD=$sanitized "tests/cli/$name.sh" || status=1
    done
    for suite in "$sanitized"/tests/unit/*_test; do
        BUILD=$sanitized "$suite" || status=1
    done
fi

for finding in "$findings"/*; do
    if grep -qE 'ERROR|runtime error' "$finding"; then
        cat "$finding"
        status=1
    fi
done
exit $status
