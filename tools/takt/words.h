/* The words of the command line, with each @argfile replaced by the words in it. */
#ifndef TOOLS_TAKT_WORDS_H
#define TOOLS_TAKT_WORDS_H

#include <stddef.h>

struct word_list {
    const char **items;
    size_t count;
};

void word_list_add(struct word_list *list, const char *word);

/* Start one as {.command_line = argv + 1}. */
struct words {
    char *const *command_line; /* What is left of it; ended by NULL. */
    struct word_list file;     /* The words of the argfiles read so far. */
    size_t file_position;
};

/* NULL at the end. */
const char *words_next(struct words *words);
/* All that is left, in which "@" has no meaning: the program's own arguments. */
struct word_list words_rest(struct words *words);

#endif
