/* Time, memory, properties and the end of the program. */
#include "vm/application/application.h"
#include "vm/link/link.h"
#include "vm/native/native.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

static slot nano_time(struct thread *thread, const slot *args)
{
    (void)args;
    return long_slot(clock_now(thread->vm));
}

static slot current_time_millis(struct thread *thread, const slot *args)
{
    (void)args;
    return long_slot(clock_wall(thread->vm) / 1000000);
}

static slot environment(struct thread *thread, const slot *args)
{
    (void)args;
    const char *const *entries = port_environment();
    size_t count = 0;
    while (entries && entries[count])
        count++;
    return ref_slot(string_array_new(thread, entries, count));
}

static slot set_stream(struct thread *thread, const slot *args)
{
    char name[8];
    string_encode(thread, slot_ref(args[0]), UTF8, name, sizeof name);
    field_set(thread, class_field(library_class(thread, "java/lang/System"), name, NULL), 0,
              args[1]);
    return 0;
}

/* Without an array it only counts. */
struct property_list {
    struct thread *thread;
    gc_ref array;
    uint32_t count;
};

static void add_text(struct property_list *list, const char *text)
{
    struct thread *thread = list->thread;
    uint32_t mark = keep_mark(thread);
    if (list->array && !thread->exception && list->count < array_length(thread, list->array))
        array_set_ref(thread, list->array, list->count, string_new(thread, text));
    keep_release(thread, mark);
    list->count++;
}

static void add_property(void *context, const char *name, const char *value)
{
    add_text(context, name);
    add_text(context, value);
}

static void add_setting(struct property_list *list, const char *setting)
{
    struct thread *thread = list->thread;
    size_t length = strcspn(setting, "=");
    struct symbol *name = symbol_intern(&thread->vm->symbols, setting, length);
    if (name)
        add_property(list, name->text, setting + length + (setting[length] == '='));
    else
        throw_no_memory(thread);
}

static void add_all_properties(struct property_list *list)
{
    const takt_config *config = &list->thread->vm->config;
    port_properties(add_property, list);
    add_property(list, "java.vm.version", TAKT_VERSION);
    const char *own_path = list->thread->application->loader->path_text;
    const char *path = own_path ? own_path : config->class_path;
    add_property(list, "java.class.path", path ? path : "");
    for (size_t i = 0; i < config->property_count; i++)
        add_setting(list, config->properties[i]);
}

static slot properties(struct thread *thread, const slot *args)
{
    (void)args;
    struct property_list list = {.thread = thread};
    add_all_properties(&list);
    list.array = thread->exception ? 0 : string_array_new(thread, NULL, list.count);
    list.count = 0;
    add_all_properties(&list);
    return ref_slot(list.array);
}

static slot swap_region(struct thread *thread, const slot *args)
{
    return thread_swap_region(thread, slot_ref(args[0]));
}

static slot is_denial(struct thread *thread, const slot *args)
{
    gc_ref thrown = slot_ref(args[0]);
    return thrown &&
           thrown ==
               gc_load(&class_state(thread->application, class_of(thread, thrown)->id)->denial);
}

static slot deny_nth(struct thread *thread, const slot *args)
{
    thread->mutator.deny_countdown = slot_int(args[0]) > 0 ? (uint32_t)args[0] : 0;
    return 0;
}

static slot collect(struct thread *thread, const slot *args)
{
    (void)args;
    if (thread->root_cache)
        root_cache_narrow(thread);
    gc_collect(&thread->mutator);
    return 0;
}

static slot heap_size(struct thread *thread, const slot *args)
{
    (void)args;
    return gc_usable_bytes(thread->mutator.heap);
}

static slot free_memory(struct thread *thread, const slot *args)
{
    (void)args;
    const struct gc_mutator *mutator = &thread->mutator;
    return gc_free_bytes(thread->mutator.heap) + (mutator->cursor - mutator->floor);
}

static slot available_processors(struct thread *thread, const slot *args)
{
    (void)args;
    const struct dispatcher *dispatcher = &thread->vm->dispatcher;
    return dispatcher->active ? dispatcher->cpus : int_slot(port_processor_count());
}

static slot halt(struct thread *thread, const slot *args)
{
    if (thread->application->number == 0) {
        threads_halt(thread->vm, slot_int(args[0]));
    } else {
        port_lock(&thread->vm->threads.lock);
        application_halt(thread->application, slot_int(args[0]));
        port_unlock(&thread->vm->threads.lock);
    }
    return throw_halt(thread);
}

static slot find_literal(struct thread *thread, const slot *args)
{
    const struct symbol *symbol = string_symbol(thread, slot_ref(args[0]), false, false);
    return symbol ? string_find_literal(thread->application, symbol) : 0;
}

static slot share_literals(struct thread *thread, const slot *args)
{
    (void)args;
    port_lock(&thread->vm->class_lock);
    thread->application->literals_shared = true;
    port_unlock(&thread->vm->class_lock);
    return 0;
}

const struct native system_natives[] = {
    {"java/lang/System", "nanoTime", NULL, nano_time},
    {"java/lang/System", "currentTimeMillis", NULL, current_time_millis},
    {"java/lang/System", "environment", NULL, environment},
    {"java/lang/System", "setStream", NULL, set_stream},
    {"takt/Denials", "denyNth", NULL, deny_nth},
    {"takt/internal/VM", "properties", NULL, properties},
    {"takt/internal/VM", "swapRegion", NULL, swap_region},
    {"takt/internal/VM", "isDenial", NULL, is_denial},
    {"takt/internal/VM", "collect", NULL, collect},
    {"takt/internal/VM", "heapSize", NULL, heap_size},
    {"takt/internal/VM", "freeMemory", NULL, free_memory},
    {"takt/internal/VM", "availableProcessors", NULL, available_processors},
    {"takt/internal/VM", "halt", NULL, halt},
    {"takt/internal/VM", "findLiteral", NULL, find_literal},
    {"takt/internal/VM", "shareLiterals", NULL, share_literals},
    {0},
};
