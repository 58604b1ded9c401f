# shellcheck shell=bash disable=SC2154
# Drives headless Chromium over its DevTools pipe, where each message is JSON and ends with a NUL.
# Sourced after the harness. $CHROMIUM names another browser than the one on the PATH.

message_id=0
session=
complaints= # What the page has logged or thrown, and any address that it has asked for.

start_browser() {
    local options=(--headless --disable-gpu --disable-quic --no-first-run --disable-sync
        --disable-background-networking --disable-component-update --disable-extensions
        --hide-scrollbars --remote-debugging-pipe "--user-data-dir=$scratch/profile")
    [ "$(id -u)" != 0 ] || options+=(--no-sandbox)
    mkfifo to-browser from-browser
    "${CHROMIUM:-chromium}" "${options[@]}" 3<to-browser 4>from-browser </dev/null &>browser.log &
    browser=$!
    exec {requests}>to-browser {replies}<from-browser
    send Target.createTarget '{"url": "about:blank"}'
    send Target.attachToTarget "{\"targetId\": \"$(text_in_reply targetId)\", \"flatten\": true}"
    session=$(text_in_reply sessionId)
    local domain
    for domain in Page Runtime Log Network; do
        send "$domain.enable" '{}'
    done
    resize 1400 1000
}

# The browser also ends when its pipe closes, so a test that dies leaves none behind.
stop_browser() {
    exec {requests}>&- {replies}<&-
    wait "$browser"
}

text_in_reply() {
    [[ $reply =~ \"$1\":\"([^\"]*)\" ]] && echo "${BASH_REMATCH[1]}"
}

# Reads one message into $reply.
receive() {
    if ! IFS= read -r -d '' -t 120 -u "$replies" reply; then
        echo "The browser does not answer:" && tail browser.log
        exit 1
    fi
    case $reply in
    '{"method":"Page.loadEventFired"'*) loaded=yes ;;
    '{"method":"Network.requestWillBeSent"'*'"type":"Document"'*) ;;
    '{"method":"Network.requestWillBeSent"'*'"url":"data:,"'*) ;;
    '{"method":"Network.requestWillBeSent"'* | '{"method":"Log.entryAdded"'* | \
        '{"method":"Runtime.consoleAPICalled"'* | '{"method":"Runtime.exceptionThrown"'*)
        complaints+=$reply$'\n'
        ;;
    esac
}

# send METHOD PARAMETERS: waits for its reply.
send() {
    printf '{"id": %d, %s"method": "%s", "params": %s}\0' $((++message_id)) \
        "${session:+\"sessionId\": \"$session\", }" "$1" "$2" >&"$requests"
    reply=
    until [[ $reply = "{\"id\":$message_id,"* ]]; do
        receive
    done
    [[ $reply != "{\"id\":$message_id,\"error\""* ]] || { echo "$1: $reply" && exit 1; }
}

# ask EXPRESSION: sets $out to its value as text, once the page has drawn what it had to.
ask() {
    local script="new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))
        .then(() => $1).then(encodeURIComponent)"
    script=${script//\\/\\\\}
    script=${script//\"/\\\"}
    command_line=$1
    send Runtime.evaluate "{\"expression\": \"${script//$'\n'/ }\", \"awaitPromise\": true}"
    if [[ $reply != *'"exceptionDetails"'* && $reply =~ \"value\":\"([^\"]*)\" ]]; then
        printf -v out %b "${BASH_REMATCH[1]//%/\\x}"
    else
        echo "Cannot evaluate $1: $reply" && exit 1
    fi
}

# open_page FILE
open_page() {
    loaded=
    send Page.navigate "{\"url\": \"file://$(realpath "$1")\"}"
    until [ -n "$loaded" ]; do
        receive
    done
}

# resize WIDTH HEIGHT
resize() {
    send Emulation.setDeviceMetricsOverride \
        "{\"width\": $1, \"height\": $2, \"deviceScaleFactor\": 1, \"mobile\": false}"
}

# mouse EVENT PANEL FRACTION [MEMBERS]: at that part of the width of a panel of the timeline.
mouse() {
    ask "{ const canvas = document.querySelector('[data-panel=\"$2\"]');
        canvas.scrollIntoView({block: 'center'});
        const box = canvas.getBoundingClientRect();
        const x = box.left + MARGIN.left + $3 * (box.width - MARGIN.left - MARGIN.right);
        return '\"x\": ' + x + ', \"y\": ' + (box.top + 20); }"
    send Input.dispatchMouseEvent "{\"type\": \"$1\", $out${4:+, $4}}"
}

# press KEY
press() {
    send Input.dispatchKeyEvent "{\"type\": \"keyDown\", \"key\": \"$1\"}"
}

# count_pixels PANEL COLOUR [ROW]: sets $out to the number of columns in which a panel, or one row
# of its pixels, has one of the page's colours, and $first_column to the first as a percentage.
count_pixels() {
    ask "{ const canvas = document.querySelector('[data-panel=\"$1\"]');
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        const {data} = copy.getImageData(0, ${3:-0}, canvas.width, ${3:+1 || }canvas.height);
        const wanted = [1, 3, 5].map(at => parseInt(COLOURS.$2.substr(at, 2), 16));
        const columns = new Set();
        for (let at = 0; at < data.length; at += 4)
            if (data[at + 3] > 127 && wanted.every((part, i) => Math.abs(data[at + i] - part) < 9))
                columns.add(at / 4 % canvas.width);
        const width = canvas.width - MARGIN.left - MARGIN.right;
        const first = Math.min(...columns) - MARGIN.left;
        return columns.size + ' ' + Math.round(100 * first / width); }"
    read -r out first_column <<<"$out"
}
