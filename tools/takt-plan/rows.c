#include "tools/takt-plan/rows.h"

#include "tools/takt-plan/encoding.h"
#include "tools/takt-plan/quantity.h"

#include <ctype.h>
#include <string.h>

/* The first is CSV's own. The others are what people and word processors put in its place. */
static const struct quotes {
    const char *open, *close;
} QUOTES[] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"„", "“"}, {"‘", "’"}};

static bool begins(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool ends_cell(const struct row_reader *reader, const char *at)
{
    return *at == '\0' || *at == '\n' ||
           (reader->separator == ' ' ? space_length(at) > 0 : *at == reader->separator);
}

static const char *after_padding(const struct row_reader *reader, const char *at)
{
    while (space_length(at) && (reader->separator == ' ' || *at != reader->separator))
        at += space_length(at);
    return at;
}

/* A quote closes its cell only if the cell ends there; a doubled one stands for itself. */
static const char *find_closing(const struct row_reader *reader, const struct quotes *quotes)
{
    size_t length = strlen(quotes->close);
    for (const char *at = reader->at + strlen(quotes->open); *at; at++) {
        if (*at == '\n' && quotes != QUOTES)
            break;
        if (!begins(at, quotes->close))
            continue;
        if (begins(at + length, quotes->close))
            at += 2 * length - 1;
        else if (ends_cell(reader, at + length) ||
                 ends_cell(reader, after_padding(reader, at + length)))
            return at;
        else if (quotes == QUOTES && memchr(reader->at, '\n', (size_t)(at - reader->at)))
            break; /* It opens a cell of a later row, which must not vanish into this one. */
    }
    return NULL;
}

static char *copy_quoted(struct row_reader *reader, const struct quotes *quotes,
                         const char *closing, char *out)
{
    size_t length = strlen(quotes->close);
    for (const char *at = reader->at + strlen(quotes->open); at < closing; at++) {
        if (begins(at, quotes->close) && begins(at + length, quotes->close))
            at += length;
        reader->line += *at == '\n';
        *out++ = *at;
    }
    reader->at = after_padding(reader, closing + length);
    return out;
}

/* Between spaces, "10 ms" and "period (ms)" are one cell each. */
static bool unit_follows(const struct row_reader *reader, char last)
{
    const char *next = after_padding(reader, reader->at);
    char word[16] = "";
    for (size_t i = 0; i < sizeof word - 1 && !ends_cell(reader, next + i); i++)
        word[i] = next[i];
    return *next == '(' || *next == '[' ||
           (isdigit((uint8_t)last) && (unit_named(TIME, word) || unit_named(SIZE, word)));
}

static char *copy_plain(struct row_reader *reader, char *out)
{
    while (!ends_cell(reader, reader->at)) {
        *out++ = *reader->at++;
        if (reader->separator == ' ' && space_length(reader->at) && unit_follows(reader, out[-1]))
            reader->at = after_padding(reader, reader->at);
    }
    reader->at = after_padding(reader, reader->at);
    return out;
}

static const char *trimmed(char *text)
{
    while (space_length(text) || *text == '\n')
        text += *text == '\n' ? 1 : space_length(text);
    char *end = text;
    for (char *at = text; *at;) {
        size_t space = *at == '\n' ? 1 : space_length(at);
        at += space ? space : 1;
        end = space ? end : at;
    }
    *end = '\0';
    return text;
}

/* Returns the end of what it wrote, or NULL if a quote is left open. */
static char *read_cell(struct row_reader *reader, struct cell *cell, char *out)
{
    reader->at = after_padding(reader, reader->at);
    *cell = (struct cell){.line = reader->line};
    char *end = NULL;
    for (size_t i = 0; !end && i < sizeof QUOTES / sizeof QUOTES[0]; i++) {
        const char *closing =
            begins(reader->at, QUOTES[i].open) ? find_closing(reader, &QUOTES[i]) : NULL;
        if (closing)
            end = copy_quoted(reader, &QUOTES[i], closing, out);
    }
    cell->quoted = end;
    if (!end && *reader->at == '"')
        return NULL;
    if (!end)
        end = copy_plain(reader, out);
    *end = '\0';
    cell->text = trimmed(out);
    return *cell->text ? end + 1 : out;
}

bool rows_next(struct row_reader *reader, struct row *row, struct fault *fault)
{
    char *out = reader->buffer;
    row->count = 0;
    row->line = reader->line;
    for (uint32_t index = 0; *reader->at && *reader->at != '\n'; index++) {
        struct cell cell;
        char *end = read_cell(reader, &cell, out);
        if (!end)
            return fail(fault, NULL,
                        "line %u, column %u: the quote is not closed at the cell's end", cell.line,
                        index + 1);
        if (end != out && index >= MOST_CELLS)
            return fail(fault, NULL, "line %u has more than %d columns", cell.line, MOST_CELLS);
        if (end != out) {
            while (row->count < index)
                row->cells[row->count++] = (struct cell){"", cell.line, false};
            row->cells[row->count++] = cell;
        }
        out = end;
        reader->at += *reader->at == reader->separator;
    }
    rows_skip_line(reader);
    return true;
}

void rows_skip_line(struct row_reader *reader)
{
    reader->at += strcspn(reader->at, "\n");
    reader->at += *reader->at == '\n';
    reader->line++;
}
