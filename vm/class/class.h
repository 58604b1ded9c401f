/* A class as the VM holds it. The parser fills in the first half of each structure, and the linker
 * the second. Once a class is published, only its atomic members change. */
#ifndef VM_CLASS_CLASS_H
#define VM_CLASS_CLASS_H

#include "gc/object.h"
#include "vm/support/symbol.h"

enum access {
    ACC_PUBLIC = 0x0001,
    ACC_PRIVATE = 0x0002,
    ACC_PROTECTED = 0x0004,
    ACC_STATIC = 0x0008,
    ACC_FINAL = 0x0010,
    ACC_SUPER = 0x0020,
    ACC_SYNCHRONIZED = 0x0020,
    ACC_VOLATILE = 0x0040,
    ACC_BRIDGE = 0x0040,
    ACC_TRANSIENT = 0x0080,
    ACC_VARARGS = 0x0080,
    ACC_NATIVE = 0x0100,
    ACC_INTERFACE = 0x0200,
    ACC_ABSTRACT = 0x0400,
    ACC_STRICT = 0x0800,
    ACC_SYNTHETIC = 0x1000,
    ACC_ANNOTATION = 0x2000,
    ACC_ENUM = 0x4000,
    ACC_MODULE = 0x8000,
};

enum constant_tag {
    CONSTANT_UNUSABLE = 0, /* Index 0, and the entry after a long or double. */
    CONSTANT_UTF8 = 1,
    CONSTANT_INTEGER = 3,
    CONSTANT_FLOAT = 4,
    CONSTANT_LONG = 5,
    CONSTANT_DOUBLE = 6,
    CONSTANT_CLASS = 7,
    CONSTANT_STRING = 8,
    CONSTANT_FIELD = 9,
    CONSTANT_METHOD = 10,
    CONSTANT_INTERFACE_METHOD = 11,
    CONSTANT_NAME_AND_TYPE = 12,
    CONSTANT_METHOD_HANDLE = 15,
    CONSTANT_METHOD_TYPE = 16,
    CONSTANT_DYNAMIC = 17,
    CONSTANT_INVOKE_DYNAMIC = 18,
};

/* The parser has checked that every index in a constant names a constant of the right kind. */
struct constant {
    uint8_t tag;
    atomic_bool absent;     /* A class that could not be found, and so never will be. */
    uint16_t first, second; /* The entry's operands, in class-file order. */
    union {
        uint64_t bits; /* Numbers; 32-bit ones are zero-extended. */
        struct symbol *utf8;
        _Atomic(void *) resolved; /* The class, field or method that it names, once known. */
    };
};

struct field {
    struct class *owner;
    struct symbol *name, *descriptor;
    struct span attributes; /* Starts at attributes_count; see attribute_find. */
    uint16_t flags;
    uint16_t constant_value; /* A static field's ConstantValue index, or 0. */

    uint32_t offset; /* In the body, or in the class's statics. */
};

struct handler {
    uint16_t start, end, target;
    uint16_t catch_type; /* A class constant, or 0 for any. */
};

struct method {
    struct class *owner;
    struct symbol *name, *descriptor;
    struct span attributes;
    struct span bytecode; /* Empty in abstract and native methods. */
    struct span code_attributes;
    struct handler *handlers;
    uint16_t handler_count;
    uint16_t flags;
    uint16_t max_stack, max_locals;
    uint8_t argument_count; /* With the receiver; a long or double counts once. */

    int32_t vtable_index;        /* -1 unless calls to it are dispatched through the vtable. */
    _Atomic(struct code *) code; /* Its translation, made at the first call. */
    _Atomic(const struct foreign_binding *) foreign; /* A native method outside the library. */
};

struct bootstrap {
    uint16_t method_handle;
    uint16_t argument_count;
    uint16_t *arguments;
};

/* One interface that a class implements, directly or not. */
struct implementation {
    struct class *interface;
    _Atomic(struct method *) *methods; /* By index in the interface; selected at first call. */
};

/* A hash table of a class's fields or methods. A class with few has none, and they are searched. */
struct member_index {
    uint16_t *entries; /* A member's position plus one, or 0. */
    uint32_t mask;
};

struct class
{
    struct arena arena;  /* Holds this structure and all that hangs off it. */
    struct symbol *name; /* "java/lang/String", "[I" or "int". */
    struct symbol *source_file;
    struct constant *pool;
    struct field *fields;
    struct method *methods;
    struct bootstrap *bootstraps;
    uint16_t *interface_indexes;
    struct span attributes;
    uint16_t pool_count, field_count, method_count, bootstrap_count, interface_count;
    uint16_t this_index, super_index; /* Class constants; Object has super_index 0. */
    uint16_t flags;
    uint16_t major_version;

    uint32_t id; /* The type in its instances' handles. */
    struct gc_layout layout;
    struct loader *loader;
    struct class *super;
    struct class **interfaces; /* The direct ones. */
    struct class **ancestors;  /* From Object at 0 to this class at `depth`. */
    uint32_t depth;
    struct implementation *implementations;
    uint32_t implementation_count;
    struct member_index field_index, method_index;
    struct method **vtable;
    uint32_t vtable_length;
    uint32_t fields_end;   /* Where a subclass's fields start. */
    uint32_t static_bytes; /* References come first. */
    uint32_t static_ref_count;
    struct class *element;             /* Arrays: the type of one element. */
    _Atomic(struct class *) array;     /* The class of arrays of this one, once made. */
    char primitive;                    /* A primitive type's descriptor, or 0. */
    struct class *host;                /* Hidden classes: the class whose rights they have. */
    _Atomic(struct class *) nest_host; /* Found at the first private access. */
    atomic_bool verified;
    bool finalisable;       /* Its finalize() does something. */
    bool mentions_realtime; /* It is in javax.realtime, or names a class that is. */
    _Atomic(const struct retired_code *) retired; /* See variant.h. */
};

static inline struct symbol *pool_utf8(const struct class *cls, uint32_t index)
{
    return cls->pool[index].utf8;
}

/* The text of a class, string or method-type constant. */
static inline struct symbol *pool_text(const struct class *cls, uint32_t index)
{
    return pool_utf8(cls, cls->pool[index].first);
}

/* These two take a field, method or dynamic constant. */
static inline struct symbol *pool_member_name(const struct class *cls, uint32_t index)
{
    return pool_utf8(cls, cls->pool[cls->pool[index].second].first);
}

static inline struct symbol *pool_member_descriptor(const struct class *cls, uint32_t index)
{
    return pool_utf8(cls, cls->pool[cls->pool[index].second].second);
}

static inline bool class_is_interface(const struct class *cls)
{
    return cls->flags & ACC_INTERFACE;
}

#endif
