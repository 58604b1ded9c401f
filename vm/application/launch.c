#include "vm/application/launch.h"

#include "vm/api/error.h"
#include "vm/application/application.h"
#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/reach/eager.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

#include <inttypes.h>

#define MAIN_DESCRIPTOR "([Ljava/lang/String;)V"

static void report_pending(struct thread *thread, struct launch *launch)
{
    if (exception_is(thread, "java/lang/OutOfMemoryError")) {
        launch->status = api_fail(&launch->error, TAKT_NO_MEMORY,
                                  "a heap of %" PRIu64 " bytes%s is too small to start %s",
                                  thread->application->config->heap_bytes,
                                  thread->vm->config.block ? ", or the block around it," : "",
                                  launch->main_class);
        return;
    }
    slot exception = keep(thread, thread->exception), text = 0;
    struct java_name name = java_name(class_of(thread, thread->exception));
    char reason[sizeof launch->error.message] = "";
    thread->exception = 0;
    if (call_library(thread, "java/lang/Throwable", "getMessage", "()Ljava/lang/String;",
                     &exception, &text) &&
        text)
        string_encode(thread, slot_ref(text), UTF8, reason, sizeof reason);
    launch->status = api_fail(&launch->error, TAKT_BAD_INPUT, "cannot load main class %s: %s: %s",
                              launch->main_class, name.text, reason);
}

static struct class *load_main_class(struct thread *thread, struct launch *launch)
{
    struct loader *loader = thread->application->loader;
    const char *path = loader->path_text ? loader->path_text : thread->vm->config.class_path;
    gc_ref text = string_new(thread, launch->main_class);
    struct symbol *name = text ? string_symbol(thread, text, true, true) : NULL;
    struct class *cls = name ? class_try_load(thread, loader, name) : NULL;
    if (!cls && !thread->exception)
        launch->status = api_fail(&launch->error, TAKT_NOT_FOUND,
                                  "could not find main class %s on the class path '%s'",
                                  launch->main_class, path ? path : "");
    return cls && class_verify(thread, cls) ? cls : NULL;
}

static struct method *find_main(const struct class *cls, struct launch *launch)
{
    struct method *method = NULL;
    for (const struct class *each = cls; each && !method; each = each->super)
        method = class_method(each, "main", MAIN_DESCRIPTOR);
    if (method && (method->flags & ACC_PUBLIC) && (method->flags & ACC_STATIC))
        return method;
    launch->status = api_fail(&launch->error, TAKT_NOT_FOUND,
                              "class %s has no main method: public static void main(String[] args)",
                              launch->main_class);
    return NULL;
}

static void run_main(struct thread *thread, void *argument)
{
    struct launch *launch = argument;
    struct class *system =
        boot_thread_object(thread, "main") ? library_class(thread, "java/lang/System") : NULL;
    struct class *cls =
        system && class_initialise(thread, system) ? load_main_class(thread, launch) : NULL;
    struct method *method = cls ? find_main(cls, launch) : NULL;
    if (method && thread->vm->config.eager && !prepare_eagerly(thread, cls))
        method = NULL;
    slot arguments =
        method ? string_array_new(thread, launch->arguments, launch->argument_count) : 0;
    if (thread->exception && !thread_is_halted(thread))
        report_pending(thread, launch);
    if (!arguments)
        return;

    if (class_initialise(thread, cls))
        call_method(thread, method, &arguments, NULL);
    const slot args[] = {thread->object, keep(thread, thread->exception)};
    thread->exception = 0;
    if (args[1]) {
        launch->threw = true;
        call_library(thread, "java/lang/Thread", "dispatchUncaught", "(Ljava/lang/Throwable;)V",
                     args, NULL);
        thread->exception = 0;
    }
    call_library(thread, "java/lang/Thread", "exitThread", "()V", args, NULL);
}

bool launch_may_have_hooks(struct application *application)
{
    struct takt_vm *vm = application->vm;
    const char *name = "java/lang/Shutdown";
    struct symbol *symbol = symbol_find(&vm->symbols, name, strlen(name));
    const struct class *cls = symbol ? class_find_loaded(vm, &vm->library_loader, symbol) : NULL;
    return cls && class_state(application, cls->id)->init != INIT_NOT_STARTED;
}

/* For a further application, its main thread also does what the host does for the first. */
static void run_further(struct thread *thread, void *argument)
{
    struct launch *launch = argument;
    struct application *application = thread->application;
    struct threads *threads = &thread->vm->threads;
    if (boot_application(thread))
        run_main(thread, launch);
    else if (!application->halted)
        launch->status = api_fail_with(&launch->error, &application->boot_fault);
    thread->exception = 0;
    port_lock(&threads->lock);
    while (application->non_daemon_count > 1 && wait_under_lock(thread, (uintptr_t)application))
        continue;
    port_unlock(&threads->lock);
    if (launch_may_have_hooks(application))
        call_library(thread, "java/lang/Shutdown", "runHooks", "()V", NULL, NULL);
    port_lock(&threads->lock);
    application_halt(application, launch_exit_status(launch));
    port_unlock(&threads->lock);
}

bool launch_start(struct application *application)
{
    const struct thread_plan plan = {.body = application->number ? run_further : run_main,
                                     .argument = application->launch,
                                     .application = application,
                                     .priority = application->launch->priority};
    return thread_start(application->vm, &plan, NULL, 0);
}
