/* Running a program from its main method to its end. */
#include "vm/api/error.h"
#include "vm/application/launch.h"
#include "vm/interp/call.h"
#include "vm/interp/interpreter.h"
#include "vm/runtime/boot.h"
#include "vm/thread/lifecycle.h"
#include "vm/trace/trace.h"

static void run_hooks(struct thread *thread, void *unused)
{
    (void)unused;
    if (boot_thread_object(thread, "DestroyJavaVM"))
        call_library(thread, "java/lang/Shutdown", "runHooks", "()V", NULL, NULL);
}

/* False if there are none, or they cannot run. */
static bool start_hooks(takt_vm *vm, const struct thread_plan *plan)
{
    if (!launch_may_have_hooks(&vm->application))
        return false;
    bool started = thread_start(vm, plan, NULL, 0);
    if (!started && !vm->threads.halted)
        vm_log(vm, "takt: no thread can be started, so the shutdown hooks do not run");
    return started;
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
    if (!atomic_compare_exchange_strong(&vm->application.launch, &earlier, launch))
        return api_fail(error, TAKT_BAD_CONFIG, "this VM has already run its program");
    if (launch_start(&vm->application))
        return TAKT_OK;
    vm->application.launch = NULL;
    return api_fail_no_thread(vm, error);
}

takt_status takt_await_main(takt_vm *vm, int32_t *exit_status, takt_error *error)
{
    const struct launch *launch = vm->application.launch;
    *exit_status = 1;
    if (!launch)
        return api_fail(error, TAKT_BAD_CONFIG, "no program has been started");
    threads_await_non_daemons(vm);
    if (start_hooks(vm, &(struct thread_plan){.body = run_hooks}))
        threads_await_non_daemons(vm);
    threads_halt(vm, launch_exit_status(launch));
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
    if (!start_hooks(vm, &plan))
        threads_halt(vm, exit_status);
}

void takt_stop(takt_vm *vm, int32_t exit_status)
{
    threads_halt(vm, exit_status);
}
