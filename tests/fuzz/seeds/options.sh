# shellcheck shell=bash disable=SC2154
# Every option of --help, the options that the tests use, and the forms of an argument file.
"$build/takt" --help | grep -oE '^  -[^ ,]+' | split -l 1 - help-
sed -n 's|^// takt: ||p' "$root"/tests/programs/*/*.java | sort -u | split -a 3 -l 1 - test-
printf '%s\n' '# A comment' '-cp "a b:c" -Dx="tab\t\"" -Dy='"'å'" \
    '"-Dz=a\' '   b" -jar x y' >quoted
printf '\xef\xbb\xbf-Xmx4m\r\n-Dname="å 😀"\r\n' >marked
iconv -f UTF-8 -t UTF-16LE marked >little-endian
iconv -f UTF-8 -t UTF-16BE marked >big-endian
