#include "tools/takt-plan/table.h"

#include "tools/takt-plan/encoding.h"
#include "tools/takt-plan/header.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

struct table {
    struct task_set *set;
    struct fault *fault;
    bool allow_gaps;
    struct header header;
    struct notation notation;
    struct row row;
    const char *consumers[MOST_TASKS];
};

static const char *text_in(const struct table *table, enum column column)
{
    return row_text(&table->row, table->header.places[column]);
}

static bool refuse_at(const struct table *table, uint32_t line, enum column column,
                      const char *text, const char *problem)
{
    uint32_t place = table->header.places[column] + 1;
    if (*text)
        return fail(table->fault, NULL, "line %u, column %u (%s): '%.60s' %s", line, place,
                    column_name(column), text, problem);
    return fail(table->fault, NULL, "line %u, column %u (%s): the cell is empty%s", line, place,
                column_name(column), column == COLUMN_ALLOC ? "; write 0 for none" : "");
}

static bool refuse(const struct table *table, enum column column, const char *problem)
{
    const struct row *row = &table->row;
    uint32_t place = table->header.places[column];
    return refuse_at(table, place < row->count ? row->cells[place].line : row->line, column,
                     text_in(table, column), problem);
}

static bool is_one_of(const char *text, const char *const *words)
{
    while (*words && strcasecmp(text, *words) != 0)
        words++;
    return *words;
}

static bool is_blank(const char *text)
{
    static const char *const blanks[] = {"",    "-",  "--",   "–",    "—",
                                         "n/a", "na", "none", "null", NULL};
    return is_one_of(text, blanks);
}

static bool read_figure(struct table *table, enum column column, double *figure)
{
    const char *text = text_in(table, column);
    *figure = UNKNOWN;
    if (is_blank(text) && (column > COLUMN_ALLOC || table->allow_gaps))
        return true;
    const char *problem = read_quantity(is_blank(text) ? "" : text, column_dimension(column),
                                        table->header.units[column], &table->notation, figure);
    if (!problem && *figure == 0 && (column == COLUMN_PERIOD || column == COLUMN_DEADLINE))
        problem = "must be more than zero";
    if (!problem && column == COLUMN_PRIORITY && (*figure < 1 || *figure > HIGHEST_PRIORITY))
        problem = "is not a priority from 1 to 38";
    return !problem || refuse(table, column, problem);
}

static bool fits_header(const struct table *table)
{
    const struct row *row = &table->row;
    for (uint32_t i = table->header.width; i < row->count; i++)
        if (*row->cells[i].text && *row->cells[i].text != '#')
            return fail(table->fault, NULL,
                        "line %u, column %u: '%.60s' has no heading; a cell that holds the "
                        "separator, such as a decimal comma, needs quotes",
                        row->cells[i].line, i + 1, row->cells[i].text);
        else if (*row->cells[i].text)
            break;
    return true;
}

static bool read_task(struct table *table)
{
    struct task_set *set = table->set;
    const char *name = text_in(table, COLUMN_NAME);
    if (!fits_header(table))
        return false;
    if (!*name)
        return refuse(table, COLUMN_NAME, "");
    for (uint32_t i = 0; i < set->count; i++)
        if (strcmp(set->tasks[i].name, name) == 0)
            return refuse(table, COLUMN_NAME, "is also the name of an earlier task");
    if (set->count == MOST_TASKS)
        return fail(table->fault, NULL, "line %u: there are more than %d tasks", table->row.line,
                    MOST_TASKS);
    struct task *task = &set->tasks[set->count];
    *task = (struct task){.name = tasks_keep_text(set, name), .line = table->row.line};
    const char *consumer = tasks_keep_text(set, text_in(table, COLUMN_CONSUMER));
    if (!task->name || !consumer)
        return fail_no_memory(table->fault);
    table->consumers[set->count++] = consumer;
    return read_figure(table, COLUMN_PERIOD, &task->period) &&
           read_figure(table, COLUMN_WCET, &task->wcet) &&
           read_figure(table, COLUMN_ALLOC, &task->alloc) &&
           read_figure(table, COLUMN_DEADLINE, &task->deadline) &&
           read_figure(table, COLUMN_NONCRITICAL, &task->noncritical) &&
           read_figure(table, COLUMN_OBJECTS, &task->objects) &&
           read_figure(table, COLUMN_PRIORITY, &task->priority);
}

/* Empty, or a line drawn across the table. */
static bool is_rule(const struct row *row)
{
    for (uint32_t i = 0; i < row->count; i++)
        if (row->cells[i].text[strspn(row->cells[i].text, "-=:+")])
            return false;
    return true;
}

static bool is_sum_of_tasks(struct table *table, enum column column, double sum)
{
    double figure;
    return table->set->count > 1 && read_figure(table, column, &figure) &&
           fabs(figure - sum) <= sum / 100;
}

/* A task may have such a name too, so the figures decide. */
static bool is_total(struct table *table)
{
    static const char *const words[] = {"total", "totals", "total:", "sum", "sum:", NULL};
    if (!is_one_of(text_in(table, COLUMN_NAME), words))
        return false;
    double wcet = 0, alloc = 0;
    for (uint32_t i = 0; i < table->set->count; i++) {
        wcet += table->set->tasks[i].wcet;
        alloc += table->set->tasks[i].alloc;
    }
    return is_blank(text_in(table, COLUMN_PERIOD)) || (is_sum_of_tasks(table, COLUMN_WCET, wcet) &&
                                                       is_sum_of_tasks(table, COLUMN_ALLOC, alloc));
}

/* Words with no figure beside them, such as a footnote. With gaps allowed, that is a task. */
static bool is_remark(const struct table *table)
{
    const struct row *row = &table->row;
    for (uint32_t i = 0; i + 1 < row->count; i++)
        if (*row->cells[i].text)
            return false;
    const char *text = row->cells[row->count - 1].text;
    return !table->allow_gaps && strchr(text, ' ') && !strpbrk(text, ",;|\t") &&
           (row->count == 1 || row->count - 1 == table->header.places[COLUMN_NAME]) &&
           !strpbrk(text, "0123456789");
}

/* "#1" is a name. */
static bool is_comment(const char *line)
{
    line += strspn(line, " ");
    return (line[0] == '#' && !isdigit((uint8_t)line[1])) || strncmp(line, "//", 2) == 0 ||
           strncmp(line, "```", 3) == 0;
}

/* Leaves an empty row for a comment. One that may be a task must not vanish unseen. */
static bool next_row(struct table *table, struct row_reader *reader, bool with_notes)
{
    if (!is_comment(reader->at))
        return rows_next(reader, &table->row, table->fault);
    struct row_reader comment = *reader;
    struct fault ignored;
    if (with_notes && rows_next(&comment, &table->row, &ignored) &&
        isdigit((uint8_t)*text_in(table, COLUMN_PERIOD)))
        tasks_note(table->set, "Line %u is a comment. If it is a task, quote its name.",
                   reader->line);
    table->row.count = 0;
    rows_skip_line(reader);
    return true;
}

/* The separator hints at the decimal mark, and numbers such as 0,5 prove it if they agree. */
static void learn_notation(struct table *table, struct row_reader reader)
{
    const struct notation hint = {
        .point_is_decimal = reader.separator != ';' && reader.separator != '\t',
        .comma_is_decimal = reader.separator == ';',
    };
    table->notation = hint;
    while (*reader.at && next_row(table, &reader, false))
        for (enum column column = 0; column < NO_COLUMN; column++)
            if (column_dimension(column) != TEXT)
                notation_learn(&table->notation, text_in(table, column));
    if (table->notation.point_is_decimal && table->notation.comma_is_decimal)
        table->notation = hint;
}

static bool read_rows(struct table *table, struct row_reader reader)
{
    while (*reader.at) {
        if (!next_row(table, &reader, true))
            return false;
        if (is_rule(&table->row) || header_is_repeated(&table->header, &table->row))
            continue;
        if (is_total(table) || is_remark(table))
            tasks_note(table->set, "Line %u is not read as a task.", table->row.line);
        else if (!read_task(table))
            return false;
    }
    return table->set->count > 0 ||
           fail(table->fault, NULL, "no task follows the header on line %u", table->header.line);
}

static bool find_consumer(const struct table *table, struct task *producer, const char *name)
{
    const struct task_set *set = table->set;
    uint32_t matches = 0;
    for (const struct task *task = set->tasks; task < set->tasks + set->count; task++) {
        if (strcasecmp(task->name, name) != 0)
            continue;
        producer->consumer = task;
        if (strcmp(task->name, name) == 0)
            return true;
        matches++;
    }
    return matches == 1 || (matches == 0 && is_blank(name)) ||
           refuse_at(table, producer->line, COLUMN_CONSUMER, name,
                     matches ? "fits several tasks" : "is not the name of a task");
}

static bool check_across_rows(const struct table *table)
{
    struct task_set *set = table->set;
    for (uint32_t i = 0; i < set->count; i++)
        set->has_priorities |= is_known(set->tasks[i].priority);
    for (uint32_t i = 0; i < set->count; i++) {
        if (set->has_priorities && !is_known(set->tasks[i].priority))
            return refuse_at(table, set->tasks[i].line, COLUMN_PRIORITY, "", "");
        if (!find_consumer(table, &set->tasks[i], table->consumers[i]))
            return false;
    }
    return true;
}

static bool names_are_ascii(const struct task_set *set)
{
    for (uint32_t i = 0; i < set->count; i++)
        for (const char *at = set->tasks[i].name; *at; at++)
            if (*at & 0x80)
                return false;
    return true;
}

bool table_read(const uint8_t *bytes, size_t count, bool allow_gaps, struct task_set *set,
                struct fault *fault)
{
    bool guessed;
    const char *text = decode_text(set->arena, bytes, count, &guessed, fault);
    if (!text)
        return false;
    struct row_reader reader = {
        .at = text, .line = 1, .buffer = arena_take(set->arena, strlen(text) + MOST_CELLS + 1)};
    if (!reader.buffer)
        return fail_no_memory(fault);
    struct table table = {.set = set, .fault = fault, .allow_gaps = allow_gaps};
    if (!header_read(&reader, allow_gaps, &table.header, set, fault))
        return false;
    learn_notation(&table, reader);
    if (!read_rows(&table, reader) || !check_across_rows(&table))
        return false;
    if (guessed && !names_are_ascii(set))
        tasks_note(set, "The table is not in UTF-8, so its names are read as Windows-1252.");
    return true;
}
