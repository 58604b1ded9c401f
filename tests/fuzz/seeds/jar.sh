# shellcheck shell=bash disable=SC2154
# One small application, packed in each form that zip knows.
mkdir -p files/META-INF/versions/11
"$jdk/bin/javac" -d files "$root"/tests/cli/programs/com/example/*.java
cp -r files/com files/META-INF/versions/11/
printf 'Main-Class: com.exa\r\n mple.Greeter\r\nMulti-Release: true\r\n%s\r\n\r\n' \
    'Class-Path: input.jar file:a%20b.jar .' | tee manifest >files/META-INF/MANIFEST.MF
for form in -6 -0 -fz -fd; do
    (cd files && zip -qrD "$form" "../form$form.jar" .)
done
(cd files && zip -q -0 -fz ../least.jar META-INF/MANIFEST.MF)
cp least.jar comment.jar
echo 'A comment.' | zip -qz comment.jar
echo '#!/bin/sh' | cat - least.jar >script.jar
rm -r files
