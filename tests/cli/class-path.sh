#!/usr/bin/env bash
# Folders, class files and jars in all their forms.
. "$(dirname "$0")/support/harness.sh"
compile_programs
main=com.example.Greeter

# greeting FOLDER WORD: a version of Greeting that gives another five-letter word.
greeting() {
    mkdir -p "$1/com/example"
    LC_ALL=C sed "s/first/$2/" "$classes/com/example/Greeting.class" >"$1/com/example/Greeting.class"
}

# pack JAR FOLDER MANIFEST [ZIP-OPTION...]
pack() {
    mkdir -p "$2/META-INF" "$(dirname "$1")"
    printf '%b' "$3" >"$2/META-INF/MANIFEST.MF"
    (cd "$2" && zip -qr "${@:4}" "$scratch/$1" .)
}

mkdir -p whole alone/com/example
cp -r "$classes/com" whole/
cp "$classes/com/example/Greeter.class" alone/com/example/
greeting other other
greeting third third

for option in -cp -classpath --class-path; do
    prints first "$option" whole $main
done
prints first --class-path=whole/ com/example/Greeter
prints other -cp absent:other:whole $main
prints first -cp other -cp whole $main
CLASSPATH=other:whole prints other $main
CLASSPATH=other:whole prints first -cp whole $main
prints '<other:'"$classes>" -cp "other:$classes" Probe property java.class.path
cd whole || exit
prints first $main
prints first -cp :../other $main
cd com/example || exit
prints first Greeter.class
cd "$scratch" || exit
prints first whole/com/example/Greeter.class
prints first "$scratch/whole/com/example/Greeter.class"
prints other -cp other alone/com/example/Greeter.class
prints '[x]' "$classes/Probe.class" arguments x
run -cp alone $main
check 'a missing class fails where it is used' \
    matches "$status:$err" '^1:.*NoClassDefFoundError: com/example/Greeting'
refuses 'whole' -cp alone ../whole/com/example/Greeter

pack plain.jar whole "Main-Class: $main\n"
pack stored.jar whole "Main-Class: $main\n" -0
pack zip64.jar whole "Main-Class: $main\n" -fz
pack descriptors.jar whole "Main-Class: $main\n" -fd
pack windows.jar whole "\xef\xbb\xbfmain-class: com.exa\r\n mple.Greeter \r\n\r\n"
pack 'odd name å.zip' whole "Main-Class: com/example/Greeter"
cp plain.jar comment.jar
echo 'A comment.' | zip -qz comment.jar
printf '#!/bin/sh\nexec takt -jar "%s"\n' script.jar | cat - plain.jar >script.jar
cat <(echo '#!/bin/sh') zip64.jar >script64.jar
for jar in {plain,stored,zip64,descriptors,windows,comment,script{,64}}.jar 'odd name å.zip'; do
    prints first -jar "$jar"
done
prints first -cp other -jar plain.jar
prints first -jar -Xmx4m plain.jar
pack nameless.jar whole "Created-By: hand\n\nMain-Class: $main\n"
refuses 'nameless.jar has no Main-Class' -jar nameless.jar
pack utf16.jar whole '\xff\xfeM\0a\0i\0n\0'
refuses 'utf16.jar .* manifest is in UTF-16' -jar utf16.jar
pack misnamed.jar whole 'Main-Class: com.example.Absent\n'
refuses 'com.example.Absent' -jar misnamed.jar
pack locked.jar whole "Main-Class: $main\n" -P secret
refuses 'encrypted' -jar locked.jar

pack lib/b.jar other ''
pack lib/c.JAR third ''
pack lib/a.zip third ''
prints other -cp 'alone:absent/*:lib/*' $main
rm lib/b.jar
cd lib || exit
prints third -cp '../alone:*' $main
cd ..

pack 'app/my lib/other.jar' other 'Class-Path: ../app.jar\n'
pack app/app.jar alone "Main-Class: $main\nClass-Path: absent.jar  my%20lib/other.jar ../third/\n"
ln -s app/app.jar link.jar
prints other -jar app/app.jar
prints other -jar link.jar
prints other -cp app/app.jar:whole $main
rm 'app/my lib/other.jar'
prints third -jar app/app.jar
pack absolute.jar alone "Main-Class: $main\nClass-Path: file:$scratch/other/\n"
prints other -jar absolute.jar

greeting whole/META-INF/versions/9 older
greeting whole/META-INF/versions/17 right
greeting whole/META-INF/versions/18 newer
pack versions.jar whole "Main-Class: $main\nMulti-Release: true\n"
pack unmarked.jar whole "Main-Class: $main\n"
prints right -jar versions.jar
prints first -jar unmarked.jar
prints right -cp versions.jar $main

# The same forms, read by java.util.jar, by a URLClassLoader and as resources of the class path.
pack folded.jar whole "Main-Class: com.exa\r\n mple.Greeter\r\nMulti-Release: true\r\n\r\n"
mkdir 'dossier été'
cp plain.jar 'dossier été/à la.jar'
mv whole/META-INF/{MANIFEST.MF,manifest.mf}
(cd whole && zip -qr ../lower.jar .)
java=("$("$root/tools/setup/find-jdk.sh")/bin/java" -XX:+UseSerialGC -XX:TieredStopAtLevel=1)
forms=({plain,stored,zip64,descriptors,comment,script,unmarked}.jar 'dossier été/à la.jar'
    {versions,folded,lower}.jar)
capture "${java[@]}" -Dfile.encoding=UTF-8 -cp "$classes" JarForms "${forms[@]}"
check 'OpenJDK reads every form' test "$status:$(grep -cE ' (first|right) ' <<<"$out")" = 0:11
prints "$out" -cp "$classes" JarForms "${forms[@]}"
for jar in "${forms[@]}"; do
    word=first
    [[ ! $jar =~ versions|folded|lower ]] || word=right
    prints "$word $word" -cp "$jar:$classes" JarForms
done
prints 'first first' -cp "script64.jar:$classes" JarForms
mkdir 'classes à part'
cp -r whole/com 'classes à part/'
prints 'first first' -cp "classes à part:$classes" JarForms
prints first 'classes à part/com/example/Greeter.class'

# A patch comes before the built-in library, but the class path does not.
mkdir -p patch/java/util
echo 'not a class' >patch/java/util/Arrays.class
prints '[x]' -cp "patch:$classes" Probe arguments x
run --patch-library=patch -cp "$classes" Probe arguments x
check 'a patch replaces a built-in class' matches "$status:$err" '^1:.*Arrays'
