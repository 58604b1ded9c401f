#include "vm/runtime/finaliser.h"

#include "vm/dispatch/dispatch.h"
#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/runtime/exception.h"

#define FINALIZER "java/lang/ref/Finalizer"

/* The common heap keeps its own note, and needs only the thread. An image that was packed without
 * the class has no finalisation. */
bool finaliser_register(struct thread *thread, gc_ref object)
{
    struct takt_vm *vm = thread->vm;
    enum area_kind kind = area_of(vm, object)->kind;
    if (kind != AREA_HEAP && kind != AREA_COMMON_HEAP)
        return true;
    struct symbol *name = symbol_intern(&vm->symbols, FINALIZER, strlen(FINALIZER));
    if (!name)
        return throw_no_memory(thread);
    struct class *cls = class_try_load(thread, &vm->library_loader, name);
    if (!cls)
        return !thread->exception;
    if (kind == AREA_COMMON_HEAP)
        return class_initialise(thread, cls);
    return call_library(thread, FINALIZER, "register", "(Ljava/lang/Object;)V", &(slot){object},
                        NULL);
}

void finaliser_wake(struct application *application)
{
    struct thread *thread = application->finaliser;
    if (!thread)
        return;
    thread->permit = true;
    dispatch_signal(thread);
}
