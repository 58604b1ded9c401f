/* One invokedynamic constant while it is being linked. Its bootstrap arguments are indexes of
 * loadable constants, but their number and kinds are whatever the class file says. */
#ifndef VM_DYNAMIC_SITE_H
#define VM_DYNAMIC_SITE_H

#include "vm/dynamic/builder.h"
#include "vm/support/fault.h"

enum handle_kind {
    REF_GET_FIELD = 1,
    REF_INVOKE_VIRTUAL = 5,
    REF_INVOKE_STATIC,
    REF_INVOKE_SPECIAL,
    REF_NEW_INVOKE_SPECIAL,
    REF_INVOKE_INTERFACE,
};

struct site {
    struct thread *thread;
    struct class *caller;
    const char *name, *descriptor;
    const char *bootstrap_name;
    const uint16_t *arguments;
    uint32_t argument_count;
    struct builder builder;
};

/* One for each bootstrap method. It writes the class's members and ends with site_add_entry. */
typedef bool site_writer(struct site *site);
site_writer write_lambda, write_flagged_lambda, write_concat, write_recipe_concat,
    write_record_method, write_type_switch, write_enum_switch;

/* Makes the code emitted since the last method into the method that the site calls. */
void site_add_entry(struct site *site, uint32_t max_stack);

/* Throws BootstrapMethodError and returns false. */
PRINTF_LIKE(2, 3) bool site_reject(struct site *site, const char *format, ...);

/* The index of the constant that is an argument; rejects one that is missing or of another kind. */
uint16_t site_argument(struct site *site, uint32_t position, enum constant_tag tag);

/* Whether a method-handle constant names this static method. */
bool handle_is(const struct class *cls, uint32_t handle, const char *class_name, const char *name);

#endif
