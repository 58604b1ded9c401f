#!/usr/bin/env bash
# Each option has its effect, and each bad value is refused.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes

prints '[a b, , -Xmx1, @file, å😀]' Probe arguments 'a b' '' -Xmx1 @file 'å😀'
run Probe exit 42
check "the program's status is takt's" test "$status" = 42
run Probe nonsense
check 'an uncaught exception is reported' \
    matches "$status:$err" '^1:Exception in thread "main" java.lang.IllegalArgumentException'
timeout 60 "$takt" Probe flood | head -n 1 >/dev/null
check 'a closed pipe is an error for the program, not a signal' test "${PIPESTATUS[0]}" = 7

prints '<b=c å>' '-Da=b=c å' Probe property a
prints '<>' -Dempty Probe property empty
prints '<last>' -Da=first -Da=last Probe property a
prints '<mine>' -Duser.name=mine Probe property user.name

prints true Probe fits 20
prints false Probe fits 70
for size in 8m 8M 8192k 8388608; do
    prints true "-Xmx$size" Probe fits 3
    prints false "-Xmx$size" Probe fits 9
done
prints true -Xmx1g Probe fits 70
prints true -Xms200m Probe fits 70
prints false -Xms1m -Xmx8m Probe fits 9

prints false -Xss1 Probe asserts
run -Xss128k Probe depth
shallow=$out
run -Xss1m Probe depth
check 'a larger stack holds more frames' test "$out" -gt $((4 * shallow))

prints false Probe asserts
prints true -ea Probe asserts
prints true -enableassertions Probe asserts
prints false -ea -da Probe asserts

prints ++++++++++++ Probe grants
prints ------------ --deny=all Probe grants
prints ++-+++++++++ --deny=nth:3 Probe grants
prints +++-+++-+++- --deny=every:4 Probe grants
prints ++++++++++++ --deny=random:0:1 Probe grants
prints ------------ --deny=random:1:1 Probe grants
run --deny=random:0.5:7 Probe grants
check 'random denial denies some' matches "$out" '\+-|-\+'
prints "$out" --deny=random:.5:7 Probe grants

run -Xmx4m --reserve=256k Probe leak
small_reserve=$out
for reserve in 3m 75%; do
    run -Xmx4m "--reserve=$reserve" Probe leak
    check "a reserve of $reserve is kept" test "$out" -le 1024 -a "$small_reserve" -gt 1024
done

prints churned -Xmx1m --gc=mark-compact --gc-schedule=time-triggered Probe churn 8000
for option in --gc-cycle={auto,500us,20ms,1.5s,2000000ns} --gc-priority={0,10,38} --reserve=auto; do
    prints churned -Xmx1m "$option" Probe churn 8000
done
for option in --gc-server=sporadic --gc-capacity={1us/1000s,0.5s/500ms} \
    --gc-threshold={auto,0,200k,100%}; do
    prints churned -Xmx1m --gc-schedule=server "$option" Probe churn 8000
done
for capacity in 5ms/4ms 999ns/1ms 0ms/0ms 1ms/1001s; do
    refuses 'capacity must lie between 1us and its period' "--gc-capacity=$capacity" Probe
done
refuses 'threshold is larger than the heap' -Xmx1m --gc-threshold=2m Probe

run -Xmx1m -verbose:gc Probe churn 8000
check 'cycles are logged to standard error' matches "$out:$err" '^churned:.*[Gg][Cc]'
run -verbose:class Probe asserts
check 'classes are logged to standard error' matches "$out:$err" '^false:.*java.lang.Object.*Probe'

run --version
check '--version goes to standard output' matches "$status:$err:$out" '^0::takt [0-9]+\.[0-9]'
run -version
check '-version goes to standard error' matches "$status:$out:$err" '^0::takt [0-9]+\.[0-9]'
run --help
check '--help lists the choices' matches "$status:$out" '^0:Usage: takt.*--gc=NAME.*mark-compact'
for option in $(grep -E '^  -' <<<"$out" | grep -oE '(^  |, )-[-a-z:?]+|-X..|-D' | tr -d ,); do
    check "docs/options.md has $option" grep -qF -- "\`$option" "$root/docs/options.md"
done

for option in -Xmx{,m,-1,1.5m,1mb,1x,99999999999999999999,9999999999g} -Xmsk -Xss -D -D=x \
    --gc={,other} --gc-schedule=other --gc-cycle={,5,0ms,-1s,1e3ms,1.s,nans,99999999999s} \
    --gc-priority={,-1,39,high} --reserve={,101%,-1%,%,half} --stats= --patch-library= \
    --gc-server={,polling} --gc-capacity={,1ms,1/4,1ms/,/4ms,1ms/4ms/4ms,25%} \
    --gc-threshold={,101%,-1,half} \
    --deny={,some,nth,nth:0,nth:x,every:,random:2:1,random:0.5,random::1,all:1}; do
    refuses 'bad option .*: expected' "$option" Probe asserts
done
refuses 'one of mark-compact' --gc=other Probe
refuses 'write it as --gc=NAME' --gc mark-compact Probe
refuses 'takes no value' --gc-stress=yes Probe
refuses 'expected a class path' -cp
refuses 'unknown option --gc-stressful' --gc-stressful Probe
refuses '-Xms is larger than -Xmx' -Xms8m -Xmx4m Probe
