/* Where each field lies, and what the collector must know about that. */
#include "vm/class/descriptor.h"
#include "vm/link/internal.h"
#include "vm/runtime/exception.h"

static uint32_t align_up(uint32_t offset, uint32_t size)
{
    return (offset + size - 1) & ~(size - 1);
}

static bool is_reference(const struct field *field)
{
    return descriptor_is_reference(field->descriptor->text[0]);
}

static uint32_t size_of(const struct field *field)
{
    char type = field->descriptor->text[0];
    if (descriptor_is_wide(type))
        return 8;
    if (field->flags & ACC_STATIC)
        return 4;
    return type == 'B' || type == 'Z' ? 1 : type == 'C' || type == 'S' ? 2 : 4;
}

static void place_statics(struct class *cls)
{
    uint32_t end = 0;
    for (struct field *field = cls->fields; field < cls->fields + cls->field_count; field++)
        if ((field->flags & ACC_STATIC) && is_reference(field))
            field->offset = cls->static_ref_count++ * (uint32_t)sizeof(gc_ref);
    end = cls->static_ref_count * (uint32_t)sizeof(gc_ref);
    for (struct field *field = cls->fields; field < cls->fields + cls->field_count; field++) {
        if ((field->flags & ACC_STATIC) && !is_reference(field)) {
            field->offset = align_up(end, size_of(field));
            end = field->offset + size_of(field);
        }
    }
    cls->static_bytes = end;
}

/* Largest first. Smaller fields fill the hole that aligning the first one leaves. */
static void place_instance_fields(struct class *cls)
{
    uint32_t end = cls->super ? cls->super->fields_end : GC_HEADER_BYTES;
    uint32_t hole = 0, hole_end = 0;
    for (uint32_t size = 8; size > 0; size /= 2) {
        for (struct field *field = cls->fields; field < cls->fields + cls->field_count; field++) {
            if ((field->flags & ACC_STATIC) || size_of(field) != size)
                continue;
            if (hole + size <= hole_end) {
                field->offset = hole_end -= size;
                continue;
            }
            field->offset = align_up(end, size);
            if (field->offset > end) {
                hole = end;
                hole_end = field->offset;
            }
            end = field->offset + size;
        }
    }
    cls->fields_end = end;
}

/* Several threads may be loading the class, and the collector reading what the first has noted. */
static void note_offset(struct takt_vm *vm, uint32_t *known, const struct class *cls,
                        const char *name)
{
    port_lock(&vm->class_lock);
    if (!*known)
        *known = class_field(cls, name, NULL)->offset;
    port_unlock(&vm->class_lock);
}

/* The collector's treatment of the library's reference classes passes to their subclasses. */
static const struct field *set_up_weak_slot(struct thread *thread, struct class *cls)
{
    struct takt_vm *vm = thread->vm;
    if (cls->loader != &vm->library_loader)
        return NULL;
    if (symbol_is(cls->name, "java/lang/ref/SoftReference"))
        cls->layout.shape = GC_SOFT;
    if (symbol_is(cls->name, "java/lang/ref/PhantomReference"))
        cls->layout.shape = GC_PHANTOM;
    if (symbol_is(cls->name, "java/lang/ref/Finalizer")) {
        cls->layout.shape = GC_FINAL;
        note_offset(vm, &vm->offsets.finalizer_due, cls, "due");
    }
    if (!symbol_is(cls->name, "java/lang/ref/Reference"))
        return NULL;
    const struct field *referent = class_field(cls, "referent", NULL);
    cls->layout.shape = GC_WEAK;
    cls->layout.referent_offset = referent->offset;
    note_offset(vm, &vm->offsets.reference_referent, cls, "referent");
    note_offset(vm, &vm->offsets.reference_next_pending, cls, "nextPending");
    note_offset(vm, &vm->offsets.reference_queue, cls, "queue");
    cls->layout.link_offset = class_field(cls, "discovered", NULL)->offset;
    return referent;
}

/* One that only returns, like Object's, is as good as none. */
static bool has_finaliser(const struct class *cls)
{
    const struct method *own = class_method(cls, "finalize", "()V");
    if (!own || (own->flags & (ACC_STATIC | ACC_PRIVATE)))
        return cls->super && cls->super->finalisable;
    return own->bytecode.length != 1;
}

bool class_lay_out_fields(struct thread *thread, struct class *cls)
{
    place_statics(cls);
    place_instance_fields(cls);
    cls->finalisable = has_finaliser(cls);
    if (cls->super)
        cls->layout = cls->super->layout;
    cls->layout.bytes = align_up(cls->fields_end, GC_ALIGNMENT);
    const struct field *weak = set_up_weak_slot(thread, cls);

    uint32_t count = cls->layout.ref_count;
    for (const struct field *field = cls->fields; field < cls->fields + cls->field_count; field++)
        count += !(field->flags & ACC_STATIC) && is_reference(field);
    if (count == cls->layout.ref_count)
        return true;
    uint32_t *offsets = arena_take_array(&cls->arena, count, sizeof *offsets);
    if (!offsets)
        return throw_no_memory(thread);
    for (uint32_t i = 0; i < cls->layout.ref_count; i++)
        offsets[i] = cls->layout.ref_offsets[i];
    for (const struct field *field = cls->fields; field < cls->fields + cls->field_count; field++)
        if (!(field->flags & ACC_STATIC) && is_reference(field) && field != weak)
            offsets[cls->layout.ref_count++] = field->offset;
    cls->layout.ref_offsets = offsets;
    return true;
}
