#include "tools/takt-pack/pack.h"
#include "vm/source/source.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>

enum { EXIT_BAD_INPUT = 2 };

static const char usage[] =
    "usage: takt-pack [-cp PATH] [options] CLASS... -o FILE.c|FILE.bin\n"
    "\n"
    "Writes the classes, and the parts of takt's library, that the given classes can reach, as a "
    "C\n"
    "array or as the bare image. Give it to takt_config_init_packed.\n"
    "\n"
    "  --keep CLASS   keep all of a class that only reflection or the host uses\n"
    "  --name NAME    call the array NAME and its length NAME_size; the default is app_image\n"
    "  --with-main    add a C main function that runs the first CLASS\n"
    "  --list         print each class and its size in the image\n";

struct call {
    const char *class_path, *output, *name, *first_class;
    const char **roots; /* Ended by NULL. */
    bool with_main, list;
};

struct sources {
    takt_allocator allocator;
    struct symbols symbols;
    struct class_path *path;
};

void give_up(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("takt-pack: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_BAD_INPUT);
}

void *needed(void *block)
{
    if (!block)
        give_up("out of memory");
    return block;
}

static bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');
    return dot && strcmp(dot, extension) == 0;
}

static bool is_identifier(const char *text)
{
    static const char allowed[] = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_";
    return text[0] > '9' && text[strspn(text, allowed)] == '\0';
}

/* The value of the option at *next, if it is this one: after '=', or in the following word. */
static bool take_value(char ***next, const char *option, const char **value)
{
    const char *word = **next;
    size_t length = strlen(option);
    if (strncmp(word, option, length) != 0 || (word[length] && word[length] != '='))
        return false;
    *value = word[length] ? word + length + 1 : *++*next;
    if (!*value)
        give_up("a value must follow %s", option);
    return true;
}

static void check_call(const struct call *call)
{
    if (!call->first_class || !call->output)
        give_up("name a class, and a file after -o\n%s", usage);
    if (!has_extension(call->output, ".c") && !has_extension(call->output, ".bin"))
        give_up("the name of the output, %s, must end in .c or .bin", call->output);
    if (call->with_main && !has_extension(call->output, ".c"))
        give_up("--with-main needs an output that ends in .c");
    if (!is_identifier(call->name))
        give_up("'%s' cannot be the name of a C array", call->name);
}

static struct call read_call(int count, char **words)
{
    const char *inherited = getenv("CLASSPATH");
    struct call call = {.class_path = inherited && *inherited ? inherited : ".",
                        .name = "app_image",
                        .roots = needed(calloc((size_t)count + 1, sizeof(char *)))};
    const char **root = call.roots;
    for (char **next = words + (count > 0); *next; next++) {
        if (take_value(&next, "-cp", &call.class_path) ||
            take_value(&next, "-classpath", &call.class_path) ||
            take_value(&next, "--class-path", &call.class_path) ||
            take_value(&next, "-o", &call.output) || take_value(&next, "--name", &call.name))
            continue;
        if (take_value(&next, "--keep", root)) {
            root++;
        } else if (strcmp(*next, "--with-main") == 0) {
            call.with_main = true;
        } else if (strcmp(*next, "--list") == 0) {
            call.list = true;
        } else if (strcmp(*next, "--help") == 0 || strcmp(*next, "-h") == 0) {
            fputs(usage, stdout);
            exit(EXIT_SUCCESS);
        } else if (**next == '-') {
            give_up("unknown option %s\n%s", *next, usage);
        } else {
            call.first_class = call.first_class ? call.first_class : *next;
            *root++ = *next;
        }
    }
    check_call(&call);
    return call;
}

/* As at run time, the library comes first. */
static bool read_class(struct sources *sources, const char *name, struct source_file *file,
                       bool *in_library)
{
    struct fault fault;
    enum source_result result = library_read(&sources->allocator, name, file, &fault);
    *in_library = result == SOURCE_FOUND;
    if (result == SOURCE_ABSENT)
        result = class_path_read(sources->path, name, file, &fault);
    if (result == SOURCE_FAULT)
        give_up("%s", fault.message);
    return result == SOURCE_FOUND;
}

static struct class *find_class(void *context, struct symbol *name, bool *in_library)
{
    struct sources *sources = context;
    struct source_file file;
    struct fault fault;
    if (!read_class(sources, name->text, &file, in_library))
        return NULL;
    struct class *cls =
        class_parse(&sources->allocator, &sources->symbols, (struct span){file.bytes, file.length},
                    name->text, false, &fault);
    memory_give(&sources->allocator, file.bytes);
    if (!cls)
        give_up("%s", fault.message);
    if (cls->name != name)
        give_up("the class file of %s holds %s", name->text, cls->name->text);
    return cls;
}

static void reach_root(struct reach *reach, const char *dotted, const char *class_path)
{
    char *name = needed(strdup(dotted));
    for (char *dot = name; (dot = strchr(dot, '.'));)
        *dot = '/';
    if (!reach_whole(reach, name))
        give_up("could not find the class %s on the class path '%s'", dotted, class_path);
    free(name);
}

static struct packed_class pack_class(struct sources *sources, const struct reach *reach,
                                      const struct reached_class *reached)
{
    struct packed_class packed = {.name = reached->name->text, .in_library = reached->in_library};
    struct source_file file;
    if (!reached->whole) {
        write_trimmed(reach, reached, &packed.file);
    } else if (read_class(sources, packed.name, &file, &packed.in_library)) {
        add_bytes(&packed.file, file.bytes, file.length);
        memory_give(&sources->allocator, file.bytes);
    } else {
        give_up("the class file of %s has gone", packed.name);
    }
    return packed;
}

static struct buffer pack(struct sources *sources, const struct reach *reach, bool list)
{
    size_t count = 0;
    for (const struct reached_class *each = reach->classes; each; each = each->next)
        count++;
    struct packed_class *classes = needed(calloc(count + 1, sizeof *classes));
    count = 0;
    for (const struct reached_class *each = reach->classes; each; each = each->next)
        if (each->cls)
            classes[count++] = pack_class(sources, reach, each);
    struct buffer image = build_image(classes, count);
    for (size_t i = 0; i < count; i++) {
        if (list)
            printf("%7zu %s\n", classes[i].file.size, classes[i].name);
        free(classes[i].file.bytes);
    }
    free(classes);
    return image;
}

/* Through a second file, so that a failure leaves an earlier output as it was. */
static void save(const struct call *call, const struct buffer *image)
{
    size_t capacity = strlen(call->output) + sizeof ".part";
    char *draft = needed(malloc(capacity));
    snprintf(draft, capacity, "%s.part", call->output);
    FILE *out = fopen(draft, "wb");
    if (!out)
        give_up("cannot write %s: %s", call->output, strerror(errno));
    if (has_extension(call->output, ".c"))
        write_c(out, image, call->name, call->with_main ? call->first_class : NULL);
    else
        fwrite(image->bytes, 1, image->size, out);
    bool failed = ferror(out);
    if (fclose(out) != 0 || failed || rename(draft, call->output) != 0) {
        const char *reason = strerror(errno);
        remove(draft);
        give_up("cannot write %s: %s", call->output, reason);
    }
    free(draft);
}

int main(int count, char **words)
{
    struct call call = read_call(count, words);
    struct sources sources = {0};
    struct fault fault;
    symbols_init(&sources.symbols, &sources.allocator);
    sources.path = class_path_open(&sources.allocator, call.class_path, &fault);
    if (!sources.path)
        give_up("%s", fault.message);
    struct reach reach = {
        .arena = {.allocator = &sources.allocator},
        .symbols = &sources.symbols,
        .find = find_class,
        .context = &sources,
        .follows_descriptors = true,
    };
    for (const char **root = call.roots; *root; root++)
        reach_root(&reach, *root, call.class_path);
    if (!reach_finish(&reach))
        give_up("out of memory");
    struct buffer image = pack(&sources, &reach, call.list);
    save(&call, &image);

    free(image.bytes);
    for (const struct reached_class *each = reach.classes; each; each = each->next)
        class_free(each->cls);
    arena_free(&reach.arena);
    class_path_close(sources.path);
    symbols_destroy(&sources.symbols);
    free(call.roots);
    return EXIT_SUCCESS;
}
