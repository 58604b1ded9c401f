#!/usr/bin/env bash
# Plans seeded random task sets, and runs each that takt-plan accepts as periodic Java threads on
# the virtual clock, with the options that it printed.
#
#     tests/plan/run.sh FIRST_SEED LAST_SEED
#
# COLLECTORS and SCHEDULERS choose among the settings. ENOUGH ends each after that many accepted
# sets, and MOST_JOBS shortens the runs. SPOIL adds takt options, to show that a wrong plan is
# noticed. The files of a run that fails are kept in $BUILD/plan/failed/.
set -u
here=$(cd "$(dirname "$0")" && pwd)
build=$(realpath -m "${BUILD:-$here/../../build}")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

SHAPES=(TINY MIXED AWKWARD WHOLE)
LARGEST_OBJECTS=(16 232 528 1000000)

# draw LOW HIGH: sets $drawn. $RANDOM would differ between versions of bash.
draw() {
    state=$(((state * 48271) % 2147483647))
    drawn=$(($1 + state / 16 % ($2 - $1 + 1)))
}

one_in() {
    draw 1 "$1"
    ((drawn == 1))
}

# Times are in microseconds. A slow processor gets longer ones, and so as many bytecodes.
write_task() {
    local index=$1 share=$2 period wcet alloc deadline='' consumer='' noncritical='' shape
    draw 1000 1999 && period=$drawn
    draw 0 4 && period=$((period << drawn))
    $harmonic && period=$((1000 << drawn))
    wcet=$((period * share / 1000 + 20))
    draw 0 3 && shape=$drawn
    # No job can allocate more than a byte for every three bytecodes, and most do far less.
    draw 0 "$appetite" && alloc=$((wcet * drawn / 4))
    alloc=$((alloc > 40000 ? 40000 : alloc))
    one_in 10 && alloc=0
    one_in 4 && draw 60 150 && deadline=$((period * drawn / 100 * slowness))us
    one_in 5 && draw 1 "$count" && consumer=t$drawn
    $uses_noncritical && one_in 2 && noncritical=$((alloc * 2 / 3)) && alloc=$((alloc / 3))
    period=$((period * slowness))us wcet=$((wcet * slowness))us
    echo "t$index,$period,$wcet,$alloc,$deadline,$consumer,$noncritical"
    shapes+=" ${SHAPES[shape]}"
    largest=$((LARGEST_OBJECTS[shape] > largest ? LARGEST_OBJECTS[shape] : largest))
}

# Writes tasks.csv, and sets $shapes and $call. Half of the sets get the smallest heap that the
# planner accepts, where memory and processor time are both at their limit.
generate() {
    state=$(cksum <<<"$1")
    state=$((${state%% *} % 2147483646 + 1))
    local count load live weights=() total=0 largest=0 harmonic=false uses_noncritical=false
    local slowness=1 appetite i
    draw 1 8 && count=$drawn
    draw 300 1000 && load=$drawn
    draw 2 7 && appetite=$((drawn * drawn))
    draw 4 160 && live=$drawn
    draw 0 3 && shapes=${SHAPES[drawn]}
    one_in 3 && harmonic=true
    one_in 4 && uses_noncritical=true
    call=("--live=${live}k")
    one_in 3 && slowness=10 && call+=(--cpu-speed=10m)
    for ((i = 1; i <= count; i++)); do
        draw 10 100 && weights[i]=$drawn && total=$((total + drawn))
    done
    echo name,period,wcet,alloc,deadline,consumer,non-critical >tasks.csv
    for ((i = 1; i <= count; i++)); do
        write_task "$i" $((load * weights[i] / total)) >>tasks.csv
    done
    one_in 2 && draw 100 2000 && call+=("--heap=$((live + drawn))k")
    one_in 2 && call+=("--largest-object=$largest")
    draw 1 10
    ((drawn == 1)) && call+=(--roots=cache)
    ((drawn == 2)) && call+=("--narrow=timer:$((2 * slowness))ms")
}

# Sets $cycles and $problems.
run_plan() {
    local options arguments
    { read -ra options && read -ra arguments; } < <(
        jq -r --arg shapes "$shapes" --argjson most_jobs "${MOST_JOBS:-4000}" \
            -f "$here/arguments.jq" plan.json)
    # shellcheck disable=SC2206
    local command=("$build/takt" "${options[@]}" ${SPOIL:-} --clock=virtual --stats=stats.json
        -cp "$build/plan/classes" Planned "${arguments[@]}")
    echo "${command[*]}" >command
    cycles=0
    if ! timeout -k 2 120 "${command[@]}" >responses.json 2>errors || [ -s errors ]; then
        problems="the run failed: $(head -n 1 errors)"
    elif problems=$(jq -nr -f "$here/judge.jq" plan.json stats.json responses.json 2>&1); then
        cycles=${problems%%$'\n'*}
        problems=${problems#"$cycles"}
    fi
}

report_failure() {
    local kept=$build/plan/failed/$collector-$scheduler-$seed
    echo "FAIL  seed $seed, ${call[*]}: ${problems//$'\n'/; }"
    [ -n "${SPOIL:-}" ] || { mkdir -p "$kept" && cp ./* "$kept"; }
    failed=$((failed + 1))
}

accepted=0 refused=0 collected=0 failed=0
collectors=${COLLECTORS:-mark-compact treadmill copying}
for collector in $collectors; do
    for scheduler in ${SCHEDULERS:-edf fixed deferrable sporadic}; do
        choice=--sched=$scheduler
        [[ $scheduler = edf || $scheduler = fixed ]] || choice=--gc-server=$scheduler
        accepted_before=$accepted
        for ((seed = $1; seed <= $2 && accepted - accepted_before < ${ENOUGH:-$2}; seed++)); do
            generate "$collector $scheduler $seed"
            call+=("--gc=$collector" "$choice")
            "$build/takt-plan" --json "${call[@]}" tasks.csv >plan.json
            case $? in
            0) accepted=$((accepted + 1)) && run_plan && collected=$((collected + cycles)) ;;
            1) refused=$((refused + 1)) problems='' ;;
            *) problems='takt-plan failed' ;;
            esac
            [ -z "$problems" ] || report_failure
        done
        echo "$collector $scheduler: $((accepted - accepted_before)) accepted"
    done
done
echo "$accepted accepted and run, with $collected cycles; $refused refused; $failed failed"
((failed == 0 && accepted > 0))
