#!/usr/bin/env bash
# The demo runs from a fresh clone, from the tarball and from the Debian package, each installed
# elsewhere and with its source removed. This tests the last commit, and builds it twice.
. "$(dirname "$0")/../cli/support/harness.sh"
unset MAKEFLAGS BUILD PREFIX LIBDIR DESTDIR

# step PROMISE COMMAND...: like check, with no time limit; nothing can follow a failure.
step() {
    echo "$1"
    command_line=${*:2}
    "${@:2}" >log 2>&1
    status=$?
    out=$(tail -n 12 log)
    check "$1" test "$status" = 0
    [ "$status" = 0 ] || exit
}

# With no environment and nothing on the PATH, no JDK can be found.
run_demo() {
    local demo=$1/share/takt/demo
    capture env -i PATH=/nonexistent "$demo/demo.sh" "$1/bin/takt" "$demo"
    check "the demo runs from $1" matches "$status:$out" '^0:.*The difference is one try/catch'
    capture ldd "$1/bin/takt"
    check "$1 needs no part of a JDK" test "$status" = 0 -a -z "$(grep -E 'jvm|not found' <<<"$out")"
}

step 'cloning' git clone "$root" clone
step 'installing from the clone' make -C clone -j"$(nproc)" install dist "PREFIX=$scratch/of-clone"
step 'unpacking the tarball' tar -xzf clone/build/takt-*.tar.gz
mv takt-* unpacked
rm -rf clone
run_demo "$scratch/of-clone"

step 'installing from the tarball' make -C unpacked -j"$(nproc)" install "PREFIX=$scratch/of-tarball"
step 'making the package' make -C unpacked deb-installed
mv unpacked/build/takt_*.deb takt.deb
rm -rf unpacked
run_demo "$scratch/of-tarball"

# In a root of its own, where none of what it depends on is registered.
mkdir -p of-deb/var/lib/dpkg/{info,updates,triggers}
: >of-deb/var/lib/dpkg/status
in_root=(env "PATH=$PATH:/usr/sbin:/sbin" dpkg "--root=$scratch/of-deb" --force-not-root
    "--log=$scratch/dpkg.log" --force-depends)
depends=$(dpkg-deb --field takt.deb Depends)
check 'the package depends on its libraries and on no JDK' \
    matches "$depends" '^libc6 [^,]*, libffi[^,]*, zlib1g [^,]*$'
step 'installing the package' "${in_root[@]}" --install takt.deb
run_demo "$scratch/of-deb/usr"
step 'removing the package' "${in_root[@]}" --remove takt
check 'nothing is left of it' test ! -e of-deb/usr
