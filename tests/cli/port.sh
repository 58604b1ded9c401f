#!/usr/bin/env bash
# Outside vm/port, the VM refers to nothing but itself and what docs/porting.md allows.
. "$(dirname "$0")/support/harness.sh"

compiler='_GLOBAL_OFFSET_TABLE_|__(popcount|stack_chk|aeabi|aarch64|[a-z]+san|sanitizer|gcov).*'
text='mem(chr|cmp|cpy|move|set)|str(n?(case)?cmp|r?chr|c?spn|n?len|pbrk|str|tol)|v?snprintf'
other='bsearch|qsort|__ctype_.*'
mathematics='(a?(sin|cos|tan)|exp|log|log10|pow|sqrt|floor|ceil|rint|fma|fmod|remainder|scalbn)f?'
libraries='adler32|crc32|(in|de)flate.*|ffi_.*'
# JNI's vfprintf hook is defined as taking a stream, and takt only hands it on.
allowed="^($compiler|$text|$other|$mathematics|$libraries|stderr)$"

mapfile -t objects < <(tr ' ' '\n' <"$build/obj/members" |
    sed -n "s|\(.*\)\.[cS]$|$build/obj/\1.o|p")
mapfile -t core < <(printf '%s\n' "${objects[@]}" | grep -v /vm/port/)
nm --defined-only --format=just-symbols "${objects[@]}" | sort -u >defined

# foreign OBJECT...: what they need from outside the VM, apart from what is allowed.
foreign() {
    nm -u --format=just-symbols "$@" | sort -u | comm -23 - defined | grep -Ev "$allowed" | xargs
}

check 'the port calls the system' matches "$(foreign "${objects[@]}")" pthread_create
out=$(foreign "${core[@]}")
check 'nothing else does' test -z "$out"
headers='sys/.*|unistd|pthread|fcntl|signal|time|dlfcn'
out=$(cd "$root" && grep -rlE "#include <($headers)[.]h>" vm gc | grep -v '^vm/port/[^/]*/')
check 'nothing else includes its headers' test -z "$out"
