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

# read_settings FILE: sets setting[KEY] to the values of its "// KEY:" lines, each with a newline.
read_settings() {
    local line
    while read -r line; do
        [[ $line =~ ^//\ ([a-z]+):\ *(.*) ]] && setting[${BASH_REMATCH[1]}]+=${BASH_REMATCH[2]}$'\n'
    done < <(grep -aE '^// [a-z]+:' "$1")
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

# prepare_area AREA: writes javac's arguments, or fails if its classes are current.
prepare_area() {
    local out=$build/programs/$1 sources version
    mapfile -t sources < <(find "$programs/$1" -name '*.java' | sort)
    version=$(cksum "${sources[@]}" "$api" | cksum)
    [ -f "$out/javac.ok" ] && is_current "$out/classes.version" "$version" && return 1
    rm -rf "$out/classes" "$out/javac.ok"
    mkdir -p "$out/classes"
    echo "$version" >"$out/classes.version"
    printf '"%s"\n' -encoding UTF-8 -proc:none -nowarn -Xmaxerrs 8 -d "$out/classes" \
        -cp "$api$("$root/tests/jar-path.sh" "${sources[@]}")" "${sources[@]}" >"$out/javac"
}

# compile_areas AREA...
compile_areas() {
    local area stale=()
    for area in "$@"; do
        prepare_area "$area" && stale+=("$build/programs/$area/javac")
    done
    [ ${#stale[@]} -eq 0 ] ||
        "$jdk/bin/java" "${short_run[@]}" "$root/tools/compile/CompileEach.java" "${stale[@]}"
    for area in "$@"; do
        [ -f "$build/programs/$area/javac.ok" ] ||
            record FAIL "$area does not compile" "javac's messages are above"
    done
}

# execute STEM COMMAND...: runs in an empty folder, and leaves STEM.out, .err and .status.
execute() {
    local stem=$1 scratch=$session/run.$BASHPID.$((++run_count))
    mkdir "$scratch"
    (
        cd "$scratch" || exit
        timeout --foreground -k 2 "${TIMEOUT:-60}" "${@:2}" </dev/null >"$stem.out" 2>"$stem.err"
        echo $? >"$stem.status"
    ) 2>/dev/null
    rm -rf "$scratch" 2>/dev/null || { chmod -R u+rwx "$scratch" && rm -rf "$scratch"; }
}

describe_status() {
    case $(<"$1.status") in
    124 | 137) echo "no end after ${TIMEOUT:-60} s" ;;
    *) echo "exit status $(<"$1.status")" ;;
    esac
}

# The functions from here to run_program use its variables.

run_oracle() {
    local version options
    version=$(cksum "$source" "$jdk/release" "${jars[@]}" "$programs/$area"/support/**/*.java)
    is_current "$expected.version" "$version" && return
    read -ra options <<<"${setting[java]:-}"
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
    local class_path=$out/classes expected='' arguments jars jar runs number run_count=0
    local -A setting=()
    read_settings "$source"
    read -rd '' -a jars <<<"${setting[jars]:-}"
    jars=("${jars[@]/#//usr/share/java/}")
    for jar in "${jars[@]}"; do
        class_path+=:$jar
    done
    read -ra arguments <<<"${setting[args]:-}"
    if [ "${setting[oracle]:-}" != $'none\n' ]; then
        expected=$out/$name.java17
        run_oracle || return
    fi
    runs=${setting[takt]:-}
    mapfile -t runs <<<"${runs%$'\n'}"
    if [[ $stressed_areas = *" $area "* && ${setting[stress]:-} != $'no\n' ]]; then
        runs+=("${runs[0]}${runs[0]:+ }--gc-stress")
    fi
    for number in "${!runs[@]}"; do
        run_takt "$number" "${runs[number]}"
    done
}

# Sets $chosen to the sources that the arguments select.
choose() {
    local selection sources
    chosen=()
    for selection in "${@#tests/programs/}"; do
        sources=("$programs/${selection%%/*}"/*.java)
        [[ $selection != */?* ]] || sources=("$programs/${selection%.java}.java")
        [ -f "${sources[0]:-}" ] || stop "no program under tests/programs matches $selection"
        chosen+=("${sources[@]#"$programs/"}")
    done
}

run_chosen() {
    local source
    for source in "${chosen[@]%.java}"; do
        [ -f "$build/programs/${source%%/*}/javac.ok" ] || continue
        while [ "$(jobs -pr | wc -l)" -ge "${JOBS:-2}" ]; do
            wait -n
        done
        run_program "${source%%/*}" "${source#*/}" &
    done
    wait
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
choose "$@"
mapfile -t areas < <(printf '%s\n' "${chosen[@]%%/*}" | sort -u)
compile_areas "${areas[@]}"
run_chosen

failed=$(grep -c FAIL "$results")
echo "$(grep -c PASS "$results") passed, $failed failed"
[ "$failed" -eq 0 ]
