# Writes a program's manual page from what its --help prints.

function escaped(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    return "\\&" text
}

function section(title) {
    if (title != current)
        print ".SH " title
    else
        print ".PP"
    current = title
}

BEGIN {
    print ".TH " toupper(name) " 1 \"\" \"takt " version "\""
    section("NAME")
    print name " \\- " escaped(summary)
    section("SYNOPSIS")
    in_usage = 1
}

in_usage && NF {
    sub(/^([Uu]sage:)? */, "")
    print escaped($0) "\n.br"
    next
}

!NF {
    in_usage = in_paragraph = 0
    next
}

/^[A-Z][a-z ]*:$/ {
    section(toupper(substr($0, 1, length($0) - 1)))
    next
}

# An option, and what it means from a fixed column or after a gap.
/^  [^ ]/ {
    line = substr($0, 3)
    if (match(line, /  +[^ ]/))
        column = RSTART + RLENGTH - 1
    cut = column > 1 && substr(line, column - 1, 1) == " " && line !~ /,$/ ? column : length(line) + 1
    if (substr(line, cut - 2, 1) == ",")
        cut = length(line) + 1
    tag = substr(line, 1, cut - 1)
    sub(/ +$/, "", tag)
    print ".TP\n\\fB" escaped(tag) "\\fR"
    if (cut <= length(line))
        print escaped(substr(line, cut))
    in_paragraph = 0
    next
}

/^ / {
    sub(/^ +/, "")
    print escaped($0)
    next
}

{
    if (!in_paragraph)
        section(current == "SYNOPSIS" || current == "DESCRIPTION" ? "DESCRIPTION" : "NOTES")
    in_paragraph = 1
    print escaped($0)
}

END {
    section("SEE ALSO")
    count = split(others, tools, " ")
    for (i = 1; i <= count; i++)
        if (tools[i] != name)
            print ".BR " tools[i] " (1),"
    print ".BR takt (3).\nThe full manual is in share/doc/takt, under the prefix of the installation."
}
