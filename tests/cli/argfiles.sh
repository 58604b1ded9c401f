#!/usr/bin/env bash
# Options from a file, as editors on any system save it.
. "$(dirname "$0")/support/harness.sh"
compile_programs
export CLASSPATH=$classes

cat >quoting <<'END'
# A comment, then two options on a line.
-ea -Da=1   # A comment after them.
Probe arguments
"two words" 'it"s' a" b "c "#kept" "" back\slash "tab\t\\\""
"joined \
    line" "open to the end
@literal last#comment
END
quoted=$'two words, it"s, a b c, #kept, , back\\slash, tab\t\\"'
prints "[$quoted, joined line, open to the end, @literal, last, @after]" @quoting @after

printf -- '-Dname="å 😀"\n' >utf8
printf -- '-Dname="å 😀"\r\n-ea\r\n' >crlf
printf -- '# comment\r-Dname="å 😀"\r' >cr
printf '\xef\xbb\xbf' | cat - crlf >marked
for order in LE BE; do
    iconv -f UTF-8 -t "UTF-16$order" marked >"marked$order"
    iconv -f UTF-8 -t "UTF-16$order" crlf >"bare$order"
done
for file in utf8 crlf cr marked {marked,bare}{LE,BE}; do
    prints '<å 😀>' "@$file" Probe property name
done
prints '<å 😀>' @<(cat utf8) Probe property name

touch empty
echo "'$classes'" >path
prints '<last>' @utf8 @empty -Dname=last Probe property name
prints '<å 😀>' -Dname=first @empty @utf8 Probe property name
CLASSPATH=absent prints false -cp @path Probe asserts
seq -f '-Dp%g=v' 5000 >many
prints '<v>' @many Probe property p5000

printf -- '# caf\xe9\n-ea\n' >legacy-comment
printf -- '-ea\n-Dname=caf\xe9\n' >legacy
echo --frobnicate >unknown
prints true @legacy-comment Probe asserts
refuses 'legacy, line 2: .*save the file as UTF-8' @legacy Probe asserts
refuses 'cannot read absent: No such file' @absent Probe
refuses 'cannot read \.: Is a directory' @. Probe
refuses 'not a text file' "@$classes/Probe.class"
refuses 'unknown option --frobnicate' @unknown Probe
refuses '@escaped' @@escaped
