#!/usr/bin/env bash
# takt --applications, the sample of three applications, their class paths, and JNI among them.
. "$(dirname "$0")/support/harness.sh"

jdk=$("$root/tools/setup/find-jdk.sh") || exit
short_run=(-J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1)
device=$build/samples/applications
tenants=$build/tests/applications
make -s -C "$root" BUILD="$build" "$device/Device.class" "$tenants/Tenant.class" || exit
script=(--clock=virtual -cp "$tenants" --applications=commands)

commands() {
    printf '%s\n' "$@" >commands
}

# ends STATUS OUT ERR: the commands end so, and what they print matches these patterns.
ends() {
    run "${script[@]}"
    check "ends with $1, $2 and $3" ended_so "$@"
}

ended_so() {
    [[ $status = "$1" && $out =~ $2 && $err =~ $3 ]]
}

# wrong PATTERN COMMAND: as the second line of a file, it keeps even the first from running.
wrong() {
    commands 'start first Tenant echo' "$2"
    refuses "^takt: commands:2: $1" "${script[@]}"
}

stats_say() {
    check "the statistics say $1" test "$(jq "$1" stats.json)" = true
}

# ---- The sample ----

run --clock=virtual --stats=stats.json -cp "$device" Device
check 'the controller misses no deadline' matches "$out" \
    'controller: 400 steps, 0 deadlines missed, 400 readings sent'
check 'the player gets each reading' matches "$out" '400 readings received, last speed 1500'
check 'the player gives back, and regains that after the leak' matches "$out" \
    'budget is now 3m.leaker: out of memory after [0-9]+ entries.player: my budget is now 5m'
check 'nothing else goes wrong' test "$status:$err" = 0:
stats_say '[.applications[] | [.name, .collector, .exit_status]] ==
    [["player", "copying", 0], ["controller", "treadmill", 0], ["leaker", "mark-compact", 3]]'
stats_say '[.applications[] | .panics > 0] == [false, false, true] and .applications[0].cycles > 0'
stats_say '[.threads[] | select(.name == "control") | .deadline_misses, .max_pause_us] == [0, 0]'

run --clock=virtual -cp "$device" --applications="$root/samples/applications/device.txt"
check 'its commands do the same' ended_so 3 \
    '0 deadlines missed.*player +exited\(0\).*controller +exited\(0\).*leaker +exited\(3\)' '^$'

# ---- Commands ----

commands '# A comment' '' "start one Tenant echo 'a b' \"it's\" '' x#y \\" '    -Xmx  # Another'
prints "one: echo|a b|it's||x#y|-Xmx" "${script[@]}"

commands 'start a -Xmx2m --rate=3m/s Tenant budget' 'wait a' 'start a -Xms20m Tenant budget'
prints $'2m at 3m/s\n20m' "${script[@]}"

commands 'start a --gc=copying --gc-schedule=tax-and-spend --mmu=60%/8ms Tenant nap 1' \
    'start b --gc-cycle=5ms --gc-priority=7 --immortal=64k --scopes=0 --priority=3 Tenant nap 1'
prints '' --stats=stats.json "${script[@]}"
stats_say '[.applications[] | .collector, .schedule] ==
    ["copying", "tax-and-spend", "mark-compact", "time-triggered"]'

commands 'budget 4m --rate=8m' 'start a -Xms1m -Xmx8m --min-rate=1m --rate=6m Tenant spin' \
    'start b -Xmx1m --rate=4m Tenant spin' 'budget' 'list a' 'stop b' 'list' 'stop'
ends 0 '^pool 4m at 8m/s, available 0 at 0/s.NAME +STATE +BUDGET +USED +RATE.*
a +running +3072k +[0-9]+k +4096k/s .*a +running +4096k .* 6144k/s .*b +stopped +1024k' '^$'

commands 'start a Tenant nap 250' 'watch --every=100ms'
ends 0 '^NAME[^a]*a +running[^a]*a +running[^a]*a +exited\(0\)[^a]*$' '^$'
commands 'start a Tenant nap 250' 'wait --timeout=100ms a' 'list' 'sleep 0.2s' 'list'
ends 0 '^NAME[^a]*a +running[^a]*a +exited\(0\)[^a]*$' '^$'

commands 'start a Tenant exit 0' 'start b Tenant exit 4' 'wait' 'start c Tenant exit 5'
ends 4 '^$' '^$'
commands 'start a Absent' 'start b Tenant echo'
ends 1 '^b: echo$' '^takt: commands:1: a: could not find main class Absent'
commands 'budget 2m' 'start a -Xmx2m Tenant nap 9' 'start b -Xmx1m Tenant echo' 'wait' 'list'
ends 1 '^NAME[^a]*a +exited\(0\)[^a]*$' '^takt: commands:3: cannot admit b: it needs at least 1m'
commands 'start a Tenant nap 9' 'start a Tenant echo' 'start b --gc=none Tenant echo'
ends 1 '^$' "2: a is running already.takt: commands:3: no collector is named 'none'$"

wrong "unknown command 'begin'" 'begin a Tenant'
wrong 'expected start NAME' 'start -Xmx1m Tenant'
wrong 'no class to run' 'start a -Xmx1m'
wrong 'unknown option -Dx: an application takes -cp' 'start a -Dx=1 Tenant'
wrong "-Xmx: '1mb' is not a size" 'start a -Xmx1mb Tenant'
wrong 'the minimum budget, 2m, exceeds the desired one, 1m' 'start a -Xms2m -Xmx1m Tenant'
wrong "--mmu: '70' is not a percentage" 'start a --mmu=70/4ms Tenant'
wrong 'cannot read absent.jar' 'start a -jar absent.jar'
wrong "sleep: '5' is not a time with its unit" 'sleep 5'
wrong "no application named 'frist'" 'stop frist'
wrong 'a quote is not closed' 'start a Tenant "echo'
wrong 'this is not UTF-8' $'start caf\xe9 Tenant echo'
refuses 'cannot read the commands: absent' --applications=absent
refuses 'takes the place of Tenant' --applications=commands Tenant

text=$'# Caf\u00e9\nstart caf\u00e9 Tenant echo \u201ca b\u201d\nwait cafe\u0301'
for form in cat 'sed s/$/\r/' 'tr \n \r' 'sed 1s/^/\xef\xbb\xbf/' 'iconv -t UTF-16' \
    'iconv -t UTF-16BE' $'sed s/t\\sT/t\u00a0T/;s/wait/\tWAIT/'; do
    IFS=' ' read -ra command <<<"$form"
    printf %s "$text" | "${command[@]}" >commands
    prints $'caf\u00e9: echo|a b' "${script[@]}"
done

# Each command on standard input runs before the next is there, and a wrong one is passed over.
coproc typed { timeout 60 "$takt" -cp "$tenants" --applications=- 2>&1; }
typist=$typed_PID
for line in 'start a Tenant echo 1' 'strat' 'start b Tenant echo 2'; do
    echo "$line" >&"${typed[1]}"
    read -r answer <&"${typed[0]}"
    answers+=("$answer")
done
input=${typed[1]}
exec {input}>&-
wait "$typist"
check 'typed commands are answered in turn' matches "$?: ${answers[*]}" \
    "^1: a: echo\|1 takt: standard input:2: unknown command 'strat'.* b: echo\|2$"

# ---- Class paths ----

for version in one two; do
    mkdir -p "$version/app"
    echo "$version" >"$version/name.txt"
    echo "package app; public class Main { static int runs; public static void main(String[] a)
        throws Exception { System.out.println(\"$version \" + ++runs + \" \"
        + System.getProperty(\"java.class.path\") + \" \"
        + new String(Main.class.getResourceAsStream(\"/name.txt\").readAllBytes()).trim()); } }" \
        >"$version/Main.java"
    "$jdk/bin/javac" "${short_run[@]}" -d "$version" "$version/Main.java" || exit
done
"$jdk/bin/jar" "${short_run[@]}" -cfe two.jar app.Main -C two . || exit
commands 'start a -cp one app.Main' wait 'start b -jar two.jar' wait 'start c -cp one app/Main' \
    wait 'start d -cp one Tenant echo' wait 'start e Tenant echo'
run -verbose:class "${script[@]}"
check 'each has its own classes and statics' test "$out" = \
    $'one 1 one one\ntwo 1 two.jar two\none 1 one one\nd: echo\ne: echo'
check 'a class is loaded once for each path' test \
    "$(grep -c '] app.Main ' <<<"$err") $(grep -c '] Tenant ' <<<"$err")" = '2 1'

# ---- JNI ----

"${CC:-cc}" -shared -fPIC -I"$jdk/include" -I"$jdk/include/linux" \
    "$root/tests/applications/smuggler.c" -o libsmuggler.so || exit
prints 'what JNI_OnLoad cached: class Smuggler
what JNI_OnLoad cached: class Smuggler
a field: IllegalAssignmentError
an element: IllegalAssignmentError
a new array: IllegalAssignmentError
stored: null null
a field: common
an element: common
a new array: common
stored: common common
a cached global: IllegalAssignmentError
that in a static: IllegalAssignmentError
a cached global: common
that in a static: common
what an ended one cached: null' -Djava.library.path=. -cp "$tenants" Smuggler
