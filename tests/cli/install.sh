#!/usr/bin/env bash
# make install and make uninstall, from the build that is already there.
. "$(dirname "$0")/support/harness.sh"

stage="$scratch/a stage"
top=$stage/opt/takt

# A BUILD in another spelling would look like another build.
make_goal() {
    capture env -u MAKEFLAGS make -C "$root" -o all "BUILD=${BUILD:-build}" "DESTDIR=$stage" "$@"
}

make_goal install PREFIX=relative
check 'a relative PREFIX is refused' matches "$status:$err" '^2:install: PREFIX .* absolute'

mkdir -p "$top/bin"
touch "$top/bin/neighbour"
umask 077
make_goal install PREFIX=/opt/takt
check 'it installs' test "$status" = 0
check 'everyone can read it' test -z "$(find "$top/"*/* ! -perm -004)"
make_goal install PREFIX=/opt/takt
check 'it installs over itself' test "$status" = 0
check 'DESTDIR leaves no trace' test -z "$(grep -rlF "$stage" "$top")"

version=$("$top/bin/takt" --version | grep -Eo '[0-9]+\.[0-9]+\.[0-9]+' | head -n 1)
capture readelf -d "$top/lib/libtakt.so.$version"
check 'the library has a versioned name' matches "$out" "soname: \[libtakt.so.${version%%.*}\]"
capture nm -D --defined-only --format=just-symbols "$top/lib/libtakt.so"
declared=$(grep -Eoh '\btakt_[a-z_]+\(' "$top"/include/takt*.h | tr -d '(' | sort -u)
check 'it exports only what takt.h declares, and the invocation API' test \
    "$(comm -23 <(sort <<<"$out") <(echo "$declared") | xargs)" = \
    'JNI_CreateJavaVM JNI_GetCreatedJavaVMs JNI_GetDefaultJavaVMInitArgs'

mv "$stage" "$scratch/moved"
ln -s moved "$stage"
export PKG_CONFIG_PATH=$scratch/moved/opt/takt/lib/pkgconfig PKG_CONFIG_SYSROOT_DIR=$scratch/moved
check 'pkg-config knows the version' test "$(pkg-config --modversion takt)" = "$version"
read -ra extra <<<"${CFLAGS:-}"
read -ra shared <<<"$(pkg-config --cflags --libs takt)"
read -ra static <<<"$(pkg-config --cflags --libs --static takt | sed 's/-ltakt/-l:libtakt.a/')"
host=("$root/tests/install/host.c" "${extra[@]}")
"$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:TieredStopAtLevel=1 -d . \
    "$root/tests/install/Needs.java" || exit
check 'a host links with the shared library' cc "${host[@]}" "${shared[@]}" -o shared-host
check 'a host links with the static library' cc "${host[@]}" "${static[@]}" -o static-host
capture env "LD_LIBRARY_PATH=$top/lib" ./shared-host . Needs nothing
check 'the shared one runs Java' test "$status:$out" = 0:42
capture ./static-host . Needs nothing
check 'the static one runs Java' test "$status:$out" = 0:42

capture "$top/bin/takt-plan" --heap=1m --live=256k "$top/share/takt/plan/tasks.csv"
check 'the planner plans its sample' matches "$status:$out" '^0:.*  takt -Xmx1m '
"$top/bin/takt" --trace=trace.json -cp "$top/share/takt/demo" BallAndBeam &>/dev/null
capture "$top/bin/takt-report" trace.json -o report.html
check 'the report needs no file beside its program' grep -q '</html>' report.html
for tool in plan report; do
    check "takt-$tool has a page with a summary of its own" \
        matches "$(grep -A 1 '^.SH NAME' "$top/share/man/man1/takt-$tool.1")" 'periodic|deadlines'
done

for page in "$top"/share/man/*/*; do
    capture groff -man -ww -Tascii -P-cbou -rLL=200n "$page"
    check "${page##*/} is well formed" test "$status:$err" = 0:
    [[ $page = *.1 ]] || continue
    for option in $("$top/bin/$(basename "$page" .1)" --help | grep -Eo -- '--[a-z-]+' | sort -u); do
        check "${page##*/} has $option" grep -qF -- "$option" <<<"$out"
    done
done

make_goal uninstall PREFIX=/opt/takt
check 'uninstall leaves only what was not takt'\''s' test \
    "$status:$(cd "$stage" && find . ! -type d)" = 0:./opt/takt/bin/neighbour
