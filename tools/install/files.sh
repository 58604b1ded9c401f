#!/bin/sh
# Installs or removes takt's files. One list serves both. rules.mk sets the INSTALL_ variables.
#
#     tools/install/files.sh install|uninstall
set -eu
umask 022
action=$1
build=$INSTALL_BUILD
top=$INSTALL_DESTDIR$INSTALL_PREFIX
lib=$INSTALL_DESTDIR$INSTALL_LIBDIR
shared=libtakt.so.$INSTALL_VERSION

for folder in "$INSTALL_PREFIX" "$INSTALL_LIBDIR"; do
    case $folder in
    /*) ;;
    *) echo "$action: PREFIX and LIBDIR must be absolute paths, not '$folder'" >&2 && exit 1 ;;
    esac
done

# file MODE SOURCE TARGET
file() {
    if [ "$action" = install ]; then
        install -D -m "$1" "$2" "$3"
    else
        rm -f "$3"
    fi
}

binary() {
    file "$@"
    [ "$action" = uninstall ] || [ -z "${INSTALL_STRIP:-}" ] || $INSTALL_STRIP --strip-unneeded "$3"
}

# link TEXT TARGET
link() {
    rm -f "$2"
    [ "$action" = uninstall ] || ln -s "$1" "$2"
}

escaped() {
    printf '%s\n' "$1" | sed 's/[\\ #"'\'']/\\&/g'
}

# The linker's --gc-sections drops the built-in library from a host that brings packed classes.
describe_library() {
    cat <<END
prefix=$(escaped "$INSTALL_PREFIX")
libdir=$(escaped "$INSTALL_LIBDIR")
includedir=\${prefix}/include
apijar=\${prefix}/share/java/takt-api.jar

Name: takt
Description: Real-time Java virtual machine
Version: $INSTALL_VERSION
Cflags: -I\${includedir}
Libs: -L\${libdir} -ltakt
Libs.private: -Wl,--gc-sections $INSTALL_TAKT_LIBS
END
}

for tool in $INSTALL_TOOLS; do
    binary 755 "$build/$tool" "$top/bin/$tool"
    file 644 "$build/man/$tool.1" "$top/share/man/man1/$tool.1"
done
file 644 "$build/man/takt.3" "$top/share/man/man3/takt.3"
file 644 vm/include/takt.h "$top/include/takt.h"
file 644 "$build/takt-api.jar" "$top/share/java/takt-api.jar"
binary 644 "$build/libtakt.a" "$lib/libtakt.a"
binary 644 "$build/libtakt.so" "$lib/$shared"
link "$shared" "$lib/$INSTALL_SONAME"
link "$INSTALL_SONAME" "$lib/libtakt.so"

description=$(mktemp)
trap 'rm -f "$description"' EXIT
describe_library >"$description"
file 644 "$description" "$lib/pkgconfig/takt.pc"

# These two folders are takt's alone, and what they hold changes from version to version.
rm -rf "$top/share/takt" "$top/share/doc/takt"
if [ "$action" = install ]; then
    install -D -m 755 -t "$top/share/takt/demo" samples/ball-and-beam/demo.sh
    install -m 644 -t "$top/share/takt/demo" samples/ball-and-beam/*.java \
        "$build"/samples/ball-and-beam/*.class
    install -D -m 644 -t "$top/share/takt/plan" samples/plan/tasks.csv
    install -D -m 644 -t "$top/share/doc/takt" docs/*.md docs/*.png
    echo "Installed takt $INSTALL_VERSION in $top"
fi
