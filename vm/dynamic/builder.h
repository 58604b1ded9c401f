/* Writes the class file of a hidden class. It has version 49, so its code needs no stack maps.
 *
 * Running out of memory or past a limit of the format is remembered, and reported at the end. A
 * `type` points at a type in a descriptor; whatever follows that type is ignored. */
#ifndef VM_DYNAMIC_BUILDER_H
#define VM_DYNAMIC_BUILDER_H

#include "vm/class/bytecode.h"
#include "vm/thread/thread.h"

struct buffer {
    uint8_t *bytes;
    uint32_t length, capacity;
};

/* Entries of one kind, as they will stand in the file. */
struct section {
    struct buffer content;
    uint32_t count;
};

struct builder {
    struct thread *thread;
    struct class *host;
    struct section pool, interfaces, fields, methods;
    struct buffer code; /* Of the method being written. */
    uint16_t this_class;
    bool no_memory, too_large;
};

/* The class is named like Host$$Kind$7. */
void builder_open(struct builder *builder, struct thread *thread, struct class *host,
                  const char *kind);
/* NULL after an exception. */
struct class *builder_define(struct builder *builder);
void builder_close(struct builder *builder);

/* These return the index of a constant, which is added if it is new. */
uint16_t add_utf8(struct builder *builder, const char *text, size_t length);
uint16_t add_text(struct builder *builder, const char *text);
uint16_t add_string(struct builder *builder, const char *text, size_t length);
uint16_t add_number(struct builder *builder, enum constant_tag tag, uint64_t bits);
uint16_t add_class(struct builder *builder, const char *name);
/* `owner` is a class constant, and `name` and `descriptor` are UTF-8 constants. */
uint16_t add_member(struct builder *builder, enum constant_tag tag, uint16_t owner, uint16_t name,
                    uint16_t descriptor);
/* A copy of one of the host's field or method constants. */
uint16_t add_host_member(struct builder *builder, uint32_t index);

/* An interface that is added twice counts once. */
void add_interface(struct builder *builder, uint16_t class_constant);
void add_field(struct builder *builder, uint16_t flags, uint16_t name, uint16_t descriptor);
/* Makes a method of the code emitted since the last one. Its locals are its parameters. */
void add_method(struct builder *builder, uint16_t flags, const char *name, const char *descriptor,
                uint32_t max_stack);

void emit(struct builder *builder, uint32_t byte);
void emit_with(struct builder *builder, enum bytecode opcode, uint32_t operand16);
void emit_int(struct builder *builder, int32_t value);
void emit_load(struct builder *builder, const char *type, uint32_t local);
void emit_return(struct builder *builder, const char *type);
/* A call to a method of a class, not an interface. */
void emit_call(struct builder *builder, enum bytecode opcode, const char *class_name,
               const char *name, const char *descriptor);
/* A forward jump. Pass the result to land_jump where it should arrive. */
uint32_t emit_jump(struct builder *builder, enum bytecode opcode);
void land_jump(struct builder *builder, uint32_t jump);

/* How many locals or stack entries a value takes, and all of a method's parameters. */
uint32_t type_width(const char *type);
uint32_t parameters_width(const char *descriptor);

#endif
