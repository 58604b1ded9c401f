/* Running a program from its main method to its end. */
#include "vm/api/error.h"
#include "vm/interp/call.h"
#include "vm/interp/code.h"
#include "vm/interp/interpreter.h"
#include "vm/link/link.h"
#include "vm/reach/eager.h"
#include "vm/runtime/boot.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/text.h"
#include "vm/thread/lifecycle.h"
#include "vm/trace/trace.h"

#include <inttypes.h>

#define MAIN_DESCRIPTOR "([Ljava/lang/String;)V"

/* Lasts as long as the VM, since the host may return first if another thread halts it. */
struct launch {
    const char *main_class;
    size_t argument_count;
    const char *const *arguments;
    _Atomic takt_status status;
    takt_error error;
    atomic_bool threw;
};

static void report_pending(struct thread *thread, struct launch *launch)
{
    if (exception_is(thread, "java/lang/OutOfMemoryError")) {
        launch->status = api_fail(
            &launch->error, TAKT_NO_MEMORY,
            "a heap of %" PRIu64 " bytes%s is too small to start %s", thread->vm->config.heap_bytes,
            thread->vm->config.block ? ", or the block around it," : "", launch->main_class);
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
    struct takt_vm *vm = thread->vm;
    gc_ref text = string_new(thread, launch->main_class);
    struct symbol *name = text ? string_symbol(thread, text, true, true) : NULL;
    struct class *cls = name ? class_try_load(thread, &vm->application_loader, name) : NULL;
    if (!cls && !thread->exception)
        launch->status = api_fail(
            &launch->error, TAKT_NOT_FOUND, "could not find main class %s on the class path '%s'",
            launch->main_class, vm->config.class_path ? vm->config.class_path : "");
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
    if (thread->exception && !thread->vm->threads.halted)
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

static void run_hooks(struct thread *thread, void *unused)
{
    (void)unused;
    if (boot_thread_object(thread, "DestroyJavaVM"))
        call_library(thread, "java/lang/Shutdown", "runHooks", "()V", NULL, NULL);
}

static bool may_have_hooks(struct takt_vm *vm)
{
    const char *name = "java/lang/Shutdown";
    struct symbol *symbol = symbol_find(&vm->symbols, name, strlen(name));
    return symbol && class_find_loaded(vm, &vm->library_loader, symbol);
}

takt_status takt_start_main(takt_vm *vm, const char *main_class, size_t argument_count,
                            const char *const *arguments, takt_error *error)
{
    struct launch *launch = vm_permanent(vm, sizeof *launch), *earlier = NULL;
    if (!launch)
        return api_fail_no_memory(error);
    launch->main_class = main_class;
    launch->argument_count = argument_count;
    launch->arguments = arguments;
    if (!atomic_compare_exchange_strong(&vm->launch, &earlier, launch))
        return api_fail(error, TAKT_BAD_CONFIG, "this VM has already run its program");
    if (thread_start(vm, &(struct thread_plan){.body = run_main, .argument = launch}, NULL, 0))
        return TAKT_OK;
    vm->launch = NULL;
    return api_fail_no_thread(vm, error);
}

takt_status takt_await_main(takt_vm *vm, int32_t *exit_status, takt_error *error)
{
    const struct launch *launch = vm->launch;
    *exit_status = 1;
    if (!launch)
        return api_fail(error, TAKT_BAD_CONFIG, "no program has been started");
    threads_await_non_daemons(vm);
    if (may_have_hooks(vm) && thread_start(vm, &(struct thread_plan){.body = run_hooks}, NULL, 0))
        threads_await_non_daemons(vm);
    threads_halt(vm, launch->threw || launch->status != TAKT_OK);
    trace_finish(vm);
    profile_log(vm);

    *exit_status = vm->threads.exit_status;
    if (launch->status != TAKT_OK && error)
        *error = launch->error;
    return launch->status;
}

takt_status takt_run_main(takt_vm *vm, const char *main_class, size_t argument_count,
                          const char *const *arguments, int32_t *exit_status, takt_error *error)
{
    *exit_status = 1;
    takt_status status = takt_start_main(vm, main_class, argument_count, arguments, error);
    return status == TAKT_OK ? takt_await_main(vm, exit_status, error) : status;
}

/* It halts the VM itself if there is no memory to do more. */
static void run_exit(struct thread *thread, void *argument)
{
    int32_t status = slot_int(pointer_slot(argument));
    if (boot_thread_object(thread, "exit"))
        call_library(thread, "java/lang/Shutdown", "exit", "(I)V", &(slot){int_slot(status)}, NULL);
    threads_halt(thread->vm, status);
}

void takt_exit(takt_vm *vm, int32_t exit_status)
{
    const struct thread_plan plan = {.body = run_exit,
                                     .argument = slot_pointer(int_slot(exit_status))};
    if (!may_have_hooks(vm) || !thread_start(vm, &plan, NULL, 0))
        threads_halt(vm, exit_status);
}

void takt_stop(takt_vm *vm, int32_t exit_status)
{
    threads_halt(vm, exit_status);
}
