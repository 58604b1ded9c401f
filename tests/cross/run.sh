#!/bin/sh
# Runs the collector's unit tests and some areas of the Java programs on a cross build, in qemu.
#
#     SUITES='tests/unit/gc_test ...' tests/cross/run.sh TRIPLET AREA...
set -u
triplet=$1
shift
emulator=qemu-${triplet%%-*}
folder=$(realpath "${BUILD:-build}/cross/$triplet")
status=0

# The runner wants one program to start.
printf '#!/bin/sh\nexec %s "${0%%/*}/takt" "$@"\n' "$emulator" >"$folder/emulated-takt"
chmod +x "$folder/emulated-takt"

echo "== $triplet"
for suite in $SUITES; do
    CK_TIMEOUT_MULTIPLIER=20 "$emulator" "$folder/$suite" || status=1
done
TAKT=$folder/emulated-takt TIMEOUT=${TIMEOUT:-600} "$(dirname "$0")/../run-programs.sh" "$@" ||
    status=1
exit $status
