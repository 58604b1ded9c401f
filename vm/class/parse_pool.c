/* The constant pool (JVMS 4.4). */
#include "vm/class/parser.h"

enum { CONSTANT_MODULE = 19, CONSTANT_PACKAGE = 20 };

enum handle_kind {
    HANDLE_GET_FIELD = 1,
    HANDLE_PUT_STATIC = 4,
    HANDLE_VIRTUAL,
    HANDLE_STATIC,
    HANDLE_SPECIAL,
    HANDLE_CONSTRUCTOR,
    HANDLE_INTERFACE,
};

uint8_t tag_at(const struct parser *parser, uint32_t index)
{
    return index < parser->cls->pool_count ? parser->cls->pool[index].tag : CONSTANT_UNUSABLE;
}

bool expect_constant(struct parser *parser, uint32_t index, enum constant_tag tag)
{
    static const char names[][16] = {
        [CONSTANT_UTF8] = "Utf8",
        [CONSTANT_INTEGER] = "Integer",
        [CONSTANT_FLOAT] = "Float",
        [CONSTANT_LONG] = "Long",
        [CONSTANT_DOUBLE] = "Double",
        [CONSTANT_CLASS] = "Class",
        [CONSTANT_STRING] = "String",
        [CONSTANT_FIELD] = "Fieldref",
        [CONSTANT_METHOD] = "Methodref",
        [CONSTANT_INTERFACE_METHOD] = "InterfaceMethod",
        [CONSTANT_NAME_AND_TYPE] = "NameAndType",
        [CONSTANT_METHOD_HANDLE] = "MethodHandle",
    };
    return tag_at(parser, index) == tag ||
           malformed(parser, "index %u names no %s constant", index, names[tag]);
}

uint16_t read_index(struct parser *parser, enum constant_tag tag)
{
    uint16_t index = reader_u16(&parser->in);
    return expect_constant(parser, index, tag) ? index : 0;
}

static bool expect_text(struct parser *parser, uint32_t index, enum text_form form)
{
    static const char names[][18] = {"class name", "field name", "method name", "field descriptor",
                                     "method descriptor"};
    if (!expect_constant(parser, index, CONSTANT_UTF8))
        return false;
    /* A text has no operands, so `first` remembers its forms and each is checked only once. */
    struct constant *text = &parser->cls->pool[index];
    if (parser->trusted || text->first & 1U << form)
        return true;
    text->first |= 1U << form;
    return text_has_form(text->utf8->text, form, parser->cls->major_version) ||
           malformed(parser, "illegal %s \"%s\"", names[form], text->utf8->text);
}

struct symbol *read_text(struct parser *parser, enum text_form form)
{
    uint16_t index = reader_u16(&parser->in);
    return expect_text(parser, index, form) ? pool_utf8(parser->cls, index) : NULL;
}

static bool parse_utf8(struct parser *parser, uint32_t index)
{
    struct span text = {.length = reader_u16(&parser->in)};
    text.bytes = reader_take(&parser->in, text.length);
    if (!text.bytes || !(parser->trusted || is_modified_utf8(text, parser->cls->major_version)))
        return malformed(parser, "constant %u is not modified UTF-8", index);
    struct constant *constant = &parser->cls->pool[index];
    constant->utf8 = symbol_intern(parser->symbols, (const char *)text.bytes, text.length);
    return constant->utf8 || fail_no_memory(parser->fault);
}

static uint16_t first_version_with(uint8_t tag)
{
    if (tag >= CONSTANT_MODULE)
        return JAVA_9;
    if (tag == CONSTANT_DYNAMIC)
        return JAVA_11;
    return tag >= CONSTANT_METHOD_HANDLE ? JAVA_7 : JAVA_1;
}

static bool parse_constant(struct parser *parser, uint32_t index)
{
    struct reader *in = &parser->in;
    struct constant *constant = &parser->cls->pool[index];
    constant->tag = reader_u8(in);
    switch (constant->tag) {
    case CONSTANT_UTF8:
        return parse_utf8(parser, index);
    case CONSTANT_INTEGER:
    case CONSTANT_FLOAT:
        constant->bits = reader_u32(in);
        break;
    case CONSTANT_LONG:
    case CONSTANT_DOUBLE:
        constant->bits = (uint64_t)reader_u32(in) << 32;
        constant->bits |= reader_u32(in);
        return index + 1 < parser->cls->pool_count ||
               malformed(parser, "the last constant needs two entries");
    case CONSTANT_CLASS:
    case CONSTANT_STRING:
    case CONSTANT_METHOD_TYPE:
    case CONSTANT_MODULE:
    case CONSTANT_PACKAGE:
        constant->first = reader_u16(in);
        break;
    case CONSTANT_FIELD:
    case CONSTANT_METHOD:
    case CONSTANT_INTERFACE_METHOD:
    case CONSTANT_NAME_AND_TYPE:
    case CONSTANT_METHOD_HANDLE:
    case CONSTANT_DYNAMIC:
    case CONSTANT_INVOKE_DYNAMIC:
        constant->first = constant->tag == CONSTANT_METHOD_HANDLE ? reader_u8(in) : reader_u16(in);
        constant->second = reader_u16(in);
        break;
    default:
        return malformed(parser, "constant %u has the unknown tag %u", index, constant->tag);
    }
    return parser->cls->major_version >= first_version_with(constant->tag) ||
           malformed(parser, "constant %u has tag %u, which version %u lacks", index, constant->tag,
                     parser->cls->major_version);
}

bool parse_pool(struct parser *parser)
{
    struct class *cls = parser->cls;
    cls->pool = read_table(parser, &cls->pool_count, 1, sizeof *cls->pool);
    if (!cls->pool)
        return false;
    if (cls->pool_count == 0)
        return malformed(parser, "the constant pool's size is 0");
    for (uint32_t i = 1; i < cls->pool_count; i++) {
        if (!parse_constant(parser, i))
            return false;
        if (cls->pool[i].tag == CONSTANT_LONG || cls->pool[i].tag == CONSTANT_DOUBLE)
            i++;
    }
    return true;
}

bool check_special_method(struct parser *parser, const struct symbol *name,
                          const struct symbol *descriptor)
{
    if (name->text[0] != '<' || parser->trusted)
        return true;
    bool takes_nothing = parser->cls->major_version >= JAVA_7 && symbol_is(name, "<clinit>");
    bool legal = takes_nothing ? symbol_is(descriptor, "()V")
                               : descriptor->text[descriptor->length - 1] == 'V';
    return legal ||
           malformed(parser, "%s cannot have the descriptor %s", name->text, descriptor->text);
}

static bool check_name_and_type(struct parser *parser, uint32_t index, bool of_method)
{
    if (!expect_constant(parser, index, CONSTANT_NAME_AND_TYPE))
        return false;
    const struct class *cls = parser->cls;
    uint16_t name = cls->pool[index].first;
    uint16_t descriptor = cls->pool[index].second;
    if (!of_method)
        return expect_text(parser, name, FORM_FIELD_NAME) &&
               expect_text(parser, descriptor, FORM_FIELD_DESCRIPTOR);
    return expect_text(parser, name, FORM_METHOD_NAME) &&
           expect_text(parser, descriptor, FORM_METHOD_DESCRIPTOR) &&
           check_special_method(parser, pool_utf8(cls, name), pool_utf8(cls, descriptor));
}

static bool check_member(struct parser *parser, uint32_t index)
{
    const struct constant *member = &parser->cls->pool[index];
    if (!expect_constant(parser, member->first, CONSTANT_CLASS) ||
        !check_name_and_type(parser, member->second, member->tag != CONSTANT_FIELD))
        return false;
    if (member->tag == CONSTANT_METHOD &&
        symbol_is(pool_member_name(parser->cls, index), "<clinit>"))
        return malformed(parser, "constant %u refers to <clinit>", index);
    return true;
}

static bool check_method_handle(struct parser *parser, uint32_t index)
{
    uint16_t kind = parser->cls->pool[index].first;
    uint16_t member = parser->cls->pool[index].second;
    if (kind < HANDLE_GET_FIELD || kind > HANDLE_INTERFACE)
        return malformed(parser, "constant %u is a method handle of unknown kind %u", index, kind);
    if (kind <= HANDLE_PUT_STATIC)
        return expect_constant(parser, member, CONSTANT_FIELD);
    bool either =
        (kind == HANDLE_STATIC || kind == HANDLE_SPECIAL) && parser->cls->major_version >= JAVA_8;
    bool of_interface =
        either ? tag_at(parser, member) == CONSTANT_INTERFACE_METHOD : kind == HANDLE_INTERFACE;
    if (!expect_constant(parser, member,
                         of_interface ? CONSTANT_INTERFACE_METHOD : CONSTANT_METHOD) ||
        !check_member(parser, member))
        return false;
    const struct symbol *name = pool_member_name(parser->cls, member);
    return (name->text[0] == '<') == (kind == HANDLE_CONSTRUCTOR) ||
           malformed(parser, "constant %u is the wrong kind of handle for %s", index, name->text);
}

static bool check_constant(struct parser *parser, uint32_t index)
{
    const struct constant *constant = &parser->cls->pool[index];
    switch (constant->tag) {
    case CONSTANT_CLASS:
        return expect_text(parser, constant->first, FORM_CLASS_NAME);
    case CONSTANT_STRING:
        return expect_constant(parser, constant->first, CONSTANT_UTF8);
    case CONSTANT_METHOD_TYPE:
        return expect_text(parser, constant->first, FORM_METHOD_DESCRIPTOR);
    case CONSTANT_NAME_AND_TYPE:
        return expect_constant(parser, constant->second, CONSTANT_UTF8) &&
               check_name_and_type(parser, index,
                                   pool_utf8(parser->cls, constant->second)->text[0] == '(');
    case CONSTANT_FIELD:
    case CONSTANT_METHOD:
    case CONSTANT_INTERFACE_METHOD:
        return check_member(parser, index);
    case CONSTANT_METHOD_HANDLE:
        return check_method_handle(parser, index);
    case CONSTANT_DYNAMIC:
    case CONSTANT_INVOKE_DYNAMIC:
        if (constant->first >= parser->bootstraps_needed)
            parser->bootstraps_needed = constant->first + 1U;
        return check_name_and_type(parser, constant->second, constant->tag != CONSTANT_DYNAMIC);
    case CONSTANT_MODULE:
    case CONSTANT_PACKAGE:
        return malformed(parser, "constant %u belongs in a module descriptor", index);
    default:
        return true;
    }
}

bool check_pool(struct parser *parser)
{
    for (uint32_t i = 1; i < parser->cls->pool_count; i++) {
        if (!check_constant(parser, i))
            return false;
    }
    return true;
}
