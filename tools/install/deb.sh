#!/bin/sh
# Makes a Debian package of what files.sh installs. DEBFULLNAME and DEBEMAIL name its maintainer.
set -eu
umask 022
work=$INSTALL_BUILD/deb
tree=$work/debian/takt
architecture=$(dpkg-architecture -q DEB_HOST_ARCH)
package=$INSTALL_BUILD/takt_${INSTALL_VERSION}_$architecture.deb
name=${DEBFULLNAME:-$(git config user.name 2>/dev/null || id -un)}
address=${DEBEMAIL:-$(git config user.email 2>/dev/null || echo "$(id -un)@localhost")}

rm -rf "$work"
mkdir -p "$tree/DEBIAN"
INSTALL_DESTDIR=$tree INSTALL_PREFIX=/usr \
    INSTALL_LIBDIR=/usr/lib/$(dpkg-architecture -q DEB_HOST_MULTIARCH) \
    tools/install/files.sh install >/dev/null
gzip -9n "$tree"/usr/share/man/*/*

: >"$work/debian/control" # dpkg-shlibdeps wants to be in a source package.
depends=$(cd "$work" && dpkg-shlibdeps -O debian/takt/usr/bin/* debian/takt/usr/lib/*/*.so.*.*)

cat >"$tree/DEBIAN/control" <<END
Package: takt
Version: $INSTALL_VERSION
Architecture: $architecture
Maintainer: $name <$address>
Installed-Size: $(du -sk "$tree/usr" | cut -f1)
Depends: ${depends#shlibs:Depends=}
Section: java
Priority: optional
Description: compact real-time Java virtual machine
 takt runs Java 17 class files under a real-time garbage collector. This
 package has the launcher and its companions, the C library and its header.
 It needs no JDK.
END
echo 'activate-noawait ldconfig' >"$tree/DEBIAN/triggers"
echo "libtakt ${INSTALL_SONAME##*.} takt (>= $INSTALL_VERSION)" >"$tree/DEBIAN/shlibs"
(cd "$tree" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build "$tree" "$package" >/dev/null
echo "Made $package"
