#include "vm/runtime/boot.h"

#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/thread/lifecycle.h"

static bool load_known_classes(struct thread *thread)
{
    struct known_classes *known = &thread->vm->known;
    return (known->object = library_class(thread, "java/lang/Object")) &&
           (known->cloneable = library_class(thread, "java/lang/Cloneable")) &&
           (known->serializable = library_class(thread, "java/io/Serializable")) &&
           primitives_create(thread) &&
           (known->class_class = library_class(thread, "java/lang/Class")) &&
           (known->string = library_class(thread, "java/lang/String")) &&
           (known->throwable = library_class(thread, "java/lang/Throwable")) &&
           (known->thread = library_class(thread, "java/lang/Thread"));
}

static bool find_offset(struct thread *thread, const struct class *cls, const char *name,
                        uint32_t *offset)
{
    const struct field *field = class_field(cls, name, NULL);
    if (!field)
        return throw_new(thread, "java/lang/NoSuchFieldError", "%s.%s", cls->name->text, name);
    *offset = field->offset;
    return true;
}

static bool find_known_offsets(struct thread *thread)
{
    const struct known_classes *known = &thread->vm->known;
    struct known_offsets *offsets = &thread->vm->offsets;
    thread->vm->known.thread_exits_itself = !class_field(known->thread, "role", NULL);
    return find_offset(thread, known->string, "value", &offsets->string_value) &&
           find_offset(thread, known->class_class, "id", &offsets->class_id) &&
           find_offset(thread, known->throwable, "shared", &offsets->throwable_shared) &&
           find_offset(thread, known->throwable, "frames", &offsets->throwable_frames) &&
           find_offset(thread, known->thread, "vmId", &offsets->thread_id) &&
           find_offset(thread, known->thread, "interrupted", &offsets->thread_interrupted) &&
           find_offset(thread, known->thread, "priority", &offsets->thread_priority) &&
           find_offset(thread, known->thread, "daemon", &offsets->thread_daemon) &&
           find_offset(thread, known->thread, "vmDeadline", &offsets->thread_deadline) &&
           find_offset(thread, known->thread, "vmServer", &offsets->thread_server) &&
           find_offset(thread, known->thread, "name", &offsets->thread_name);
}

bool boot_spare_error(struct thread *thread, enum known_root root, const char *message)
{
    gc_slot *slot = &thread->application->known_roots[root];
    if (gc_load(slot))
        return true;
    uint32_t region = thread_swap_region(thread, 0);
    gc_ref spare = exception_new(thread, "java/lang/OutOfMemoryError", message, 0);
    thread_swap_region(thread, region);
    if (spare)
        exception_share(thread, spare);
    return spare && root_set_once(thread, slot, spare);
}

bool boot_application(struct thread *thread)
{
    const struct known_classes *known = &thread->vm->known;
    thread->application->booted = class_initialise(thread, known->string) &&
                                  class_initialise(thread, known->class_class) &&
                                  boot_spare_error(thread, ROOT_HEAP_FULL, HEAP_FULL_MESSAGE);
    return thread->application->booted;
}

void boot(struct thread *thread)
{
    if (load_known_classes(thread) && find_known_offsets(thread))
        boot_application(thread);
}

bool boot_thread_object(struct thread *thread, const char *name)
{
    struct takt_vm *vm = thread->vm;
    if (!class_initialise(thread, vm->known.thread))
        return false;
    gc_ref text = string_new(thread, name);
    thread->object = text ? object_new(thread, vm->known.thread) : 0;
    const slot args[] = {thread->object, text, int_slot(thread->rank / 2), thread->daemon};
    if (!thread->object ||
        !call_library(thread, "java/lang/Thread", "<init>", "(Ljava/lang/String;IZ)V", args, NULL))
        return false;
    port_lock(&vm->threads.lock);
    thread_adopt(thread, thread, thread->object);
    port_unlock(&vm->threads.lock);
    return true;
}
