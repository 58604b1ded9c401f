#!/usr/bin/env bash
# The package installer, against stand-ins for Debian's tools, and the list that it reads.
. "$(dirname "$0")/support/harness.sh"

# stand_in NAME SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"bin/$1"
    chmod +x "bin/$1"
}

install() {
    : >calls
    capture env "PATH=$scratch/bin:$PATH" "$root/tools/setup/install-packages.sh" "$@"
}

mkdir bin
stand_in dpkg-query 'case "$*" in *" jq" | *" clang-tidy") exit 1 ;; esac; echo installed'
stand_in apt-get 'echo "$*" >>calls'
stand_in sudo 'exit 1'
stand_in id 'echo 0'
command='install -y --no-install-recommends jq'

install build
check 'nothing is done when nothing is missing' test "$status:$out$err$(<calls)" = 0:
install build test
check 'root installs only what is missing' test "$status:$(<calls)" = $'0:update\n'"$command"

stand_in id 'echo 1000'
install test
check 'a user is given the command' matches "$status:$(<calls):$err" "^1::.*apt-get $command$"
stand_in sudo '[ "x$*" = "x-n true" ] || { echo sudo >>calls; "$@"; }'
install test
check 'a user with sudo installs' test "$status:$(<calls)" = $'0:sudo\nupdate\n'"$command"
stand_in apt-get 'exit 100'
install test
check 'a failed installation gives the command' matches "$status:$err" "^1:.*apt-get $command$"

if command -v dpkg-query >/dev/null; then
    mapfile -t programs < <(find "$root/tests/programs" -name '*.java')
    for jar in $("$root/tests/jar-path.sh" "${programs[@]}" | tr : '\n' | sort -u); do
        package=$(dpkg-query -S "$jar" | cut -d: -f1)
        check "packages.txt lists $package, for $jar" \
            grep -qxE "test +$package" "$root/tools/setup/packages.txt"
    done
fi
