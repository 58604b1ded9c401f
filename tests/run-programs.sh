#!/usr/bin/env bash
# Runs the Java programs under tests/programs on OpenJDK 17 and on takt, and demands the same
# standard output and exit status. docs/testing.md lists the comment lines that a program may use.
#
#     tests/run-programs.sh [AREA[/Name]]...
#
# BUILD         the output folder (build)
# TAKT          the binary under test ($BUILD/takt)
# TAKT_OPTIONS  options for every run of it
# JOBS          programs at a time (2)
# TIMEOUT       seconds for each run (60)
set -u
shopt -s nullglob globstar

root=$(cd "$(dirname "$0")/.." && pwd)
programs=$root/tests/programs
build=$(realpath -m "${BUILD:-$root/build}")
takt=$(realpath -ms "${TAKT:-$build/takt}")
api=$build/takt-api.jar
stressed_areas=" lang threads memory regions "
short_run=(-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData)
export LC_ALL=C.UTF-8 TZ=UTC
unset CLASSPATH JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS

stop() {
    echo "run-programs: $*" >&2
    exit 2
}

# settings KEY FILE...: the value of each "// KEY:" line.
settings() {
    sed -n "s|^// $1: *||p" "${@:2}"
}

jar_path() {
    "$root/tests/jar-path.sh" "$@"
}

is_current() {
    [ -f "$1" ] && [ "$(<"$1")" = "$2" ]
}

# record PASS|FAIL TITLE [DETAILS]
record() {
    echo "$1" >>"$results"
    if [ "$1" = PASS ]; then
        echo "ok    $2"
    else
        printf 'FAIL  %s\n%s\n' "$2" "$(cut -c1-200 <<<"$3" | sed 's/^/      /')"
    fi
}

compile_area() {
    local area=$1 out=$build/programs/$1 sources version messages
    mapfile -t sources < <(find "$programs/$area" -name '*.java' | sort)
    version=$(cksum "${sources[@]}" "$api" | cksum)
    is_current "$out/classes.version" "$version" && return
    rm -rf "$out/classes" "$out/classes.version"
    mkdir -p "$out/classes"
    if ! messages=$("$jdk/bin/javac" "${short_run[@]/#/-J}" -encoding UTF-8 -proc:none -nowarn \
        -cp "$api$(jar_path "${sources[@]}")" -d "$out/classes" "${sources[@]}" 2>&1); then
        record FAIL "$area does not compile" "$(head -n 20 <<<"$messages")"
        return 1
    fi
    echo "$version" >"$out/classes.version"
}

# execute STEM COMMAND...: runs in an empty folder, and leaves STEM.out, .err and .status.
execute() {
    local stem=$1 scratch
    scratch=$(mktemp -d "$session/run.XXXXXX")
    (
        cd "$scratch" || exit
        timeout --foreground -k 2 "${TIMEOUT:-60}" "${@:2}" </dev/null >"$stem.out" 2>"$stem.err"
        echo $? >"$stem.status"
    ) 2>/dev/null
    chmod -R u+rwx "$scratch"
    rm -rf "$scratch"
}

describe_status() {
    case $(<"$1.status") in
    124 | 137) echo "no end after ${TIMEOUT:-60} s" ;;
    *) echo "exit status $(<"$1.status")" ;;
    esac
}

# The functions from here to run_program use its variables.

run_oracle() {
    local version options jars
    IFS=: read -ra jars <<<"$(jar_path "$source")"
    version=$(cksum "$source" "$jdk/release" "${jars[@]:1}" \
        "$programs/$area"/support/**/*.java | cksum)
    is_current "$expected.version" "$version" && return
    read -ra options <<<"$(settings java "$source")"
    execute "$expected" "$jdk/bin/java" "${short_run[@]}" -Dfile.encoding=UTF-8 \
        -Duser.timezone=UTC -Duser.language=en -Duser.country=US "${options[@]}" \
        -cp "$class_path:$api" "$name" "${arguments[@]}"
    # Two runs that print nothing agree, but show nothing.
    if [ ! -s "$expected.out" ] || [[ $(describe_status "$expected") = "no end"* ]]; then
        record FAIL "$area/$name gives no result on OpenJDK" \
            "$(describe_status "$expected" && head -n 8 "$expected.err")"
        return 1
    fi
    echo "$version" >"$expected.version"
}

differences() {
    if [ -z "$expected" ]; then
        [ "$(<"$1.status")" = 0 ] || { describe_status "$1" && tail -n 5 "$1.out"; }
        return
    fi
    cmp -s "$expected.status" "$1.status" ||
        echo "$(describe_status "$1"), but $(describe_status "$expected") on OpenJDK"
    diff -a -U0 --label OpenJDK --label takt "$expected.out" "$1.out" | head -n 16
}

# run_takt NUMBER OPTIONS
run_takt() {
    local actual=$out/$name.takt$1 title=$area/$name${2:+ $2} options faults start=$EPOCHREALTIME
    read -ra options <<<"${TAKT_OPTIONS:-} $2"
    execute "$actual" "$takt" "${options[@]}" -cp "$class_path" "$name" "${arguments[@]}"
    faults=$(differences "$actual")
    if [ -z "$faults" ]; then
        record PASS "$title ($(((${EPOCHREALTIME/./} - ${start/./}) / 1000)) ms)"
    else
        record FAIL "$title" "$(echo "$faults" && head -n 8 "$actual.err")"
    fi
}

run_program() {
    local area=$1 name=$2 out=$build/programs/$1 source=$programs/$1/$2.java
    local class_path expected='' arguments runs number
    class_path=$out/classes$(jar_path "$source")
    read -ra arguments <<<"$(settings args "$source")"
    if [ "$(settings oracle "$source")" != none ]; then
        expected=$out/$name.java17
        run_oracle || return
    fi
    mapfile -t runs < <(settings takt "$source")
    [ ${#runs[@]} -gt 0 ] || runs=("")
    if [[ $stressed_areas = *" $area "* && $(settings stress "$source") != no ]]; then
        runs+=("${runs[0]}${runs[0]:+ }--gc-stress")
    fi
    for number in "${!runs[@]}"; do
        run_takt "$number" "${runs[number]}"
    done
}

run_selection() {
    local area=${1%%/*} sources source
    sources=("$programs/$area"/*.java)
    [[ $1 != */?* ]] || sources=("$programs/${1%.java}.java")
    [ -f "${sources[0]:-}" ] || stop "no program under tests/programs matches $1"
    compile_area "$area" || return
    for source in "${sources[@]}"; do
        while [ "$(jobs -pr | wc -l)" -ge "${JOBS:-2}" ]; do
            wait -n
        done
        run_program "$area" "$(basename "$source" .java)" &
    done
}

jdk=$("$root/tools/setup/find-jdk.sh") || stop "JDK 17 not found; install openjdk-17-jdk-headless"
[ -x "$takt" ] || stop "$takt not found; run make"
[ -f "$api" ] || make -C "$root" BUILD="$build" "$api" || exit 2
session=$(mktemp -d)
trap 'wait; rm -rf "$session"' EXIT
results=$session/results
touch "$results"

if [ $# -eq 0 ]; then
    mapfile -t areas < <(cd "$programs" && printf '%s\n' */*.java | cut -d/ -f1 | uniq)
    set -- "${areas[@]}"
fi
for selection in "$@"; do
    run_selection "${selection#tests/programs/}"
done
wait

failed=$(grep -c FAIL "$results")
echo "$(grep -c PASS "$results") passed, $failed failed"
[ "$failed" -eq 0 ]
