/* Attributes (JVMS 4.7). Most stay as bytes, for attribute_find, once their layout is checked. */
#include "vm/class/parser.h"

#include "vm/class/descriptor.h"

enum { LONGEST_CODE = 65535 };

static bool read_optional(struct parser *parser, enum constant_tag tag, uint16_t *index)
{
    *index = reader_u16(&parser->in);
    return *index == 0 || expect_constant(parser, *index, tag);
}

static bool parse_code(struct parser *parser)
{
    struct reader *in = &parser->in;
    struct method *method = parser->method;
    method->max_stack = reader_u16(in);
    method->max_locals = reader_u16(in);
    uint32_t length = reader_u32(in);
    method->bytecode = (struct span){reader_take(in, length), length};
    if (length == 0 || length > LONGEST_CODE)
        return malformed(parser, "the code's length is %u", length);
    method->handlers = read_table(parser, &method->handler_count, 8, sizeof *method->handlers);
    if (!method->handlers)
        return false;
    for (uint32_t i = 0; i < method->handler_count; i++) {
        struct handler *handler = &method->handlers[i];
        handler->start = reader_u16(in);
        handler->end = reader_u16(in);
        handler->target = reader_u16(in);
        if (handler->start >= handler->end || handler->end > length || handler->target >= length)
            return malformed(parser, "exception handler %u has an illegal range or target", i);
        if (!read_optional(parser, CONSTANT_CLASS, &handler->catch_type))
            return false;
    }
    return parse_attributes(parser, IN_CODE, &method->code_attributes);
}

static bool parse_line_numbers(struct parser *parser)
{
    for (uint32_t left = reader_u16(&parser->in); left > 0; left--) {
        uint16_t offset = reader_u16(&parser->in);
        if (!reader_take(&parser->in, 2) || offset >= parser->method->bytecode.length)
            return malformed(parser, "offset %u lies outside the code", offset);
    }
    return true;
}

static bool parse_variables(struct parser *parser, bool generic)
{
    struct reader *in = &parser->in;
    const struct method *method = parser->method;
    for (uint32_t left = reader_u16(in); left > 0; left--) {
        uint32_t start = reader_u16(in);
        if (start >= method->bytecode.length || start + reader_u16(in) > method->bytecode.length)
            return malformed(parser, "a variable's range lies outside the code");
        if (!read_text(parser, FORM_FIELD_NAME))
            return false;
        const struct symbol *type = generic ? NULL : read_text(parser, FORM_FIELD_DESCRIPTOR);
        if (generic ? !read_index(parser, CONSTANT_UTF8) : !type)
            return false;
        uint32_t local = reader_u16(in);
        if (local + (type && descriptor_is_wide(type->text[0])) >= method->max_locals)
            return malformed(parser, "there is no local %u", local);
    }
    return true;
}

static bool parse_local_variables(struct parser *parser)
{
    return parse_variables(parser, false);
}

static bool parse_local_variable_types(struct parser *parser)
{
    return parse_variables(parser, true);
}

static bool parse_unchecked(struct parser *parser)
{
    parser->in.next = parser->in.end;
    return true;
}

static bool parse_empty(struct parser *parser)
{
    (void)parser;
    return true;
}

static bool parse_constant_value(struct parser *parser)
{
    struct field *field = parser->field;
    if (!(field->flags & ACC_STATIC))
        return parse_unchecked(parser);
    char type = field->descriptor->text[0];
    if (descriptor_is_reference(type) && !symbol_is(field->descriptor, "Ljava/lang/String;"))
        return malformed(parser, "a field of type %s cannot have one", field->descriptor->text);
    field->constant_value = read_index(parser, type == 'L'   ? CONSTANT_STRING
                                               : type == 'J' ? CONSTANT_LONG
                                               : type == 'D' ? CONSTANT_DOUBLE
                                               : type == 'F' ? CONSTANT_FLOAT
                                                             : CONSTANT_INTEGER);
    return field->constant_value != 0;
}

static bool parse_signature(struct parser *parser)
{
    return read_index(parser, CONSTANT_UTF8) != 0;
}

static bool parse_source_file(struct parser *parser)
{
    uint16_t index = read_index(parser, CONSTANT_UTF8);
    parser->cls->source_file = pool_utf8(parser->cls, index);
    return index != 0;
}

static bool parse_class(struct parser *parser)
{
    return read_index(parser, CONSTANT_CLASS) != 0;
}

static bool parse_classes(struct parser *parser)
{
    for (uint32_t left = reader_u16(&parser->in); left > 0; left--) {
        if (!parse_class(parser))
            return false;
    }
    return true;
}

static bool parse_permitted_subclasses(struct parser *parser)
{
    if (parser->cls->flags & ACC_FINAL)
        return malformed(parser, "a final class cannot be sealed");
    return parse_classes(parser);
}

/* Wrong names and flags are for reflection to report, as MalformedParametersException. */
static bool parse_method_parameters(struct parser *parser)
{
    reader_take(&parser->in, 4U * reader_u8(&parser->in));
    return true;
}

static bool parse_enclosing_method(struct parser *parser)
{
    uint16_t method;
    return parse_class(parser) && read_optional(parser, CONSTANT_NAME_AND_TYPE, &method);
}

static bool parse_inner_classes(struct parser *parser)
{
    uint16_t count = reader_u16(&parser->in);
    bool strict = parser->cls->major_version >= JAVA_5 && !parser->trusted;
    struct pair_set entries;
    if (strict && !pair_set_open(parser, &entries, count))
        return false;
    for (uint32_t i = 0; i < count; i++) {
        uint16_t inner = read_index(parser, CONSTANT_CLASS);
        uint16_t outer;
        uint16_t name;
        if (!inner || !read_optional(parser, CONSTANT_CLASS, &outer) ||
            !read_optional(parser, CONSTANT_UTF8, &name))
            return false;
        if (inner == outer || (outer && pool_text(parser->cls, outer)->text[0] == '['))
            return malformed(parser, "entry %u has an impossible outer class", i);
        uint16_t flags = reader_u16(&parser->in);
        if (strict &&
            !pair_set_add(&entries, (uint32_t)inner << 16 | outer, (uint32_t)name << 16 | flags))
            return malformed(parser, "entry %u is a duplicate", i);
        if (!settle_class_flags(parser, &flags))
            return false;
    }
    return strict || parse_unchecked(parser);
}

static bool parse_record(struct parser *parser)
{
    for (uint32_t left = reader_u16(&parser->in); left > 0; left--) {
        struct span attributes;
        if (!read_text(parser, FORM_FIELD_NAME) || !read_text(parser, FORM_FIELD_DESCRIPTOR) ||
            !parse_attributes(parser, IN_COMPONENT, &attributes))
            return false;
    }
    return true;
}

static bool is_loadable(uint8_t tag)
{
    return (tag >= CONSTANT_INTEGER && tag <= CONSTANT_STRING) ||
           (tag >= CONSTANT_METHOD_HANDLE && tag <= CONSTANT_DYNAMIC);
}

static bool parse_bootstrap(struct parser *parser, struct bootstrap *bootstrap)
{
    bootstrap->method_handle = read_index(parser, CONSTANT_METHOD_HANDLE);
    if (!bootstrap->method_handle)
        return false;
    bootstrap->arguments = read_table(parser, &bootstrap->argument_count, 2, sizeof(uint16_t));
    if (!bootstrap->arguments)
        return false;
    for (uint32_t i = 0; i < bootstrap->argument_count; i++) {
        bootstrap->arguments[i] = reader_u16(&parser->in);
        if (!is_loadable(tag_at(parser, bootstrap->arguments[i])))
            return malformed(parser, "index %u names no loadable constant",
                             bootstrap->arguments[i]);
    }
    return true;
}

static bool parse_bootstrap_methods(struct parser *parser)
{
    struct class *cls = parser->cls;
    cls->bootstraps = read_table(parser, &cls->bootstrap_count, 4, sizeof *cls->bootstraps);
    if (!cls->bootstraps)
        return false;
    for (uint32_t i = 0; i < cls->bootstrap_count; i++) {
        if (!parse_bootstrap(parser, &cls->bootstraps[i]))
            return false;
    }
    return true;
}

enum { DECLARATIONS = IN_CLASS | IN_FIELD | IN_METHOD, ANNOTATED = DECLARATIONS | IN_COMPONENT };
enum repetition { ONCE, REPEATABLE };

/* The commonest come first. */
static const struct attribute_rule {
    const char *name;
    bool (*parse)(struct parser *parser);
    uint8_t places;
    uint8_t since;
    uint8_t repetition;
} rules[] = {
    {"Code", parse_code, IN_METHOD, JAVA_1, ONCE},
    {"LineNumberTable", parse_line_numbers, IN_CODE, JAVA_1, REPEATABLE},
    {"StackMapTable", parse_unchecked, IN_CODE, JAVA_6, ONCE},
    {"Signature", parse_signature, ANNOTATED, JAVA_5, ONCE},
    {"LocalVariableTable", parse_local_variables, IN_CODE, JAVA_1, REPEATABLE},
    {"LocalVariableTypeTable", parse_local_variable_types, IN_CODE, JAVA_5, REPEATABLE},
    {"Exceptions", parse_classes, IN_METHOD, JAVA_1, REPEATABLE},
    {"ConstantValue", parse_constant_value, IN_FIELD, JAVA_1, ONCE},
    {"SourceFile", parse_source_file, IN_CLASS, JAVA_1, ONCE},
    {"InnerClasses", parse_inner_classes, IN_CLASS, JAVA_1, ONCE},
    {"NestHost", parse_class, IN_CLASS, JAVA_11, ONCE},
    {"NestMembers", parse_classes, IN_CLASS, JAVA_11, ONCE},
    {"BootstrapMethods", parse_bootstrap_methods, IN_CLASS, JAVA_7, ONCE},
    {"EnclosingMethod", parse_enclosing_method, IN_CLASS, JAVA_5, ONCE},
    {"Record", parse_record, IN_CLASS, JAVA_16, ONCE},
    {"PermittedSubclasses", parse_permitted_subclasses, IN_CLASS, JAVA_17, ONCE},
    {"MethodParameters", parse_method_parameters, IN_METHOD, JAVA_1, ONCE},
    {"Deprecated", parse_empty, DECLARATIONS, JAVA_1, REPEATABLE},
    {"Synthetic", parse_empty, DECLARATIONS, JAVA_1, REPEATABLE},
    {"SourceDebugExtension", parse_unchecked, IN_CLASS, JAVA_1, ONCE},
    {"AnnotationDefault", parse_unchecked, IN_METHOD, JAVA_5, ONCE},
    {"RuntimeVisibleAnnotations", parse_unchecked, ANNOTATED, JAVA_5, ONCE},
    {"RuntimeInvisibleAnnotations", parse_unchecked, ANNOTATED, JAVA_5, ONCE},
    {"RuntimeVisibleTypeAnnotations", parse_unchecked, ANNOTATED, JAVA_5, ONCE},
    {"RuntimeInvisibleTypeAnnotations", parse_unchecked, ANNOTATED, JAVA_5, ONCE},
    {"RuntimeVisibleParameterAnnotations", parse_unchecked, IN_METHOD, JAVA_5, ONCE},
    {"RuntimeInvisibleParameterAnnotations", parse_unchecked, IN_METHOD, JAVA_5, ONCE},
};

_Static_assert(COUNT_OF(rules) <= 32, "a table's attributes are noted in the bits of one word");

static const struct attribute_rule *find_rule(const struct symbol *name)
{
    for (const struct attribute_rule *rule = rules; rule < rules + COUNT_OF(rules); rule++) {
        if (rule->name[0] == name->text[0] && symbol_is(name, rule->name))
            return rule;
    }
    return NULL;
}

static bool parse_body(struct parser *parser, const struct attribute_rule *rule,
                       const uint8_t *body)
{
    struct reader rest = parser->in;
    const char *enclosing = parser->attribute;
    parser->in = (struct reader){.next = body, .end = rest.next};
    parser->attribute = rule->name;
    if (!rule->parse(parser))
        return false;
    if (parser->in.cut || reader_left(&parser->in) > 0)
        return malformed(parser, "it is longer than its contents");
    parser->in = rest;
    parser->attribute = enclosing;
    return true;
}

bool parse_attributes(struct parser *parser, enum attribute_place place, struct span *table)
{
    struct reader *in = &parser->in;
    uint32_t seen = 0;
    table->bytes = in->next;
    for (uint32_t left = reader_u16(in); left > 0; left--) {
        uint8_t *header = (uint8_t *)in->next; /* In the class's own copy of the file. */
        uint16_t name = reader_u16(in);
        const uint8_t *body = reader_take(in, reader_u32(in));
        if (in->cut)
            break;
        if (!expect_constant(parser, name, CONSTANT_UTF8))
            return false;
        const struct attribute_rule *rule = find_rule(pool_utf8(parser->cls, name));
        if (!rule)
            continue;
        if (!(rule->places & place) || parser->cls->major_version < rule->since) {
            /* It means nothing here and goes unchecked. Without a name it is never found. */
            if (parser->in_place)
                return malformed(parser, "an attribute is out of place");
            memset(header, 0, 2);
            continue;
        }
        uint32_t bit = UINT32_C(1) << (rule - rules);
        if (seen & bit && rule->repetition == ONCE)
            return malformed(parser, "more than one %s attribute", rule->name);
        seen |= bit;
        if (!parse_body(parser, rule, body))
            return false;
    }
    table->length = (uint32_t)(in->next - table->bytes);
    return !in->cut || malformed(parser, "truncated");
}
