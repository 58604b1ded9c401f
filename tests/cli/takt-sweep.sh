#!/usr/bin/env bash
# takt-sweep finds each way in which a denial can make a program fail, and says how to repeat it.
. "$(dirname "$0")/support/harness.sh"
compile_programs

sweep() {
    capture "$build/takt-sweep" "$@"
}

# place NAME: a pattern for the allocation that is marked with this comment.
place() {
    echo "Swept\.work\(Swept\.java:$(grep -n "// $1$" "$root/tests/cli/programs/Swept.java" |
        cut -d: -f1)\)"
}

# fails_once NUMBER NAME CAUSE: the last sweep reported this and nothing else.
fails_once() {
    local line=$'[^\n]*\n'
    local report="^1:FAIL allocation $1 at $(place "$2")"$'\n'"    $3$line    $line"
    check "finds $3" matches "$status:$out" "${report}non-critical allocations: 3, failing runs: 1$"
}

gives_up() {
    sweep "${@:2}"
    check "gives up with $1" matches "$status:$out:$err" "^2::.*$1"
}

sweep -cp "$classes" Swept sound
check 'a sound program passes' \
    test "$status:$out" = '0:non-critical allocations: 3, failing runs: 0'
sweep -Dstatus=7 -cp "$classes" Swept sound
check "a program's own status is no failure" matches "$status:$out" '^0:.*: 3, .*: 0$'
sweep -cp "$classes" Swept none
check 'a program may have no regions' matches "$status:$out" '^0:.*: 0, .*: 0$'
sweep --reserve=100% -cp "$classes" Swept sound
check 'requests that admission denies count too' matches "$status:$out" '^0:.*: 2, .*: 0$'

sweep -cp "$classes" Swept main
fails_once 2 second 'uncaught exception: Exception in thread "main" java.lang.NullPointerException'
sweep --jobs=1 -cp "$classes" Swept thread
fails_once 2 second 'uncaught exception: Exception in thread "worker"'
sweep -cp "$classes" --jobs=8 Swept handled
fails_once 2 second 'uncaught exception'
sweep --sched=edf -cp "$classes" Swept library
fails_once 3 third 'uncaught exception'
sweep -Dstatus=7 -cp "$classes" Swept status
fails_once 2 second 'exit status 4, not 7'
sweep --timeout=3s -cp "$classes" Swept hang
fails_once 2 second 'no end after 3 s'
check 'a long sweep shows progress' matches "$err" 'takt-sweep: [01] of 3 runs, 0 failed'
sweep -cp "$classes" Swept always
check 'a program that fails by itself is not swept' \
    matches "$status:$out" '^1:FAIL with no denial added.*IllegalStateException'

cp -r "$classes" "it's a folder"
CLASSPATH="it's a folder" sweep '-Dodd=$(touch made) *' Swept status '' --jobs=x
fails_once 2 second 'exit status 4, not 0'
repeat=$(sed -n 3p <<<"$out")
check 'the arguments are passed on' matches "$repeat" "Swept status '' --jobs=x$"
capture sh -c "$repeat"
check 'the command repeats the failure' matches "$status:$err" "^4:.*request 2,.*$(place second)"
check 'the shell expands none of it' test ! -e made

echo "-cp '$classes' Swept" >program.args
sweep @program.args status
fails_once 2 second 'exit status 4'
echo '--deny=nth:99' >deny.args
sweep @deny.args -cp "$classes" Swept sound
check 'a sweep that denied nothing does not pass' \
    matches "$status:$err" '^2:.*never reached'

mkdir 'other place' links
cp "$build/takt-sweep" 'other place'
ln -s "$scratch/other place/takt-sweep" links/sweep
capture links/sweep -cp "$classes" Swept sound
check 'it needs takt beside it' matches "$status:$err" '^2:.*other place/takt, which must lie'

# A stand-in for a VM that crashes.
cat >'other place/takt' <<END
#!/bin/sh
case \$* in *nth:3*) kill -SEGV \$\$ ;; esac
exec '$takt' "\$@"
END
chmod +x 'other place/takt'
capture links/sweep -cp "$classes" Swept sound
check 'a crash is a failure' matches "$status:$out" "^1:FAIL allocation 3 .*crash: Segmentation fault
    '.*/other place/takt' --clock=virtual --deny=nth:3 "

sweep --help
check '--help is no error' matches "$status:$out" '^0:usage: takt-sweep'
gives_up 'usage: takt-sweep'
gives_up 'no class to run' -Xmx1m
gives_up 'Missing' -cp "$classes" Missing
gives_up 'unknown option --nonsense' --nonsense Swept
gives_up 'class path' -cp
for option in --deny=all --clock=real --stats=s.json --trace=t.json; do
    gives_up "$option cannot be used" -cp "$classes" "$option" Swept sound
done
for option in --jobs=0 --jobs=2x --jobs= --timeout=5 --timeout=-1s --timeout=nans; do
    gives_up "bad option $option: expected" "$option" -cp "$classes" Swept sound
done
