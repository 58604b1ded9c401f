#!/usr/bin/env bash
# Runs programs on BUILD/profile/takt, and leaves their step counts in BUILD/profile/counts.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(cd "$1" && pwd)
out=$build/profile
jdk=$("$root/tools/setup/find-jdk.sh")
rm -rf "$out/counts" "$out/classes"
mkdir -p "$out/counts" "$out/scratch"

# profile NAME FOLDER SUPPORT WHOLE: with WHOLE, the folder's programs together count as one.
profile() {
    local sources=("$2"/*.java) source name
    local class_path=$out/classes/$1:$build/takt-api.jar$("$root/tests/jar-path.sh" "${sources[@]}")
    "$jdk/bin/javac" -encoding UTF-8 -nowarn -cp "$class_path" -sourcepath "$3" -d "$out/classes/$1" \
        "${sources[@]}"
    for source in "${sources[@]}"; do
        name=$(basename "$source" .java)
        (cd "$out/scratch" && "$out/takt" -cp "$class_path" "$name" 2>&1 >/dev/null || true) |
            grep '^\[step\]' >>"$out/counts/${4:-$name}"
    done
}

profile bench "$root/tests/bench/programs" "$root/tests/bench/support"
for area in collections jars numbers streams strings text; do
    profile "$area" "$root/tests/programs/$area" "$root/tests/programs/$area/support" "$area"
done
