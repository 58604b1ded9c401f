#!/usr/bin/env bash
# Runs tests/programs/races on a takt that was built with ThreadSanitizer, which ends a run at its
# first finding. `make test-threads` builds it.
#
#     tests/sanitize/races.sh [short]
#
# The short form runs each setting with one collector, in turn. BUILD, JOBS and TIMEOUT are
# as in run-programs.sh.
set -u
shopt -s nullglob
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
takt=$build/threads/takt
findings=$build/threads/findings

settings=(
    '--gc-schedule=tax-and-spend --gc-threads=3 --roots=cache --narrow=timer:1ms'
    '--gc-threads=2 --sched=fixed --cpus=3'
    '--gc-stress --gc-threads=2'
)
[ "${1:-}" = short ] || settings+=(
    '--gc-schedule=time-triggered'
    '--gc-schedule=tax-and-spend --gc-threads=0 --tax-clock=wall'
    '--gc-schedule=tax-and-spend --gc-threads=2 --sched=edf --cpus=2 --roots=cache --narrow=switch'
    '--gc-schedule=semi-concurrent --roots=cache --stats=stats.json --trace=trace.json'
    '--gc-schedule=allocation'
    '--gc-schedule=server'
    '--gc-schedule=server --gc-server=sporadic --sched=fixed --cpus=2'
    '--gc-schedule=tax-and-spend --clock=virtual --cpus=2'
)
read -ra collectors < <("$takt" --help | sed -n 's/^ *--gc=[^:]*: //p' | tr -d ,)
if [ ${#collectors[@]} -eq 0 ]; then
    echo "races.sh: $takt does not list its collectors; run make test-threads" >&2
    exit 2
fi

# The sanitizer spins on locks of its own, so real-time threads could starve a lock's holder.
ulimit -r 0
without_real_time=(setpriv --inh-caps -sys_nice --bounding-set -sys_nice)
"${without_real_time[@]}" true 2>/dev/null || without_real_time=()

rm -rf "$findings"
mkdir -p "$findings"
# The launcher ends the process without joining the threads that have ended.
export TSAN_OPTIONS="halt_on_error=1 atexit_sleep_ms=0 report_thread_leaks=0 log_path=$findings/run"
status=0
for number in "${!settings[@]}"; do
    chosen=("${collectors[@]}")
    [ "${1:-}" != short ] || chosen=("${collectors[number % ${#collectors[@]}]}")
    for collector in "${chosen[@]}"; do
        options="--gc=$collector ${settings[number]}"
        echo "$options"
        BUILD=$build TAKT=$takt TAKT_OPTIONS=$options \
            "${without_real_time[@]}" "$root/tests/run-programs.sh" races | grep -v '^ok'
        [ "${PIPESTATUS[0]}" -eq 0 ] || status=1
    done
done
for finding in "$findings"/*; do
    cat "$finding"
    status=1
done
exit $status
