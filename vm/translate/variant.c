#include "vm/translate/variant.h"

/* Stack traces still need its tables. */
struct retired_code {
    const struct retired_code *next;
    const struct code *code;
};

static bool retire_class(struct takt_vm *vm, struct class *cls)
{
    for (struct method *method = cls->methods; method < cls->methods + cls->method_count;
         method++) {
        if (!method->code)
            continue;
        struct retired_code *retired = arena_take(&vm->permanent, sizeof *retired);
        if (!retired)
            return false;
        *retired = (struct retired_code){cls->retired, method->code};
        cls->retired = retired;
        method->code = NULL;
    }
    return true;
}

/* New code is installed under the lock too, so none can link to a method before that is retired. */
bool variant_require(struct takt_vm *vm, enum variant variant)
{
    bool retired = true;
    port_lock(&vm->class_lock);
    for (uint32_t id = 0; !(vm->variant & variant) && retired && id < vm->class_count; id++)
        retired = !class_by_id(vm, id) || retire_class(vm, class_by_id(vm, id));
    if (retired)
        vm->variant |= variant;
    port_unlock(&vm->class_lock);
    return retired;
}

struct code *variant_install(struct takt_vm *vm, struct code *code)
{
    struct method *method = code->method;
    port_lock(&vm->class_lock);
    if (!method->code && code->variant == vm->variant)
        method->code = code;
    code = method->code;
    port_unlock(&vm->class_lock);
    return code;
}

uint32_t place_origin(const struct method *method, uint32_t place)
{
    const struct code *code = method->code;
    const struct retired_code *next = method->owner->retired;
    for (; !code || code->method != method || code->variant != place >> PLACE_OFFSET_BITS;
         next = next->next)
        code = next->code;
    return code_origin(code, place & PLACE_OFFSET_MASK);
}
