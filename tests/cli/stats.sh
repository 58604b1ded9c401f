#!/usr/bin/env bash
# --stats writes valid JSON however the program ends, and never spoils a file otherwise.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes

# holds FILTER: it is true of stats.json, which is one JSON value in UTF-8.
holds() {
    iconv -f UTF-8 -t UTF-16 stats.json >/dev/null &&
        jq -es "length == 1 and (.[0] | $1)" stats.json >/dev/null
}

prints churned -Xmx1m --stats=stats.json Probe churn 8000
check 'the documented numbers are there' holds '[.gc.cycles, .gc.panics, .gc.deadline_misses,
    .noncritical.granted, .noncritical.denied, (.threads[] | .mmu, .max_pause_us, .deadline_misses)]
    | all(type == "number")'
check '8 MB through a heap of 1 MB takes several cycles' holds '.gc.cycles >= 7'
check 'the main thread is listed' holds 'any(.threads[]; .name == "main")'

prints churned --stats=stats.json Probe churn 2000
check 'a roomy heap needs few cycles' holds '.gc.cycles < 7'
prints churned --gc-stress --stats=stats.json Probe churn 2000
check 'stress collects all the time' holds '.gc.cycles >= 7'

prints +++-+++-+++- --deny=every:4 --stats=stats.json Probe grants
check 'grants and denials are counted' holds '.noncritical | .granted == 9 and .denied == 3'

prints started --stats=stats.json Probe threads
for name in '"quote\" slash\\ line\n \u001f"' '"å😀"' '""'; do
    check "a thread is called $name" holds "any(.threads[]; .name == $name)"
done
check 'a long name is cut between characters' holds 'any(.threads[]; .name | test("^€{20,}$"))'
check 'every thread is listed' holds '.threads | length >= 7'

for ending in 'exit 3:3' 'nonsense:1'; do
    yes 'an older and much longer file' | head -n 1000 >stats.json
    read -ra arguments <<<"${ending%:*}"
    run --stats=stats.json Probe "${arguments[@]}"
    check "the status of '${ending%:*}' is kept" test "$status" = "${ending#*:}"
    check "the file is replaced after '${ending%:*}'" holds 'has("gc")'
done

echo precious >kept.json
refuses 'Missing' --stats=kept.json Missing
check 'a failed start leaves an old file alone' test "$(<kept.json)" = precious
refuses 'Missing' --stats=new.json Missing
check 'a failed start leaves no new file' test ! -e new.json
refuses 'cannot write absent/stats.json: No such file' --stats=absent/stats.json Probe asserts
refuses 'cannot write \.: Is a directory' --stats=. Probe asserts

run --stats=/dev/full Probe asserts
check 'a full disk is reported' matches "$status:$err" '^1:takt: cannot write /dev/full'
timeout 60 "$takt" --stats=/dev/stdout Probe asserts >both
check 'statistics follow the output in one file' matches "$(<both)" $'^false\n\\{'
