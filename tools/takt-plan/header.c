#include "tools/takt-plan/header.h"

#include <string.h>
#include <strings.h>

enum { MOST_TITLE_LINES = 200 };

static uint32_t count_known_columns(struct row_reader reader)
{
    struct row row;
    struct fault ignored;
    if (!rows_next(&reader, &row, &ignored))
        return 0;
    uint32_t columns = 0, strangers = 0;
    for (uint32_t i = 0; i < row.count; i++) {
        enum column column = read_heading(row.cells[i].text).column;
        columns |= column == NO_COLUMN ? 0 : 1U << column;
        strangers += column == NO_COLUMN;
    }
    uint32_t known = (uint32_t)__builtin_popcount(columns);
    /* A sentence about the columns is no header. */
    return reader.separator == ' ' && strangers >= known ? 0 : known;
}

/* Excel's "sep=;", which may have been through a spreadsheet and gained quotes. */
static char declared_separator(const char *line)
{
    line += *line == '"';
    return strncasecmp(line, "sep=", 4) == 0 && strchr(",;:|\t ^~", line[4]) ? line[4] : '\0';
}

/* The header is the line that names the most columns, under any separator; a title may name some
 * too. Of equals it is the last before any figures, so a comment that lists them all is passed. */
static uint32_t find(struct row_reader *reader)
{
    char declared[] = {declared_separator(reader->at), '\0'};
    uint32_t most = 0;
    bool seen_figures = false;
    for (struct row_reader at = *reader; *at.at && at.line <= MOST_TITLE_LINES;
         rows_skip_line(&at)) {
        uint32_t needed = most + (seen_figures || most == 0);
        for (const char *each = *declared ? declared : ",;\t| "; *each; each++) {
            at.separator = *each;
            uint32_t known = count_known_columns(at);
            if (known >= needed) {
                *reader = at;
                most = known;
                needed = known + 1;
                seen_figures = false;
            }
        }
        seen_figures |= at.line > reader->line && at.at[strcspn(at.at, "0123456789\n")] != '\n';
    }
    return most;
}

static bool place_columns(const struct row *row, struct header *header, struct task_set *set,
                          struct fault *fault)
{
    *header = (struct header){.width = row->count, .line = row->line};
    for (enum column column = 0; column < NO_COLUMN; column++)
        header->places[column] = ABSENT;
    for (uint32_t i = 0; i < row->count; i++) {
        const char *text = row->cells[i].text;
        struct heading heading = read_heading(text);
        if (heading.column == NO_COLUMN) {
            if (*text && strcmp(text, "#") != 0)
                tasks_note(set, "Column %u, '%.60s', is not used.", i + 1, text);
            continue;
        }
        if (heading.has_unknown_unit)
            return fail(fault, NULL, "line %u, column %u: the unit in '%.60s' is not one of %s",
                        row->line, i + 1, text,
                        column_dimension(heading.column) == TIME ? "ns, us, ms and s"
                                                                 : "bytes, KB and MB for each job");
        if (header->places[heading.column] != ABSENT)
            return fail(fault, NULL, "line %u: columns %u and %u both give the %s", row->line,
                        header->places[heading.column] + 1, i + 1, column_name(heading.column));
        header->places[heading.column] = i;
        header->units[heading.column] = heading.unit;
    }
    return true;
}

/* A row under the header may hold the units alone. */
static void read_unit_row(struct row_reader *reader, struct header *header)
{
    struct row_reader after = *reader;
    struct header with_units = *header;
    struct row row;
    struct fault ignored;
    if (!rows_next(&after, &row, &ignored))
        return;
    bool any = false;
    for (enum column column = 0; column < NO_COLUMN; column++) {
        const char *text = row_text(&row, header->places[column]);
        double unit = read_unit_cell(text, column_dimension(column));
        if (strpbrk(text, "0123456789") ||
            (unit > 0 && header->units[column] > 0 && unit != header->units[column]))
            return;
        with_units.units[column] = unit > 0 ? unit : header->units[column];
        any = any || unit > 0;
    }
    if (any) {
        *reader = after;
        *header = with_units;
    }
}

bool header_read(struct row_reader *reader, bool allow_gaps, struct header *header,
                 struct task_set *set, struct fault *fault)
{
    struct row row;
    if (reader->at[strspn(reader->at, " \t\n")] == '\0')
        return fail(fault, NULL, "it is empty");
    if (find(reader) < (allow_gaps ? 1 : 2))
        return fail(fault, NULL, "no line is a header, such as name,period,wcet,alloc");
    if (!rows_next(reader, &row, fault) || !place_columns(&row, header, set, fault))
        return false;
    for (enum column column = 0; column <= (allow_gaps ? COLUMN_NAME : COLUMN_ALLOC); column++)
        if (header->places[column] == ABSENT)
            return fail(fault, NULL, "line %u: the header has no column '%s'", row.line,
                        column_name(column));
    read_unit_row(reader, header);
    return true;
}

bool header_is_repeated(const struct header *header, const struct row *row)
{
    for (enum column column = 0; column < NO_COLUMN; column++) {
        struct heading heading = read_heading(row_text(row, header->places[column]));
        bool same_unit = heading.unit == 0 || heading.unit == header->units[column];
        if (header->places[column] != ABSENT && (heading.column != column || !same_unit))
            return false;
    }
    return true;
}
