#!/usr/bin/env bash
# Runs the experiments of Robertz's chapter 6 and of El Desokey et al. on the virtual clock, and
# prints their figures. Each run leaves NAME.json, NAME.stats.json and NAME.trace.json in the output
# folder, and each experiment a page made by the takt-report that lies beside TAKT.
#
#     tests/experiments/run.sh TAKT CLASS-FOLDER OUTPUT-FOLDER
set -euo pipefail
[ $# -eq 3 ] || { echo "usage: $0 TAKT CLASS-FOLDER OUTPUT-FOLDER" >&2 && exit 2; }
takt=$1
classes=$2
output=$3
here=$(dirname "$0")
mkdir -p "$output"

# measure CLASS FILTER NAME WORD...: words with a dash are takt's options, the rest the program's.
measure() {
    local stem=$output/$3 figures word options=() settings=()
    for word in "${@:4}"; do
        [[ $word = -* ]] && options+=("$word") || settings+=("$word")
    done
    figures=$("$takt" --clock=virtual -Xmx512k --stats="$stem.stats.json" \
        --trace="$stem.trace.json" "${options[@]}" -cp "$classes" "$1" "${settings[@]}")
    jq -sc -f "$here/$2" - "$stem.stats.json" "$stem.trace.json" <<<"$figures" >"$stem.json"
}

experiment() {
    measure Experiment figures.jq "$@"
}

# report PAGE NAME [NAME]
report() {
    local name traces=()
    for name in "${@:2}"; do
        traces+=("$output/$name.trace.json")
    done
    "$takt-report" "${traces[@]}" -o "$output/$1.html"
}

# compare_path NAME IDEAL
compare_path() {
    local figures
    figures=$(jq -c --slurpfile ideal "$output/$2.json" -f "$here/deviation.jq" "$output/$1.json")
    echo "$figures" >"$output/$1.json"
}

row() {
    printf '  %-24s' "$1"
    printf ' %16s' "${@:2}"
    echo
}

# table TITLE 'FIGURE...' NAME...
table() {
    local figures name values
    read -ra figures <<<"$2"
    printf '\n%s\n' "$1"
    row '' "${figures[@]}"
    for name in "${@:3}"; do
        mapfile -t values < <(jq -c '.[$ARGS.positional[]]
            | if type == "number" then . * 100 | round / 100 else . end' \
            "$output/$name.json" --args "${figures[@]}")
        row "$name" "${values[@]}"
    done
}

fast=(--cpu-speed=2m live=8000 hertz=100 seconds=12)
steady=("${fast[@]}" entry=700)
bursty=("${fast[@]}" entry=300 burst=40000)
traditional=(--gc-schedule=allocation --gc-priority=10)
experiment allocation-steady "${steady[@]}" "${traditional[@]}"
experiment allocation-bursts "${bursty[@]}" "${traditional[@]}"
experiment time-steady "${steady[@]}" --gc-cycle=1s
experiment time-bursts "${bursty[@]}" --gc-cycle=1s
table '(a) Bursts of allocation' 'longest_pause_ms densest_gc_ms jitter_ms misses' \
    allocation-steady allocation-bursts time-steady time-bursts
report a-bursts allocation-bursts time-bursts

experiment time-steady-edf "${steady[@]}" --gc-cycle=1s --sched=edf
table '(b) Fixed priorities and EDF' 'idle_in_cycles deadline_used cycle_misses misses' \
    time-steady time-steady-edf
report b-edf time-steady time-steady-edf

experiment tuned --cpu-speed=2m live=8000 hertz=20,100,20 entry=3000 --sched=edf
table '(c) The tuned cycle at 20, 100 and 20 Hz' 'cycle_ms cycles panics misses' tuned
report c-tuned tuned

slow=(--cpu-speed=500k live=10000 hertz=50 seconds=30)
overloaded=("${slow[@]}" entry=3700 pixels=420)
experiment overload-critical "${overloaded[@]}"
experiment overload-noncritical "${overloaded[@]}" noncritical
table '(d) More logging than the processor can take' \
    'ball_held seconds starved_s log_share misses' overload-critical overload-noncritical
report d-overload overload-critical overload-noncritical

experiment ideal "${slow[@]}" path=1500 entry=0 --gc-cycle=2s
for seconds in 2 3; do
    logging=("${slow[@]}" path=1500 entry=3000 "--gc-cycle=${seconds}s")
    experiment "cycle-${seconds}s-critical" "${logging[@]}"
    experiment "cycle-${seconds}s-noncritical" "${logging[@]}" noncritical
    compare_path "cycle-${seconds}s-critical" ideal
    compare_path "cycle-${seconds}s-noncritical" ideal
done
table '(e) More logging than the cycle time allows' 'ball_held error_mm deviation_mm panics' \
    cycle-{2,3}s-{critical,noncritical}
report e-cycle-time cycle-2s-critical cycle-2s-noncritical

served() {
    measure ServerExperiment server-figures.jq "$@" --cpu-speed=20m -Xmx2m --gc=copying \
        --gc-schedule=server --gc-priority=9 --gc-threshold=650k
}
served single-ds --gc-server=deferrable --gc-capacity=1ms/4ms
served single-ss --gc-server=sporadic --gc-capacity=1ms/4ms
served apart-ds-ds --gc-server=deferrable --gc-capacity=0.8ms/4ms deferrable
for collector in deferrable sporadic; do
    for jobs in deferrable sporadic; do
        served "sharing-${collector:0:1}s-${jobs:0:1}s" --gc-server=$collector \
            --gc-capacity=0.8ms/4ms $jobs sharing
    done
done
table '(f) Servers for the collector and for aperiodic jobs' \
    'peak_kb gc_work_ms gc_mean_ms gc_worst_ms job_ms misses' \
    single-{ds,ss} apart-ds-ds sharing-{ds,ss}-{ds,ss}
report f-servers single-ds sharing-ds-ds

printf '\nThe reports and the traces are in %s.\n' "$output"
