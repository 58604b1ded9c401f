# shellcheck shell=bash disable=SC2154
# The sample in several encodings, and the other forms that a table takes.
cp "$root/samples/plan/tasks.csv" sample
for encoding in UTF-16 UTF-16BE UTF-32; do
    iconv -f UTF-8 -t "$encoding" sample >"$encoding"
done
printf '%s\r\n' 'sep=;' 'Rig 2;;' 'Task;Period (ms);WCET [µs];Alloc in KB;Prio;Objects' \
    '"a;""b""";2,5;1.500;0,5;7;1 000' ';;' 'c;1E+2;3 ms;4 KiB;38;-' 'Total;;4;4' >semicolons
iconv -f UTF-8 -t CP1252 semicolons >windows
printf '%s\n' '| name | period | wcet | alloc |' '|---|---|---|---|' '| “a” | 1s | 1ms | 1k |' \
    >pipes
printf '%s\n' 'name period wcet alloc' '- ms us B' '# no' "'a b' 10 ms 5 1'024" >spaces
printf 'name\tperiod\twcet\talloc\rx\t1min\t0\t1,024\r' >tabs
