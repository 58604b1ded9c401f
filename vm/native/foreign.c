#include "vm/native/foreign.h"

#include "vm/class/descriptor.h"
#include "vm/interp/code.h"

/* libffi widens a narrow integer result to an ffi_arg. */
union c_value {
    int8_t i8;
    int16_t i16;
    int32_t i32;
    int64_t i64;
    void *pointer;
    ffi_arg widened;
};

static ffi_type *c_type(char descriptor)
{
    switch (descriptor) {
    case 'V':
        return &ffi_type_void;
    case 'Z':
        return &ffi_type_uint8;
    case 'B':
        return &ffi_type_sint8;
    case 'C':
        return &ffi_type_uint16;
    case 'S':
        return &ffi_type_sint16;
    case 'I':
        return &ffi_type_sint32;
    case 'J':
        return &ffi_type_sint64;
    case 'F':
        return &ffi_type_float;
    case 'D':
        return &ffi_type_double;
    default:
        return &ffi_type_pointer;
    }
}

bool foreign_bind(struct thread *thread, struct method *method, void (*function)(void),
                  foreign_convention *convention, uint32_t leading_count)
{
    size_t most_types = (size_t)leading_count + method->argument_count;
    struct foreign_binding *binding =
        vm_permanent(thread->vm, sizeof *binding + most_types * sizeof(ffi_type *));
    if (!binding)
        return throw_no_memory(thread);
    binding->method = method;
    binding->function = function;
    binding->convention = convention;
    binding->leading_count = leading_count;

    uint32_t count = 0;
    while (count < leading_count)
        binding->types[count++] = &ffi_type_pointer;
    const char *type = method->descriptor->text + 1;
    for (; *type != ')'; type = descriptor_skip(type))
        binding->types[count++] = c_type(*type);
    if (ffi_prep_cif(&binding->cif, FFI_DEFAULT_ABI, count, c_type(type[1]), binding->types) !=
        FFI_OK)
        return throw_new(thread, "java/lang/UnsatisfiedLinkError", "libffi cannot call '%s'",
                         java_signature(method).text);
    method->foreign = binding;
    return true;
}

/* Floating-point values travel as their bits. */
static union c_value to_c(size_t size, slot value)
{
    return size == 1   ? (union c_value){.i8 = (int8_t)value}
           : size == 2 ? (union c_value){.i16 = (int16_t)value}
           : size == 4 ? (union c_value){.i32 = slot_int(value)}
                       : (union c_value){.i64 = slot_long(value)};
}

static slot from_c(char descriptor, union c_value value)
{
    switch (descriptor) {
    case 'V':
        return 0;
    case 'Z':
        return (uint8_t)value.widened != 0;
    case 'F':
        return int_slot(value.i32);
    case 'J':
    case 'D':
        return long_slot(value.i64);
    case 'L':
    case '[':
        return pointer_slot(value.pointer);
    default:
        return int_slot((int32_t)value.widened);
    }
}

slot foreign_call(struct thread *thread, const struct foreign_binding *binding, const slot *args,
                  void *const *pointers)
{
    const struct method *method = binding->method;
    uint32_t count = binding->cif.nargs;
    union c_value values[count + 1], result = {0};
    void *addresses[count + 1];
    const slot *parameters = method->flags & ACC_STATIC ? args : args + 1;
    for (uint32_t i = 0; i < count; i++) {
        if (binding->types[i] == &ffi_type_pointer)
            values[i].pointer = *pointers++;
        else
            values[i] = to_c(binding->types[i]->size, parameters[i - binding->leading_count]);
        addresses[i] = &values[i];
    }
    thread_block(thread);
    ffi_call((ffi_cif *)&binding->cif, binding->function, &result, addresses);
    thread_resume(thread);
    return from_c(*descriptor_result(method->descriptor->text), result);
}

slot foreign_native(struct thread *thread, const slot *args)
{
    struct takt_vm *vm = thread->vm;
    struct method *method = frame_code(thread->fp)->method;
    if (!method->foreign && !plain_bind(thread, method))
        return 0;
    if (!method->foreign && vm->bind_foreign)
        vm->bind_foreign(thread, method);
    const struct foreign_binding *binding = method->foreign;
    if (thread->exception || !thread_check_native_stack(thread))
        return 0;
    if (!binding)
        return throw_new(thread, "java/lang/UnsatisfiedLinkError", "'%s'",
                         java_signature(method).text);
    return binding->convention(thread, binding, args);
}
