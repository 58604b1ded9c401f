/* The host's threads, and how they enter and leave. */
#include "vm/api/visit.h"

#include "vm/api/error.h"
#include "vm/link/link.h"
#include "vm/runtime/text.h"
#include "vm/thread/attach.h"

struct visit visit_begin(takt_thread *host_thread)
{
    struct thread *thread = (struct thread *)host_thread;
    host_enter(thread);
    return (struct visit){thread, keep_mark(thread), thread_swap_region(thread, 0)};
}

struct visit visit_begin_afresh(takt_thread *thread)
{
    struct visit visit = visit_begin(thread);
    visit.thread->exception = 0;
    return visit;
}

takt_status visit_end(struct visit visit)
{
    struct thread *thread = visit.thread;
    takt_status status = thread_is_halted(thread) ? TAKT_ENDED
                         : thread->exception      ? TAKT_EXCEPTION
                                                  : TAKT_OK;
    thread_swap_region(thread, visit.region);
    keep_release(thread, visit.kept);
    host_leave(thread);
    return status;
}

struct class *class_named(struct thread *thread, const char *name)
{
    gc_ref text = string_new(thread, name);
    struct symbol *symbol = text ? string_symbol(thread, text, true, true) : NULL;
    return symbol ? class_load(thread, &thread->vm->application_loader, symbol) : NULL;
}

takt_status takt_attach(takt_vm *vm, const char *name, takt_thread **thread, takt_error *error)
{
    *thread = NULL;
    if (host_current(vm))
        return api_fail(error, TAKT_BAD_CONFIG, "this thread is in the VM already");
    *thread = (takt_thread *)host_attach(vm, name ? name : "host", HOST_VISITOR);
    return *thread ? TAKT_OK : api_fail_no_thread(vm, error);
}

void takt_detach(takt_thread *thread)
{
    if (thread && ((struct thread *)thread)->outside)
        host_detach((struct thread *)thread);
}

void *takt_context(const takt_thread *thread)
{
    return ((const struct thread *)thread)->vm->config.context;
}

static bool program_has_ended(struct takt_vm *vm)
{
    port_lock(&vm->threads.lock);
    bool ended =
        vm->threads.halted || (vm->application.launch && vm->threads.non_daemon_count == 0);
    port_unlock(&vm->threads.lock);
    return ended;
}

takt_status takt_run_for(takt_thread *host_thread, uint64_t budget_ns)
{
    struct thread *thread = (struct thread *)host_thread;
    if (!thread->vm->config.host_driven || !thread->outside)
        return TAKT_BAD_CONFIG;
    host_lend_time(thread, budget_ns < PORT_FOREVER ? (int64_t)budget_ns : PORT_FOREVER - 1);
    return program_has_ended(thread->vm) ? TAKT_ENDED : TAKT_OK;
}
