#!/usr/bin/env bash
# What takt-plan accepts runs with no miss and no panic. `make test-plans` is the long form.
. "$(dirname "$0")/support/harness.sh"
export BUILD=$build ENOUGH=1 MOST_JOBS=600

capture "$root/tests/plan/run.sh" 1 20
check 'the plans hold' test "$status" = 0
check 'each collector and scheduler has run one' test "$(grep -c ': 1 accepted' <<<"$out")" = 12

export COLLECTORS=mark-compact SCHEDULERS=edf
SPOIL=--gc-cycle=100s capture "$root/tests/plan/run.sh" 1 20
check 'a cycle that is too long would be noticed' matches "$status:$out" '^1:.* panics'
SPOIL=--gc-cycle=100us capture "$root/tests/plan/run.sh" 1 20
check 'so would one that is too short' matches "$status:$out" '^1:.* missed'
