#!/bin/sh
# Installs what is missing of the named groups in packages.txt, or prints the command that would.
#
#     tools/setup/install-packages.sh GROUP...
set -eu
here=$(dirname "$0")

wanted=$(awk -v groups=" $* " 'NF && index(groups, " " $1 " ") && !seen[$2]++ { print $2 }' \
    "$here/packages.txt" | xargs)

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian; going on as if it had the equivalents of: $wanted" >&2
    exit 0
fi

is_present() {
    case $1 in
    openjdk-17-jdk-headless) "$here/find-jdk.sh" >/dev/null ;;
    *) dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed ;;
    esac
}

missing=
for package in $wanted; do
    is_present "$package" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

install="apt-get update && apt-get install -y --no-install-recommends$missing"
for foreign in $(echo "$missing" | xargs -n 1 | sed -n 's/.*://p' | sort -u); do
    install="dpkg --add-architecture $foreign && $install"
done
quietly="export DEBIAN_FRONTEND=noninteractive; $install"
if [ "$(id -u)" -eq 0 ]; then
    echo "Installing$missing"
    sh -c "$quietly" && exit 0
elif command -v sudo >/dev/null && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
    echo "Installing$missing with sudo"
    sudo sh -c "$quietly" && exit 0
fi
printf 'Some packages are missing. Run this as root, then try again:\n\n    %s\n\n' "$install" >&2
exit 1
