#!/usr/bin/env bash
# takt-report as a command: what it accepts, what it refuses, and that nothing is lost.
. "$(dirname "$0")/../report/support.sh"

# turns_down PATTERN ARGUMENT...
turns_down() {
    echo kept >page.html
    capture "$report" "${@:2}"
    check "turns down with $1" matches "$status:$out:$err" "^2::takt-report: .*$1"
    check 'and leaves the old page' test "$(<page.html)" = kept
}

# warns PATTERN TRACE
warns() {
    capture "$report" "$2" -o page.html
    check "warns with $1" matches "$status:$err" "^0:takt-report: warning: $2: .*$1"
    check 'in the page too' grep -qE "\"warnings\":\[\"[^\"]*$1" page.html
}

# reads_alike FORM COMMAND...: the trace, passed through the command, gives the same page.
reads_alike() {
    "${@:2}" <burst.json >other/burst.json
    capture "$report" other/burst.json -o page.html
    check "reads a trace that is $1" test "$status:$err" = 0:
    check 'and gives the same page' cmp -s page.html burst.html
}

record burst burst
capture "$report" burst.json -o burst.html
check 'it writes a page in silence' test "$status:$out:$err" = 0::
check 'the page links to nothing' test -z "$(grep -E '(src|href)=' burst.html | grep -v '"data:,"')"

mkdir other
reads_alike gzipped gzip
reads_alike 'indented, with its keys sorted' jq -S .
reads_alike 'in one line, in ASCII' jq -ac .
reads_alike 'saved with a byte-order mark and CR LF' sed '1s/^/\xef\xbb\xbf/; s/$/\r/'
reads_alike 'written with exponents' sed -E 's/"ts": ([0-9]+)\.([0-9]{3})/"ts": \1\2E-3/'
reads_alike 'richer than it knows' sed 's/"pid"/"new": [{"a": [null, "]"]}], &/'
"$report" - -o - < <(cat burst.json) | sed 's/"standard input"/"burst.json"/' >page.html
check 'it reads and writes pipes' cmp -s page.html burst.html

turns_down 'no trace is named' -o page.html
turns_down 'name the page with -o' burst.json
turns_down 'a file must follow -o' burst.json -o
turns_down 'unknown option --fast' --fast burst.json -o page.html
turns_down 'this is a third: c' a b c -o page.html
turns_down 'cannot read absent.json: No such file' burst.json absent.json -o page.html
turns_down 'cannot read other: Is a directory' other -o page.html
turns_down 'cannot write absent/page.html' burst.json -o absent/page.html
turns_down 'cannot write /dev/full: No space' burst.json -o /dev/full
ln burst.json linked.json
turns_down 'linked.json: it is the trace itself' burst.json -o linked.json
: >empty
turns_down 'not a trace of takt: it is empty' empty -o page.html
turns_down 'it holds the statistics of --stats' burst.stats -o page.html
turns_down 'it is not a JSON object' burst.html -o page.html
turns_down 'it is not a JSON object' "$takt" -o page.html
echo '{"traceEvents": [{"ph": "X", "cat": "run", "ts": 1}]}' >foreign
turns_down 'it has no otherData.takt_trace_format' foreign -o page.html
for encoding in UTF-16 UTF-16LE UTF-16BE; do
    iconv -t $encoding burst.json >wide
    turns_down 'saved as UTF-16' wide -o page.html
done
sed 's/"takt_trace_format": 1/"takt_trace_format": 2/' burst.json >newer
turns_down 'format 2, which needs a newer takt-report' newer -o page.html

gzip <burst.json | head -c 3000 >cut.gz
warns 'cut short' cut.gz
sed '40s/:/;/' burst.json >damaged
warns 'damaged at line 40' damaged
cat burst.json burst.json >twice
warns 'more follows the trace' twice
sed '0,/"dur": [0-9.]*/s//"dur": 1e999/' burst.json >impossible
warns 'impossible: 1' impossible
sed 's/"events_lost": 0/"events_lost": 7/' burst.json >lossy
warns 'too fast to be recorded: 7' lossy

# A kill can come at any byte of any line.
size=$(wc -c <burst.json)
refused=0
for cut in $(seq 5000 5130) $(seq $((size - 1500)) 50 $((size - 10))); do
    head -c "$cut" burst.json >cut
    [[ $("$report" cut -o page.html 2>&1) = *'cut short'* ]] || refused=$cut
done
check 'a trace may be cut anywhere' test $refused = 0

awk 'BEGIN {
    print "{\"otherData\": {\"takt_trace_format\": 1}, \"traceEvents\": ["
    for (i = 0; i < 40000; i++)
        printf "{\"cat\": \"denial\", \"tid\": %d, \"args\": {\"site\": \"S.java:%d\"}},\n", i, i
    print "{\"cat\": \"end\"}]}"
}' >crowded
capture "$report" crowded -o page.html
check 'threads and sites without number are gathered' \
    grep -qzE '"denied":40000,.*"\(other threads\)".*"\(other sites\)"' page.html
