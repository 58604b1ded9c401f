#include "tools/takt/options.h"

#include "tools/takt/help.h"
#include "tools/takt/option_table.h"
#include "tools/takt/report.h"

#include <stdio.h>
#include <string.h>

static bool is_choice(const struct option *option, const char *value)
{
    for (size_t i = 0; option->choice(i); i++) {
        if (strcmp(option->choice(i), value) == 0)
            return true;
    }
    return false;
}

static _Noreturn void refuse(const struct option *option, const char *word)
{
    char choices[512] = "";
    FILE *list = option->choice ? fmemopen(choices, sizeof choices, "w") : NULL;
    if (list) {
        print_choices(list, option);
        fclose(list);
    }
    quit("bad option %s: expected %s%s", word, option->choice ? "one of " : option->valid, choices);
}

/* Applies the option if `word` is this spelling of it. */
static bool try_spelling(struct options *options, struct words *words, const char *word,
                         const struct option *option, const char *spelling)
{
    const char *rest = after(spelling, word);
    if (!rest || (option->form != JOINED && *rest != '\0' && *rest != '='))
        return false;
    const char *value = NULL;
    if (option->form == FLAG && *rest != '\0')
        quit("bad option %s: %s takes no value", word, spelling);
    else if (option->form == FLAG)
        value = word;
    else if (option->form == JOINED)
        value = rest;
    else if (*rest == '=')
        value = rest + 1;
    else if (option->form == SEPARATE)
        value = words_next(words);
    else
        quit("bad option %s: write it as %s=%s", word, spelling, option->placeholder);

    if (!value || (option->choice && !is_choice(option, value)) || !option->set(options, value))
        refuse(option, word);
    return true;
}

static void apply(struct options *options, struct words *words, const char *word)
{
    for (const struct option *option = option_table; option < option_table_end; option++) {
        for (size_t i = 0; i < MOST_SPELLINGS && option->spellings[i]; i++) {
            if (try_spelling(options, words, word, option, option->spellings[i]))
                return;
        }
    }
    quit("unknown option %s (see takt --help)", word);
}

static void settle_share(const takt_config *config, double percent, uint64_t *bytes)
{
    if (percent >= 0)
        *bytes = (uint64_t)((double)config->heap_bytes * percent / 100);
}

static void settle(struct options *options)
{
    takt_config *config = &options->config;
    if (options->least_heap_bytes > config->heap_bytes) {
        if (options->heap_given)
            quit("-Xms is larger than -Xmx");
        config->heap_bytes = options->least_heap_bytes;
    }
    settle_share(config, options->reserve_percent, &config->reserve_bytes);
    settle_share(config, options->threshold_percent, &config->gc_threshold_bytes);
    if (config->reserve_bytes != TAKT_RESERVE_AUTO && config->reserve_bytes > config->heap_bytes)
        quit("--reserve is larger than the heap");
    config->properties = options->properties.items;
    config->property_count = options->properties.count;
}

void options_parse(struct options *options, struct words *words)
{
    *options = (struct options){.reserve_percent = -1, .threshold_percent = -1};
    takt_config_init(&options->config);
    const char *word = words_next(words);
    for (; word && word[0] == '-'; word = words_next(words))
        apply(options, words, word);
    if (options->program && (word || options->is_jar))
        quit("--applications takes the place of %s", word ? word : "-jar");
    if (!options->program) {
        if (!word || word[0] == '\0')
            quit("no %s to run (see takt --help)", options->is_jar ? "jar" : "class");
        options->program = word;
        options->arguments = words_rest(words);
    }
    settle(options);
}
