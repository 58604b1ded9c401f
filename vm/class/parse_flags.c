/* Which access flags go together (JVMS 4.1, 4.5 and 4.6). Old versions keep the looser rules that
 * their compilers relied on. */
#include "vm/class/parser.h"

enum {
    VISIBILITY = ACC_PUBLIC | ACC_PRIVATE | ACC_PROTECTED,
    CLASS_FLAGS = ACC_PUBLIC | ACC_FINAL | ACC_SUPER | ACC_INTERFACE | ACC_ABSTRACT |
                  ACC_SYNTHETIC | ACC_ANNOTATION | ACC_ENUM,
    FIELD_FLAGS = VISIBILITY | ACC_STATIC | ACC_FINAL | ACC_VOLATILE | ACC_TRANSIENT |
                  ACC_SYNTHETIC | ACC_ENUM,
    METHOD_FLAGS = VISIBILITY | ACC_STATIC | ACC_FINAL | ACC_SYNCHRONIZED | ACC_BRIDGE |
                   ACC_VARARGS | ACC_NATIVE | ACC_ABSTRACT | ACC_STRICT | ACC_SYNTHETIC,
};

/* `flags` from this version on, and none before it. */
static uint32_t since(const struct parser *parser, enum class_version version, uint32_t flags)
{
    return parser->cls->major_version >= version ? flags : 0;
}

static bool check_flags(struct parser *parser, uint32_t flags, uint32_t required,
                        uint32_t forbidden)
{
    uint32_t visibility = flags & VISIBILITY;
    bool legal =
        (flags & required) == required && !(flags & forbidden) && !(visibility & (visibility - 1));
    return legal || parser->trusted || malformed(parser, "illegal access flags 0x%04x", flags);
}

bool settle_class_flags(struct parser *parser, uint16_t *flags)
{
    *flags &= CLASS_FLAGS;
    if (!(*flags & ACC_INTERFACE)) {
        uint32_t forbidden = *flags & ACC_ABSTRACT ? ACC_FINAL : 0;
        return check_flags(parser, *flags, 0, forbidden | since(parser, JAVA_5, ACC_ANNOTATION));
    }
    if (parser->cls->major_version < JAVA_6)
        *flags |= ACC_ABSTRACT;
    return check_flags(parser, *flags, ACC_ABSTRACT,
                       ACC_FINAL | since(parser, JAVA_5, ACC_SUPER | ACC_ENUM));
}

bool settle_field_flags(struct parser *parser, struct field *field)
{
    field->flags &= FIELD_FLAGS;
    if (!class_is_interface(parser->cls))
        return check_flags(parser, field->flags, 0, field->flags & ACC_FINAL ? ACC_VOLATILE : 0);
    return check_flags(parser, field->flags, ACC_PUBLIC | ACC_STATIC | ACC_FINAL,
                       ACC_VOLATILE | ACC_TRANSIENT | since(parser, JAVA_5, ACC_ENUM));
}

bool settle_method_flags(struct parser *parser, struct method *method)
{
    uint16_t version = parser->cls->major_version;
    uint32_t strict = version < JAVA_17 ? ACC_STRICT : 0;
    uint32_t required = 0;
    uint32_t forbidden = 0;
    method->flags &= METHOD_FLAGS;
    if (symbol_is(method->name, "<clinit>")) {
        method->flags = version < JAVA_7 ? ACC_STATIC : method->flags & (ACC_STATIC | strict);
        return method->flags & ACC_STATIC || malformed(parser, "it is not static");
    }
    if (symbol_is(method->name, "<init>")) {
        if (class_is_interface(parser->cls))
            return malformed(parser, "an interface has no constructors");
        forbidden = ACC_STATIC | ACC_FINAL | ACC_SYNCHRONIZED | ACC_NATIVE | ACC_ABSTRACT |
                    since(parser, JAVA_5, ACC_BRIDGE);
    } else if (class_is_interface(parser->cls)) {
        forbidden = ACC_FINAL | ACC_NATIVE | since(parser, JAVA_5, ACC_SYNCHRONIZED);
        if (version < JAVA_8)
            required = ACC_PUBLIC | ACC_ABSTRACT;
        else if (!(method->flags & ACC_PRIVATE))
            required = ACC_PUBLIC;
    }
    if (method->flags & ACC_ABSTRACT)
        forbidden |= ACC_PRIVATE | ACC_STATIC | ACC_FINAL | ACC_NATIVE |
                     since(parser, JAVA_5, ACC_SYNCHRONIZED | strict);
    return check_flags(parser, method->flags, required, forbidden);
}
