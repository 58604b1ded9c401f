/* Further applications, through the class library's takt.HostCalls. */
#include "vm/api/visit.h"
#include "vm/interp/call.h"
#include "vm/runtime/text.h"

#define HOST_CALLS "takt/HostCalls"

takt_status takt_start_application(takt_thread *host_thread, const char *name, size_t word_count,
                                   const char *const *words, takt_object **application)
{
    struct visit visit = visit_begin_afresh(host_thread);
    struct thread *thread = visit.thread;
    slot args[2] = {0}, started = 0;
    args[0] = name ? ref_slot(string_new(thread, name)) : 0;
    args[1] = thread->exception ? 0 : ref_slot(string_array_new(thread, words, word_count));
    if (args[1])
        call_library(thread, HOST_CALLS, "start",
                     "(Ljava/lang/String;[Ljava/lang/String;)Ltakt/Application;", args, &started);
    *application = thread->exception ? NULL : handle_new(thread, slot_ref(started));
    return visit_end(visit);
}

/* In the order of HostCalls.await. */
static void unpack(const uint64_t *figures, takt_application_status *status)
{
    status->state = (takt_application_state)*figures++;
    status->exit_status = (int32_t)*figures++;
    status->budget_bytes = *figures++;
    status->budget_rate = *figures++;
    status->heap_bytes = *figures++;
    status->free_bytes = *figures++;
    status->allocated_bytes = *figures++;
    status->gc_cycles = *figures++;
    status->gc_panics = *figures++;
    status->immortal_used_bytes = *figures++;
    status->threads = *figures++;
    status->deadline_misses = *figures;
}

takt_status takt_await_application(takt_thread *host_thread, takt_object *application,
                                   uint64_t timeout_ns, takt_application_status *status)
{
    struct visit visit = visit_begin_afresh(host_thread);
    struct thread *thread = visit.thread;
    const slot args[] = {ref_slot(handle_object(thread, application)),
                         timeout_ns < INT64_MAX ? timeout_ns : INT64_MAX};
    slot result = 0;
    *status = (takt_application_status){0};
    if (call_library(thread, HOST_CALLS, "await", "(Ljava/lang/Object;J)[J", args, &result))
        unpack(array_elements(thread, slot_ref(result)), status);
    if (status->state == TAKT_APPLICATION_FAILED &&
        call_library(thread, HOST_CALLS, "failure", "(Ljava/lang/Object;)Ljava/lang/String;", args,
                     &result))
        string_encode(thread, slot_ref(result), UTF8, status->failure.message,
                      sizeof status->failure.message);
    return visit_end(visit);
}

takt_status takt_watch_application(takt_thread *thread, takt_object *application,
                                   takt_application_status *status)
{
    return takt_await_application(thread, application, 0, status);
}

takt_status takt_stop_application(takt_thread *host_thread, takt_object *application)
{
    struct visit visit = visit_begin_afresh(host_thread);
    const slot args[] = {ref_slot(handle_object(visit.thread, application))};
    call_library(visit.thread, HOST_CALLS, "stop", "(Ljava/lang/Object;)V", args, NULL);
    return visit_end(visit);
}
