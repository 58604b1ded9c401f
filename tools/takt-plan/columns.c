#include "tools/takt-plan/columns.h"

#include "tools/takt-plan/encoding.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_HEADING = 80 };

static const struct {
    enum dimension dimension;
    const char *names[7]; /* As `squeeze` leaves them. */
} COLUMNS[] = {
    [COLUMN_NAME] = {TEXT, {"name", "task", "taskname", "thread", "threadname"}},
    [COLUMN_PERIOD] = {TIME, {"period", "periodtime"}},
    [COLUMN_WCET] = {TIME, {"wcet", "executiontime", "worstcaseexecutiontime"}},
    [COLUMN_ALLOC] = {SIZE, {"alloc", "allocation", "allocated", "criticalalloc"}},
    [COLUMN_DEADLINE] = {TIME, {"deadline", "relativedeadline"}},
    [COLUMN_CONSUMER] = {TEXT, {"consumer", "consumedby"}},
    [COLUMN_NONCRITICAL] = {SIZE,
                            {"noncritical", "noncriticalalloc", "noncriticalallocation",
                             "allocnoncritical", "ncalloc", "nc"}},
    [COLUMN_OBJECTS] = {COUNT, {"objects"}},
    [COLUMN_PRIORITY] = {COUNT, {"priority", "prio"}},
};

const char *column_name(enum column column)
{
    return COLUMNS[column].names[0];
}

enum dimension column_dimension(enum column column)
{
    return COLUMNS[column].dimension;
}

/* Copies up to `end`, in lower case and without spaces or punctuation. False if it is too long. */
static bool squeeze(const char *text, const char *end, char out[LONGEST_HEADING + 1])
{
    if (end - text > LONGEST_HEADING)
        return false;
    while (text < end) {
        uint32_t code;
        size_t length = scan_utf8((const uint8_t *)text, (size_t)(end - text), &code);
        code -= code > 0xff00 && code < 0xff5f ? 0xff00 - ' ' : 0; /* Full-width ASCII. */
        bool is_punctuation = code < 0x80 ? !isalnum((int)code) : code >> 7 == 0x2000 >> 7;
        if (!is_punctuation && !space_length(text))
            out = append_utf8(out, code < 0x80 ? (uint32_t)tolower((int)code) : code);
        text += length ? length : 1;
    }
    *out = '\0';
    return true;
}

static void drop_suffix(char *text, const char *suffix)
{
    size_t length = strlen(text), suffix_length = strlen(suffix);
    if (length >= suffix_length && strcmp(text + length - suffix_length, suffix) == 0)
        text[length - suffix_length] = '\0';
}

/* Reads what follows a column's name: nothing, or a unit. */
static bool read_suffix(const char *suffix, struct heading *heading)
{
    enum dimension dimension = column_dimension(heading->column);
    heading->unit = unit_named(dimension, strncmp(suffix, "in", 2) == 0 ? suffix + 2 : suffix);
    return *suffix == '\0' || heading->unit > 0;
}

static struct heading match(char *word)
{
    static const char *const fillers[] = {"perjob", "perperiod", "job"};
    for (size_t i = 0; i < sizeof fillers / sizeof fillers[0]; i++)
        drop_suffix(word, fillers[i]);
    if (strncmp(word, "period", strlen("period")) != 0)
        drop_suffix(word, "period");
    for (enum column column = 0; column < NO_COLUMN; column++) {
        struct heading heading = {.column = column};
        for (const char *const *name = COLUMNS[column].names; *name; name++)
            if (strncmp(word, *name, strlen(*name)) == 0 &&
                read_suffix(word + strlen(*name), &heading))
                return heading;
    }
    return (struct heading){.column = NO_COLUMN};
}

struct heading read_heading(const char *text)
{
    char word[LONGEST_HEADING + 1];
    size_t length = strlen(text);
    if (!squeeze(text, text + length, word))
        return (struct heading){.column = NO_COLUMN};
    struct heading heading = match(word);
    /* "Periods" is a plural, and not a period in seconds. */
    bool may_be_plural = length > 1 && tolower((uint8_t)text[length - 1]) == 's' &&
                         isalpha((uint8_t)text[length - 2]);
    if (may_be_plural && (heading.column == NO_COLUMN || heading.unit == unit_named(TIME, "s"))) {
        squeeze(text, text + length - 1, word);
        struct heading singular = match(word);
        if (singular.column != NO_COLUMN && singular.unit == 0)
            return singular;
    }
    const char *bracket = strpbrk(text, "([/");
    if (heading.column == NO_COLUMN && bracket) {
        squeeze(text, bracket, word);
        heading = match(word);
        heading.has_unknown_unit =
            heading.column != NO_COLUMN &&
            (column_dimension(heading.column) == TIME || column_dimension(heading.column) == SIZE);
    }
    return heading;
}

double read_unit_cell(const char *text, enum dimension dimension)
{
    char word[LONGEST_HEADING + 1];
    return squeeze(text, text + strlen(text), word) ? unit_named(dimension, word) : 0;
}
