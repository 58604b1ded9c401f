#!/bin/sh
# Runs ball-and-beam with each kind of logging, and fails unless the two end differently. It ends
# with the report of both runs.
#
#     samples/ball-and-beam/demo.sh TAKT CLASS-FOLDER [OUTPUT-FOLDER]
set -u
takt=$1
classes=$2
output=${3:-${TMPDIR:-/tmp}/takt-demo.$$}
heap=256k

# Without a folder of the caller's, it makes a new one, which no other user can have prepared.
[ $# -ge 3 ] && [ -d "$output" ] || command -p mkdir "$output" || exit

# show MODE STATUS: runs one mode, and says whether it ended with that status.
show() {
    mode=$1
    status=$2
    set -- "$takt" "-Xmx$heap" "--trace=$output/$mode.json" -cp "$classes" BallAndBeam "$mode"
    printf '\n$ %s\n' "$*"
    "$@"
    [ $? -eq "$status" ] && return
    echo "demo: the run with $mode logging should have ended with status $status" >&2
    exit 1
}

printf '\nA controller balances a ball at 200 Hz and logs each step. The logger draws at 50 Hz.\n'
show critical 1
show non-critical 0
printf '\nThe difference is one try/catch, in samples/ball-and-beam/Controller.java.\n'

"$takt-report" "$output/critical.json" "$output/non-critical.json" -o "$output/report.html" || exit
echo 'To see both runs, open their report in a browser:'
printf '%s/report.html\n' "$(cd "$output" && pwd)"
