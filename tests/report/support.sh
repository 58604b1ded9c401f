# shellcheck shell=bash
# The harness and the browser, with Troubles on the class path.
. "$(dirname "${BASH_SOURCE[0]}")/../cli/support/harness.sh"
. "$root/tests/report/browser.sh"

report=$build/takt-report
export CLASSPATH=$build/report/classes

# record NAME 'PROGRAM [ARGUMENT]' OPTION...: leaves NAME.json and NAME.stats.
record() {
    local program
    read -ra program <<<"$2"
    run --clock=virtual -Xmx256k "--trace=$1.json" "--stats=$1.stats" "${@:3}" \
        Troubles "${program[@]}"
    [ "$status" = 0 ] || { echo "cannot record $*: $err" && exit 1; }
}

# show TRACE...: writes page.html and opens it.
show() {
    capture "$report" "$@" -o page.html
    [ "$status" = 0 ] || { echo "cannot report on $*: $err" && exit 1; }
    open_page page.html
}

# read_text SELECTOR: sets $out to the text of all that match, with plain spaces.
read_text() {
    ask "[...document.querySelectorAll('$1')].map(each => each.innerText).join('\n')
        .replaceAll('\u00a0', ' ')"
}

# says SELECTOR PATTERN
says() {
    read_text "$1"
    check "$1 says $2" matches "$out" "$2"
}
