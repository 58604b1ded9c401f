# Copies a page, with the files that it links to in place of the links. They lie in `folder`.

function copy(name, tag,    line, status) {
    print "<" tag ">"
    while ((status = getline line <(folder "/" name)) > 0)
        print line
    if (status < 0) {
        print FILENAME ": cannot read " name >"/dev/stderr"
        exit 1
    }
    print "</" tag ">"
}

BEGIN { FS = "\"" }
/^<link rel="stylesheet" href=/ { copy($4, "style"); next }
/^<script src=/ { copy($2, "script"); next }
{ print }
