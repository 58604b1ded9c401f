#include "tools/takt/program.h"

#include "tools/takt/report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool ends_with(const char *text, const char *suffix)
{
    size_t length = strlen(text);
    size_t suffix_length = strlen(suffix);
    return length >= suffix_length && strcmp(text + length - suffix_length, suffix) == 0;
}

static void replace(char *text, char from, char to)
{
    for (char *c = strchr(text, from); c; c = strchr(c + 1, from))
        *c = to;
}

static const char *as_class_path_entry(const char *path)
{
    if (strchr(path, ':'))
        quit("cannot use %s: a ':' in a path separates the entries of the class path", path);
    return path;
}

/* The folder at the top of the packages around a class file. */
static char *package_root(const char *path, const char *class_name)
{
    char *expected = format_text("/%s.class", class_name);
    replace(expected, '.', '/');
    *strrchr(expected, '/') = '.';

    /* The path as typed comes first, so that the root stays relative and links are kept. */
    char *whole = format_text("%s%s", path[0] == '/' ? "" : "./", path);
    if (!ends_with(whole, expected)) {
        free(whole);
        whole = realpath(path, NULL);
    }
    if (!whole || !ends_with(whole, expected))
        quit("%s holds the class %s, so its path must end in %s", path, class_name, expected + 1);
    size_t length = strlen(whole) - strlen(expected);
    whole[length > 0 ? length : 1] = '\0';
    free(expected);
    return whole;
}

static const char *given_class_path(const struct options *options)
{
    return options->class_path ? options->class_path : getenv("CLASSPATH");
}

static void locate_class_file(struct options *options, char *main_class)
{
    takt_error error;
    if (takt_class_file_name(options->program, main_class, CLASS_NAME_CAPACITY, &error) != TAKT_OK)
        quit("%s", error.message);
    char *root = package_root(options->program, main_class);
    const char *rest = given_class_path(options);
    options->config.class_path =
        format_text("%s%s%s", as_class_path_entry(root), rest ? ":" : "", rest ? rest : "");
    free(root);
}

static void locate_jar(struct options *options, char *main_class)
{
    takt_error error;
    if (takt_jar_main_class(options->program, main_class, CLASS_NAME_CAPACITY, &error) != TAKT_OK)
        quit("%s", error.message);
    options->config.class_path = as_class_path_entry(options->program);
}

static void locate_class(struct options *options, char *main_class)
{
    const char *name = options->program;
    if (ends_with(name, ".java") && access(name, F_OK) == 0)
        quit("%s is source code: compile it with javac, then run the class", name);
    if (ends_with(name, ".jar") && access(name, F_OK) == 0)
        quit("%s is a jar: run it with -jar", name);
    if (snprintf(main_class, CLASS_NAME_CAPACITY, "%s", name) >= CLASS_NAME_CAPACITY)
        quit("the name of the main class is too long");
    replace(main_class, '/', '.');
    const char *class_path = given_class_path(options);
    options->config.class_path = class_path && *class_path ? class_path : ".";
}

void program_locate(struct options *options, char main_class[CLASS_NAME_CAPACITY])
{
    if (options->is_jar)
        locate_jar(options, main_class);
    else if (ends_with(options->program, ".class"))
        locate_class_file(options, main_class);
    else
        locate_class(options, main_class);
}
