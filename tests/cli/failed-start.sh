#!/usr/bin/env bash
# Each way of failing to start gives one line that names the cause, and status 1.
. "$(dirname "$0")/support/harness.sh"
compile_programs

refuses 'no class to run'
refuses 'no jar to run' -jar
refuses 'Missing' -cp "$classes" Missing
refuses 'no.such.Missing' -cp "$classes" no.such.Missing
refuses 'Missing.class: no such file' Missing.class
refuses 'two.lines' $'two\nlines'
for class in Mains "Mains\$NotStatic" "Mains\$NotPublic" "Mains\$NoArguments"; do
    refuses 'Mains.* main|main .*Mains' -cp "$classes" "$class"
done
prints inherited -cp "$classes" "Mains\$Heir"

mkdir cut wrong
for length in 0 7 300; do
    head -c "$length" "$classes/Probe.class" >cut/Probe.class
    refuses 'Probe' -cp cut Probe
    refuses 'cut/Probe.class' cut/Probe.class
done
cp "$classes/Probe.class" wrong/Renamed.class
refuses 'Renamed.*Probe|Probe.*Renamed' -cp wrong Renamed
refuses 'must end in Probe.class' wrong/Renamed.class
cp "$classes/Mains\$Heir.class" wrong/
refuses 'Parent' -cp wrong "Mains\$Heir"

mkdir new
cp "$classes/Probe.class" new/
printf '\0\105' | dd of=new/Probe.class bs=1 seek=6 conv=notrunc status=none
(cd new && zip -q ../new.jar Probe.class)
refuses 'version 69.0.*javac --release 21' -cp new Probe
refuses 'version 69.0.*javac --release 21' -cp new.jar Probe
refuses 'version 69.0.*javac --release 21' new/Probe.class

touch Probe.java app.jar
refuses 'compile it with javac' Probe.java
refuses 'run it with -jar' app.jar

(cd "$classes" && zip -q "$scratch/whole.jar" Probe.class)
head -c 200 whole.jar >cut.jar
echo 'This is no zip file.' >text.jar
refuses 'absent.jar: no such file' -jar absent.jar
refuses 'cut: it is a folder' -jar cut
refuses 'app.jar is not a valid jar: the file is empty' -jar app.jar
refuses 'whole.jar has no manifest' -jar whole.jar
for jar in cut.jar text.jar; do
    refuses "$jar is not a valid jar" -jar "$jar"
    refuses "$jar is not a valid jar" --patch-library="$jar" -cp "$classes" Probe
    run -cp "$jar:$classes" Probe arguments x
    check 'a broken jar on the class path is skipped, with a warning' \
        matches "$status:$out:$err" "^0:\[x\]:takt: skipped .*$jar is not a valid jar"
    run -cp "$jar" Probe
    check 'and explains a missing main class' \
        matches "$status:$err" "^1:.*$jar is not a valid jar.*could not find main class"
done
printf 'XXXX' | dd of=whole.jar bs=1 seek=300 conv=notrunc status=none
refuses 'Probe.class in .*whole.jar' -cp whole.jar Probe
mkfifo pipe.jar
refuses 'pipe.jar: it is not a regular file' -jar pipe.jar

refuses 'unknown option --frobnicate' --frobnicate -cp "$classes" Probe
refuses 'heap' -Xmx1k -cp "$classes" Probe
refuses 'heap' -Xmx0 -cp "$classes" Probe
refuses 'heap' -Xmx4000g -cp "$classes" Probe
refuses 'reserve' -Xmx1m --reserve=2m -cp "$classes" Probe
