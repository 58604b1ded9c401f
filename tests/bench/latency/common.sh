# shellcheck shell=bash
# What the latency benchmarks share. BUILD, TAKT and TAKT_OPTIONS are as in tests/run-programs.sh.
set -euo pipefail
export LC_ALL=C.UTF-8

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$here/../../..
build=${BUILD:-$root/build}
takt=${TAKT:-$build/takt}
classes=$build/bench-latency
read -ra takt_options <<<"${TAKT_OPTIONS:-}"
IFS=", " read -ra wanted <<<"$*"

stop() {
    echo "bench: $*" >&2
    exit 1
}

# unprivileged COMMAND...: runs it without the right to real-time priorities or a lower niceness.
unprivileged() {
    local drop=()
    [ "$(id -u)" != 0 ] || drop=(setpriv --bounding-set=-sys_nice --inh-caps=-sys_nice)
    prlimit --rtprio=0 --nice=0 "${drop[@]}" "$@"
}

# choose ROW...: sets `chosen` to those that contain one of the script's arguments, if it has any.
choose() {
    local word row
    chosen=()
    for word in "${wanted[@]}"; do
        [[ ${*,,} = *"${word,,}"* ]] || stop "no row matches $word; there are $*"
    done
    for row in "$@"; do
        for word in "${wanted[@]:-}"; do
            [[ ${row,,} != *"${word,,}"* ]] || { chosen+=("$row") && break; }
        done
    done
}

# choices OPTION: the values that takt's help lists for it.
choices() {
    "$takt" --help | sed -n "s/^ *$1=[^:]*: //p" | tr -d ,
}

[ -x "$takt" ] || stop "$takt not found; run make"
unprivileged true || stop "cannot give up real-time priorities; prlimit and setpriv are needed"
if unprivileged chrt --rr 1 true 2>/dev/null; then
    stop "real-time priorities are still allowed, so the results would not hold for ordinary users"
fi
jdk=$("$root/tools/setup/find-jdk.sh") || stop "JDK 17 not found; install openjdk-17-jdk-headless"
"$jdk/bin/javac" -encoding UTF-8 -d "$classes" "$here"/*.java
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
