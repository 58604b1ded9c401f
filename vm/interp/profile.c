/* With -DTAKT_PROFILE, the count of each step that a program ran, for tools/superinstructions. */
#include "vm/interp/interpreter.h"

#ifdef TAKT_PROFILE

#include <inttypes.h>

#define STEP_ENTRY(name, form) {#name, form},
static const struct {
    const char *name, *form;
} steps[] = {STEPS(STEP_ENTRY)};

/* Dispatch goes through a table in this build, so a first unit is its opcode. */
static void log_code(struct takt_vm *vm, const struct code *code)
{
    for (uint32_t place = 0; place < code->unit_count; place++) {
        const uint16_t *at = code->units + place;
        if (code->counts[place] > 0 && *at < STEP_COUNT)
            vm_log(vm, "[step] %" PRIuPTR " %" PRIu64 " %s -%s %u %u %u",
                   (uintptr_t)at / sizeof *at, code->counts[place], steps[*at].name,
                   steps[*at].form, at[1], at[2], at[3]);
        else if (code->counts[place] > 0)
            vm_log(vm, "[other] %" PRIu64 " %u", code->counts[place], *at);
    }
}

void profile_log(struct takt_vm *vm)
{
    for (uint32_t id = 1; id < vm->class_count; id++)
        for (uint32_t i = 0; i < class_by_id(vm, id)->method_count; i++)
            if (class_by_id(vm, id)->methods[i].code)
                log_code(vm, class_by_id(vm, id)->methods[i].code);
}

#else

void profile_log(struct takt_vm *vm)
{
    (void)vm;
}

#endif
