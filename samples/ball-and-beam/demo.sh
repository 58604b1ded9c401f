#!/bin/sh
# Runs ball-and-beam with each kind of logging, and fails unless the two end differently.
#
#     samples/ball-and-beam/demo.sh TAKT CLASS-FOLDER
set -u
takt=$1
classes=$2
heap=256k

# show MODE STATUS: runs one mode, and says whether it ended with that status.
show() {
    printf '\n$ %s -Xmx%s -cp %s BallAndBeam %s\n' "$takt" "$heap" "$classes" "$1"
    "$takt" "-Xmx$heap" -cp "$classes" BallAndBeam "$1"
    [ $? -eq "$2" ] && return
    echo "demo: the run with $1 logging should have ended with status $2" >&2
    exit 1
}

printf '\nA controller balances a ball at 200 Hz and logs each step. The logger draws at 50 Hz.\n'
show critical 1
show non-critical 0
printf '\nThe difference is one try/catch, in samples/ball-and-beam/Controller.java.\n'
