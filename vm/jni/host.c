/* A VM that a host makes with JNI_CreateJavaVM: its options, its hooks and its end. */
#include "vm/interp/call.h"
#include "vm/jni/invocation.h"
#include "vm/thread/attach.h"

#include <stdarg.h>
#include <stdio.h>

/* The options are copied, since the VM's configuration outlives the call. */
struct jni_host {
    int (*print_hook)(FILE *stream, const char *format, va_list arguments);
    void (*exit_hook)(int32_t status);
    void (*abort_hook)(void);
    atomic_bool end_reported;
    const char *properties[]; /* Then the options' text. */
};

static const takt_allocator default_allocator = {0};

static void print_through_hook(const struct jni_host *host, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    host->print_hook(stderr, format, arguments);
    va_end(arguments);
}

/* The invocation API has no other way to say why it failed. */
static void log_line(void *context, const char *line)
{
    const struct jni_host *host = context;
    if (host->print_hook)
        print_through_hook(host, "%s\n", line);
    else if (port_write_standard(2, line, strlen(line)))
        port_write_standard(2, "\n", 1);
}

void jni_report_halt(struct jni_vm *java_vm)
{
    struct jni_host *host = java_vm->host;
    if (host && host->exit_hook && !atomic_exchange(&host->end_reported, true))
        host->exit_hook(java_vm->vm->threads.exit_status);
}

void jni_report_abort(struct jni_vm *java_vm)
{
    if (java_vm->host && java_vm->host->abort_hook)
        java_vm->host->abort_hook();
}

/* What follows the prefix, or NULL. */
static const char *after(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static int32_t read_size(const char *text, uint64_t *bytes)
{
    static const char units[] = "kmg";
    const char *next = text;
    for (*bytes = 0; *next >= '0' && *next <= '9' && *bytes <= UINT32_MAX; next++)
        *bytes = *bytes * 10 + (uint64_t)(*next - '0');
    if (next == text || *bytes > UINT32_MAX)
        return JNI_EINVAL;
    const char *unit = *next ? strchr(units, *next++ | 0x20) : NULL;
    if (unit)
        *bytes <<= 10 * (unit - units + 1);
    return !*next && (unit || (next[-1] >= '0' && next[-1] <= '9')) ? JNI_OK : JNI_EINVAL;
}

/* JNI_ERR if there is no such option. */
static int32_t apply(struct jni_host *host, takt_config *config, const char *text, void *extra)
{
    const char *rest = NULL;
    uint64_t least_heap = 0;
    if ((rest = after(text, "-Xmx")))
        return read_size(rest, &config->heap_bytes);
    if ((rest = after(text, "-Xms")))
        return read_size(rest, &least_heap);
    if ((rest = after(text, "-Xss")))
        return read_size(rest, &config->stack_bytes);

    if ((rest = after(text, "-Djava.class.path=")))
        config->class_path = rest;
    else if ((rest = after(text, "-D")))
        host->properties[config->property_count++] = rest;
    else if ((rest = after(text, "--gc=")))
        config->collector = rest;
    else if ((rest = after(text, "--gc-schedule=")))
        config->schedule = rest;
    else if (strcmp(text, "--gc-stress") == 0)
        config->gc_stress = true;
    else if (strcmp(text, "-ea") == 0 || strcmp(text, "-enableassertions") == 0)
        config->assertions = true;
    else if (strcmp(text, "-verbose:gc") == 0)
        config->verbose_gc = true;
    else if (strcmp(text, "-verbose:class") == 0 || strcmp(text, "-verbose") == 0)
        config->verbose_class = true;
    else if (strcmp(text, "vfprintf") == 0)
        host->print_hook = (int (*)(FILE *, const char *, va_list))extra;
    else if (strcmp(text, "exit") == 0)
        host->exit_hook = (void (*)(int32_t))extra;
    else if (strcmp(text, "abort") == 0)
        host->abort_hook = (void (*)(void))extra;
    else
        return JNI_ERR;
    return JNI_OK;
}

static int32_t read_options(struct jni_host *host, takt_config *config,
                            const struct jni_init_args *args)
{
    char *copy = (char *)&host->properties[args->option_count];
    for (int32_t i = 0; i < args->option_count; i++) {
        size_t size = strlen(args->options[i].text) + 1;
        memcpy(copy, args->options[i].text, size);
        int32_t status = apply(host, config, copy, args->options[i].extra);
        if (status == JNI_EINVAL || (status == JNI_ERR && !args->ignore_unrecognised)) {
            takt_error error;
            snprintf(error.message, sizeof error.message, "takt: %s option %s",
                     status == JNI_ERR ? "unknown" : "bad size in", copy);
            log_line(host, error.message);
            return status;
        }
        copy += size;
    }
    return JNI_OK;
}

static int32_t open_vm(struct jni_host *host, const takt_config *config, struct jni_vm **java_vm,
                       struct jni_env **env)
{
    takt_vm *vm = NULL;
    takt_error error;
    takt_status status = takt_open(config, &vm, &error);
    if (status != TAKT_OK) {
        log_line(host, error.message);
        return status == TAKT_NO_MEMORY ? JNI_ENOMEM : JNI_EINVAL;
    }
    struct jni_vm *made = jni_vm_of(vm);
    if (!made || jni_attach(made, env, &(struct jni_attach_args){.name = "main"}) != JNI_OK) {
        takt_close(vm);
        return JNI_ENOMEM;
    }
    made->host = host;
    *java_vm = made;
    return JNI_OK;
}

int32_t JNI_GetDefaultJavaVMInitArgs(struct jni_init_args *args)
{
    /* Version 1.1 had another structure. */
    return jni_knows_version(args->version) && args->version != JNI_VERSION_1_1 ? JNI_OK
                                                                                : JNI_EVERSION;
}

int32_t JNI_CreateJavaVM(struct jni_vm **java_vm, struct jni_env **env,
                         const struct jni_init_args *args)
{
    *java_vm = NULL;
    *env = NULL;
    if (JNI_GetDefaultJavaVMInitArgs(&(struct jni_init_args){.version = args->version}) != JNI_OK)
        return JNI_EVERSION;
    size_t bytes = sizeof(struct jni_host);
    for (int32_t i = 0; i < args->option_count; i++) {
        if (!args->options[i].text)
            return JNI_EINVAL;
        bytes += sizeof(char *) + strlen(args->options[i].text) + 1;
    }
    struct jni_host *host = memory_take_zeroed(&default_allocator, bytes);
    if (!host)
        return JNI_ENOMEM;

    takt_config config;
    takt_config_init(&config);
    config.properties = host->properties;
    config.log = log_line;
    config.context = host;
    int32_t status = read_options(host, &config, args);
    if (status == JNI_OK)
        status = open_vm(host, &config, java_vm, env);
    if (status != JNI_OK)
        memory_give(&default_allocator, host);
    return status;
}

bool jni_end_hosted(struct jni_vm *java_vm)
{
    struct jni_host *host = java_vm->host;
    struct takt_vm *vm = java_vm->vm;
    threads_await_non_daemons(vm);
    struct thread *thread = host_attach(vm, "DestroyJavaVM", HOST_AWAITED);
    if (thread) {
        host_enter(thread);
        call_library(thread, "java/lang/Shutdown", "runHooks", "()V", NULL, NULL);
        host_leave(thread);
        host_detach(thread);
    }
    if (vm->threads.halted)
        jni_report_halt(java_vm);
    host->end_reported = true;
    if (!takt_close(vm))
        return false;
    memory_give(&default_allocator, host);
    return true;
}
