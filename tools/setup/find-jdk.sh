#!/bin/sh
# Prints the home of a JDK 17, or nothing. The version matters: the class library takes its Unicode
# tables from this JDK, and the tests take their expected output from it.
on_path=$(readlink -f "$(command -v javac)" 2>/dev/null)
for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/lib64/jvm/* /opt/*; do
    if [ -x "$home/bin/javac" ] && grep -qs '^JAVA_VERSION="17[."]' "$home/release"; then
        echo "$home"
        exit 0
    fi
done
exit 1
