/* The ClassFile structure, with its fields and methods (JVMS 4.1, 4.5 and 4.6). */
#include "vm/class/descriptor.h"
#include "vm/class/parser.h"

#define CLASS_MAGIC UINT32_C(0xcafebabe)

enum { RELEASE_TO_VERSION = 44, PREVIEW_MINOR_VERSION = 65535, LEAST_MEMBER_BYTES = 8 };

static bool check_size(struct parser *parser)
{
    return reader_left(&parser->in) <= LARGEST_CLASS_FILE ||
           malformed(parser, "it is larger than %d MB", LARGEST_CLASS_FILE >> 20);
}

static bool parse_version(struct parser *parser)
{
    uint32_t magic = reader_u32(&parser->in);
    if (magic != CLASS_MAGIC)
        return malformed(parser, "it starts with 0x%08x, so it is no class file", magic);
    uint16_t minor = reader_u16(&parser->in);
    uint16_t major = reader_u16(&parser->in);
    if (parser->in.cut)
        return malformed(parser, "truncated");
    parser->cls->major_version = major;
    if (major >= OLDEST_CLASS_VERSION && major <= NEWEST_CLASS_VERSION &&
        (major < JAVA_12 || minor == 0))
        return true;
    return fail(parser->fault, "java/lang/UnsupportedClassVersionError",
                "class file %.200s has version %u.%u, and takt reads %d.0 to %d.0: compile it with "
                "javac --release %d%s",
                parser->origin, major, minor, OLDEST_CLASS_VERSION, NEWEST_CLASS_VERSION,
                NEWEST_CLASS_VERSION - RELEASE_TO_VERSION,
                minor == PREVIEW_MINOR_VERSION ? " and without --enable-preview" : "");
}

/* The pool now lives in constants and symbols. The rest is read from, and stays in, a copy. */
static bool copy_rest(struct parser *parser)
{
    uint32_t length = reader_left(&parser->in);
    if (length == 0) {
        parser->in.cut = true;
        return malformed(parser, "truncated");
    }
    if (parser->in_place)
        return true;
    uint8_t *copy = arena_take(&parser->cls->arena, length);
    if (!copy)
        return fail_no_memory(parser->fault);
    memcpy(copy, parser->in.next, length);
    parser->in = reader_of((struct span){copy, length});
    return true;
}

static bool expect_plain_class(struct parser *parser, uint32_t index)
{
    if (!expect_constant(parser, index, CONSTANT_CLASS))
        return false;
    const char *name = pool_text(parser->cls, index)->text;
    return name[0] != '[' || malformed(parser, "the array type %s stands for a class", name);
}

static bool parse_identity(struct parser *parser)
{
    struct class *cls = parser->cls;
    cls->flags = reader_u16(&parser->in);
    cls->this_index = reader_u16(&parser->in);
    cls->super_index = reader_u16(&parser->in);
    if (cls->flags & ACC_MODULE && cls->major_version >= JAVA_9)
        return fail(parser->fault, "java/lang/NoClassDefFoundError",
                    "%s describes a module, not a class", parser->origin);
    /* The name is taken early, so that faults in the pool can be reported under it. */
    if (tag_at(parser, cls->this_index) == CONSTANT_CLASS &&
        tag_at(parser, cls->pool[cls->this_index].first) == CONSTANT_UTF8)
        cls->name = pool_text(cls, cls->this_index);
    if (!check_pool(parser) || !expect_plain_class(parser, cls->this_index) ||
        !settle_class_flags(parser, &cls->flags))
        return false;
    if (cls->super_index == 0)
        return (symbol_is(pool_text(cls, cls->this_index), "java/lang/Object") &&
                !class_is_interface(cls)) ||
               malformed(parser, "it has no superclass");
    if (!expect_plain_class(parser, cls->super_index))
        return false;
    return !class_is_interface(cls) ||
           symbol_is(pool_text(cls, cls->super_index), "java/lang/Object") ||
           malformed(parser, "the superclass of an interface must be java/lang/Object");
}

static bool open_declarations(struct parser *parser, struct pair_set *declared, uint32_t count)
{
    *declared = (struct pair_set){0};
    return parser->trusted || count < 2 || pair_set_open(parser, declared, count);
}

static bool declare(struct parser *parser, struct pair_set *declared, const struct symbol *name,
                    const struct symbol *descriptor)
{
    if (!declared->pairs || pair_set_add(declared, (uintptr_t)name, (uintptr_t)descriptor))
        return true;
    return malformed(parser, "%s is declared twice", descriptor ? "it" : name->text);
}

static bool parse_interfaces(struct parser *parser)
{
    struct class *cls = parser->cls;
    struct pair_set declared;
    cls->interface_indexes = read_table(parser, &cls->interface_count, 2, sizeof(uint16_t));
    if (!cls->interface_indexes || !open_declarations(parser, &declared, cls->interface_count))
        return false;
    for (uint32_t i = 0; i < cls->interface_count; i++) {
        uint16_t index = reader_u16(&parser->in);
        if (!expect_plain_class(parser, index) ||
            !declare(parser, &declared, pool_text(cls, index), NULL))
            return false;
        cls->interface_indexes[i] = index;
    }
    return true;
}

static bool parse_field(struct parser *parser, struct field *field, struct pair_set *declared)
{
    parser->field = field;
    field->owner = parser->cls;
    field->flags = reader_u16(&parser->in);
    field->name = read_text(parser, FORM_FIELD_NAME);
    if (!field->name)
        return false;
    field->descriptor = read_text(parser, FORM_FIELD_DESCRIPTOR);
    return field->descriptor && declare(parser, declared, field->name, field->descriptor) &&
           settle_field_flags(parser, field) &&
           parse_attributes(parser, IN_FIELD, &field->attributes);
}

static bool parse_fields(struct parser *parser)
{
    struct class *cls = parser->cls;
    struct pair_set declared;
    cls->fields = read_table(parser, &cls->field_count, LEAST_MEMBER_BYTES, sizeof *cls->fields);
    if (!cls->fields || !open_declarations(parser, &declared, cls->field_count))
        return false;
    for (uint32_t i = 0; i < cls->field_count; i++) {
        if (!parse_field(parser, &cls->fields[i], &declared))
            return false;
    }
    parser->field = NULL;
    return true;
}

static bool check_arguments_and_code(struct parser *parser, struct method *method)
{
    uint32_t count = method->flags & ACC_STATIC ? 0 : 1;
    uint32_t slots = count;
    for (const char *type = method->descriptor->text + 1; *type != ')';
         type = descriptor_skip(type)) {
        count++;
        slots += descriptor_is_wide(*type) ? 2 : 1;
    }
    if (slots > MOST_ARGUMENT_SLOTS)
        return malformed(parser, "its arguments take more than %d slots", MOST_ARGUMENT_SLOTS);
    method->argument_count = (uint8_t)count;
    if (method->flags & (ACC_ABSTRACT | ACC_NATIVE))
        return !method->bytecode.bytes || malformed(parser, "abstract or native, but it has code");
    if (!method->bytecode.bytes)
        return malformed(parser, "neither abstract nor native, but it has no code");
    return slots <= method->max_locals ||
           malformed(parser, "its arguments do not fit in %u locals", method->max_locals);
}

static bool parse_method(struct parser *parser, struct method *method, struct pair_set *declared)
{
    parser->method = method;
    method->owner = parser->cls;
    method->vtable_index = -1;
    method->flags = reader_u16(&parser->in);
    method->name = read_text(parser, FORM_METHOD_NAME);
    if (!method->name)
        return false;
    method->descriptor = read_text(parser, FORM_METHOD_DESCRIPTOR);
    return method->descriptor && check_special_method(parser, method->name, method->descriptor) &&
           declare(parser, declared, method->name, method->descriptor) &&
           settle_method_flags(parser, method) &&
           parse_attributes(parser, IN_METHOD, &method->attributes) &&
           check_arguments_and_code(parser, method);
}

static bool parse_methods(struct parser *parser)
{
    struct class *cls = parser->cls;
    struct pair_set declared;
    cls->methods = read_table(parser, &cls->method_count, LEAST_MEMBER_BYTES, sizeof *cls->methods);
    if (!cls->methods || !open_declarations(parser, &declared, cls->method_count))
        return false;
    for (uint32_t i = 0; i < cls->method_count; i++) {
        if (!parse_method(parser, &cls->methods[i], &declared))
            return false;
    }
    parser->method = NULL;
    return true;
}

static bool parse_ending(struct parser *parser)
{
    struct class *cls = parser->cls;
    if (!parse_attributes(parser, IN_CLASS, &cls->attributes))
        return false;
    if (parser->bootstraps_needed > cls->bootstrap_count)
        return malformed(parser, "bootstrap method %u is missing", parser->bootstraps_needed - 1);
    if (attribute_find(cls, cls->attributes, "NestHost").bytes &&
        attribute_find(cls, cls->attributes, "NestMembers").bytes)
        return malformed(parser, "it has both a NestHost and NestMembers");
    return reader_left(&parser->in) == 0 ||
           malformed(parser, "%u extra bytes at the end", reader_left(&parser->in));
}

static struct class *parse(const takt_allocator *allocator, struct symbols *symbols,
                           struct span file, const char *origin, bool trusted, bool in_place,
                           struct fault *fault)
{
    struct arena arena = {.allocator = allocator};
    struct class *cls = arena_take(&arena, sizeof *cls);
    if (!cls) {
        fail_no_memory(fault);
        return NULL;
    }
    cls->arena = arena;
    struct parser parser = {
        .in = reader_of(file),
        .cls = cls,
        .symbols = symbols,
        .fault = fault,
        .scratch = {.allocator = allocator},
        .origin = origin,
        .in_place = in_place,
        .trusted = trusted,
    };
    bool parsed = check_size(&parser) && parse_version(&parser) && parse_pool(&parser) &&
                  copy_rest(&parser) && parse_identity(&parser) && parse_interfaces(&parser) &&
                  parse_fields(&parser) && parse_methods(&parser) && parse_ending(&parser);
    arena_free(&parser.scratch);
    if (parsed)
        return cls;
    class_free(cls);
    return NULL;
}

struct class *class_parse(const takt_allocator *allocator, struct symbols *symbols,
                          struct span file, const char *origin, bool trusted, struct fault *fault)
{
    return parse(allocator, symbols, file, origin, trusted, false, fault);
}

/* A file with an attribute that must be ignored needs a copy after all. */
struct class *class_parse_in_place(const takt_allocator *allocator, struct symbols *symbols,
                                   struct span file, const char *origin, bool trusted,
                                   struct fault *fault)
{
    struct class *cls = parse(allocator, symbols, file, origin, trusted, true, fault);
    return cls ? cls : class_parse(allocator, symbols, file, origin, trusted, fault);
}

void class_free(struct class *cls)
{
    if (cls)
        arena_free(&cls->arena);
}
