/* Verification types (JVMS 4.10.1.2), each in one word, so that equal types are equal numbers.
 *
 *     | payload: 20 bits | dimensions: 8 bits | kind: 4 bits |
 *
 * In an array type, kind and payload describe the innermost element. A long or double fills two
 * slots, of which the second is TYPE_HALF. A type with no payload or dimensions is just its kind.
 */
#ifndef VM_VERIFY_TYPE_H
#define VM_VERIFY_TYPE_H

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t vtype;

enum type_kind {
    /* Numbered as in a StackMapTable. */
    TYPE_TOP,
    TYPE_INT,
    TYPE_FLOAT,
    TYPE_DOUBLE,
    TYPE_LONG,
    TYPE_NULL,
    TYPE_NEW_THIS, /* `this`, before a constructor has called another. */
    TYPE_CLASS,    /* The payload is an index into the verifier's names. */
    TYPE_NEW,      /* Not yet initialised; the payload is the offset of its `new`. */

    /* These four occur only as elements of arrays. */
    TYPE_BOOLEAN,
    TYPE_BYTE,
    TYPE_CHAR,
    TYPE_SHORT,

    TYPE_HALF,
    TYPE_ADDRESS, /* A return address; the payload is the offset of its `jsr`. */
};

enum { ONE_DIMENSION = 1 << 4, PAYLOAD_SHIFT = 12, PAYLOAD_LIMIT = 1 << 20 };

/* The names that every verifier starts with. */
enum { NAME_NONE, NAME_OBJECT, NAME_CLONEABLE, NAME_SERIALIZABLE, NAME_THROWABLE };

enum {
    TYPE_OBJECT = NAME_OBJECT << PAYLOAD_SHIFT | TYPE_CLASS,
    TYPE_THROWABLE = NAME_THROWABLE << PAYLOAD_SHIFT | TYPE_CLASS,
};

static inline vtype type_make(enum type_kind kind, uint32_t payload)
{
    return payload << PAYLOAD_SHIFT | kind;
}

static inline enum type_kind type_kind(vtype type)
{
    return (enum type_kind)(type % ONE_DIMENSION);
}

static inline uint32_t type_dimensions(vtype type)
{
    return type / ONE_DIMENSION & 0xff;
}

static inline uint32_t type_payload(vtype type)
{
    return type >> PAYLOAD_SHIFT;
}

static inline bool type_is_wide(vtype type)
{
    return type == TYPE_LONG || type == TYPE_DOUBLE;
}

/* Null, an array or an initialised object. */
static inline bool type_is_object(vtype type)
{
    return type_kind(type) == TYPE_CLASS || type_dimensions(type) > 0 || type == TYPE_NULL;
}

static inline bool type_is_reference(vtype type)
{
    return type_is_object(type) || type_kind(type) == TYPE_NEW || type == TYPE_NEW_THIS;
}

#endif
