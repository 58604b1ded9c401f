# shellcheck shell=bash
# Sourced by each shell test. It leaves the test in an empty folder, and prints a count at exit.
set -u
export LC_ALL=C.UTF-8
unset CLASSPATH

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
build=$(realpath -m "${BUILD:-$root/build}")
takt=$(realpath -ms "${TAKT:-$build/takt}")
classes=$build/cli/classes
scratch=$(mktemp -d)
passed=0
failed=0

finish() {
    local script_status=$?
    rm -rf "$scratch"
    echo "$(basename "$0"): $passed passed, $failed failed"
    exit $((script_status != 0 || failed > 0 || passed == 0))
}
trap finish EXIT
cd "$scratch" || exit

# Compiles tests/cli/programs into $classes, unless that has been done.
compile_programs() {
    local programs=$root/tests/cli/programs
    [ -f "$classes.stamp" ] && [ -z "$(find "$programs" -newer "$classes.stamp")" ] && return
    find "$programs" -name '*.java' -exec "$("$root/tools/setup/find-jdk.sh")/bin/javac" \
        -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -encoding UTF-8 -d "$classes" {} + || exit
    touch "$classes.stamp"
}

# capture COMMAND...: sets $out, $err and $status.
capture() {
    command_line=$*
    out=$(timeout -k 2 60 "$@" 2>"$scratch/.err" </dev/null)
    status=$?
    err=$(<"$scratch/.err")
}

# run ARGUMENT...: the same for takt.
run() {
    capture "$takt" "$@"
}

# check PROMISE COMMAND...: the command must succeed. A failure shows the last run.
check() {
    if "${@:2}"; then
        passed=$((passed + 1))
        return
    fi
    failed=$((failed + 1))
    printf 'FAIL  %s\n      $ %s\n      status %s\n' "$1" "${command_line:-}" "${status:-}"
    printf '%s\n' "${out:-}" "${err:-}" | head -n 12 | cut -c1-200 | sed 's/^/      /'
}

# matches TEXT PATTERN, with an extended regular expression.
matches() {
    [[ $1 =~ $2 ]]
}

# prints TEXT ARGUMENT...: takt succeeds, with exactly this output and no message.
prints() {
    run "${@:2}"
    check "prints $1" test "$status:$out:$err" = "0:$1:"
}

is_refusal() {
    [[ $status = 1 && -z $out && $err = "takt: "* && $err != *$'\n'* && $err =~ $1 ]]
}

# refuses PATTERN ARGUMENT...: takt runs nothing, and gives one line that matches and status 1.
refuses() {
    run "${@:2}"
    check "refuses with $1" is_refusal "$1"
}
