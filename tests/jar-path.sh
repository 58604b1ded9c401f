#!/bin/sh
# Prints the jars that the "// jars:" lines of some Java files ask for, each with a ':' in front.
sed -n 's|^// jars:||p' "$@" | xargs -r printf ':/usr/share/java/%s'
