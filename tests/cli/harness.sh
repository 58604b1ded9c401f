#!/usr/bin/env bash
# A shell test's exit status tells make whether it failed.
. "$(dirname "$0")/support/harness.sh"

ends_with() {
    capture bash -c ". '$root/tests/cli/support/harness.sh'; $2"
    check "'$2' ends with status $1" test "$status" = "$1"
    [ "$status" = "$1" ] || { trap - EXIT && exit 1; }
}

ends_with 0 'check one true'
ends_with 1 'check one false; check two true'
ends_with 1 'check one true; exit 3'
ends_with 1 'true'
