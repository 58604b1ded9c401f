/* An argfile follows the rules of `java`. White space separates words, and "#" starts a comment.
 * Either kind of quote protects both, up to the end of the line at most. Inside quotes, a backslash
 * starts an escape or joins the next line. An argfile cannot name another. */
#include "tools/takt/words.h"

#include "tools/takt/report.h"
#include "tools/takt/text_file.h"

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void word_list_add(struct word_list *list, const char *word)
{
    bool full = (list->count & (list->count - 1)) == 0; /* The capacity is a power of two. */
    if (full)
        list->items = resize(list->items, (list->count ? 2 * list->count : 1) * sizeof word);
    list->items[list->count++] = word;
}

static char unescape(char c)
{
    switch (c) {
    case 'n':
        return '\n';
    case 'r':
        return '\r';
    case 't':
        return '\t';
    case 'f':
        return '\f';
    default:
        return c;
    }
}

static bool ends_line(char c)
{
    return c == '\n' || c == '\r' || c == '\0';
}

static const char *skip_spaces(const char *in)
{
    while (isspace((uint8_t)*in))
        in++;
    return in;
}

/* `in` is at the opening quote. Returns what follows the closing one. */
static const char *copy_quoted(const char *in, char **out)
{
    char quote = *in++;
    while (*in != quote && !ends_line(*in)) {
        if (*in != '\\') {
            *(*out)++ = *in++;
        } else if (ends_line(in[1])) {
            in = skip_spaces(in + 1);
        } else {
            *(*out)++ = unescape(in[1]);
            in += 2;
        }
    }
    return *in == quote ? in + 1 : in;
}

static const char *copy_word(const char *in, char **out)
{
    while (*in && *in != '#' && !isspace((uint8_t)*in)) {
        if (*in == '"' || *in == '\'')
            in = copy_quoted(in, out);
        else
            *(*out)++ = *in++;
    }
    *(*out)++ = '\0';
    return in;
}

static size_t line_number(const char *text, const char *position)
{
    size_t line = 1;
    for (; text < position; text++)
        line += *text == '\n';
    return line;
}

static void read_argfile(const char *path, struct word_list *list)
{
    char *text = text_file_read(path);
    char *word = resize(NULL, strlen(text) + 1);
    for (const char *in = skip_spaces(text); *in; in = skip_spaces(in)) {
        if (*in == '#') {
            in += strcspn(in, "\r\n");
            continue;
        }
        char *out = word;
        in = copy_word(in, &out);
        if (!is_utf8(word))
            quit("%s, line %zu: the text is not UTF-8; save the file as UTF-8", path,
                 line_number(text, in));
        word_list_add(list, format_text("%s", word));
    }
    free(word);
    free(text);
}

static const char *next_unexpanded(struct words *words)
{
    if (words->file_position < words->file.count)
        return words->file.items[words->file_position++];
    return *words->command_line ? *words->command_line++ : NULL;
}

const char *words_next(struct words *words)
{
    for (;;) {
        bool from_file = words->file_position < words->file.count;
        const char *word = next_unexpanded(words);
        if (from_file || !word || word[0] != '@' || word[1] == '\0')
            return word;
        if (word[1] == '@')
            return word + 1;
        read_argfile(word + 1, &words->file);
    }
}

struct word_list words_rest(struct words *words)
{
    struct word_list rest = {0};
    for (const char *word = next_unexpanded(words); word; word = next_unexpanded(words))
        word_list_add(&rest, word);
    return rest;
}
