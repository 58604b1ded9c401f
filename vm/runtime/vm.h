/* One virtual machine. Every piece of mutable state hangs off this structure. */
#ifndef VM_RUNTIME_VM_H
#define VM_RUNTIME_VM_H

#include "gc/gc.h"
#include "vm/class/class.h"
#include "vm/dispatch/task.h"
#include "vm/interp/opcodes.h"
#include "vm/runtime/application.h"
#include "vm/support/fault.h"
#include "vm/thread/threads.h"

/* A name space of classes. */
struct loader {
    struct loader *next;
    uint32_t id;
    /* One that is written in Java: whose it is, and its ClassLoader for as long as that runs. */
    const struct application *application;
    gc_slot *object;
    const char *path_text;   /* A further application's own class path. */
    struct class_path *path; /* The application's class path, or the library's patch. */
    struct class **table;    /* Every class it has given, hashed by name, under class_lock. */
    uint32_t capacity, count;
};

/* The library's classes that the VM itself uses. */
struct known_classes {
    struct class *object, *class_class, *string, *cloneable, *serializable, *throwable, *thread;
    _Atomic(struct class *) last_raised; /* Finding a class by name takes two locks. */
    bool thread_exits_itself;    /* In an image that was packed with the library of version 0.1. */
    struct class *primitives[9]; /* In the order of PRIMITIVE_DESCRIPTORS. */
};

#define PRIMITIVE_DESCRIPTORS "ZCFDBSIJV"

/* Class ids that the interpreter tests for. 0 is no class's. */
enum { BOOLEAN_ARRAY_ID = 1, FIRST_FREE_CLASS_ID };

/* Offsets of the library's fields that the VM itself uses. */
struct known_offsets {
    uint32_t string_value;
    uint32_t class_id;
    uint32_t throwable_shared, throwable_frames;
    uint32_t thread_id, thread_interrupted, thread_priority, thread_daemon, thread_name;
    uint32_t thread_deadline, thread_server;
    uint32_t reference_referent, reference_next_pending, reference_queue, finalizer_due;
};

struct takt_vm {
    _Atomic(struct class **) classes; /* By id. Outgrown copies stay valid. */
    struct known_offsets offsets;
    struct known_classes known;
    struct handlers handlers;

    takt_config config;
    struct symbols symbols;
    struct space space;
    struct application application; /* The first. */
    /* By number. Changing this takes threads.lock and then class_lock. */
    _Atomic(struct application *) applications[MOST_APPLICATIONS];
    _Atomic(struct common_heap *) common; /* NULL until it is needed. */
    struct threads threads;
    struct dispatcher dispatcher;
    struct tracer *tracer; /* NULL unless tracing. */

    /* Guards the rest of this block, and every loader's table. Never held across a safepoint. */
    struct port_mutex class_lock;
    struct arena permanent;
    uint32_t class_count, class_capacity;
    struct loader library_loader, application_loader;
    struct loader *user_loaders;
    uint32_t loader_count;
    struct promises *promises; /* A hash table, by class name. */
    uint32_t promise_count, promise_capacity;
    uint32_t literal_count;
    _Atomic uint8_t variant; /* Of new translations; see variant.h. */
    struct global_block *spare_global_blocks;

    int64_t start_time;
    struct {
        _Atomic uint64_t bytecode, translated, tables;
    } code_sizes; /* Of the methods that have been translated, in bytes. */

    struct vm_resource *resources;
    /* If set, it may foreign_bind a native method that has no binding, or throw. */
    void (*bind_foreign)(struct thread *thread, struct method *method);
};

static inline struct class *class_by_id(const struct takt_vm *vm, uint32_t id)
{
    return atomic_load_explicit(&vm->classes, memory_order_acquire)[id];
}

/* `type` is one of PRIMITIVE_DESCRIPTORS. */
static inline struct class *primitive_class(const struct takt_vm *vm, char type)
{
    const char *descriptors = PRIMITIVE_DESCRIPTORS;
    return vm->known.primitives[strchr(descriptors, type) - descriptors];
}

/* Memory from the host, not zeroed; NULL if there is none. vm_free accepts NULL. */
void *vm_alloc(struct takt_vm *vm, size_t bytes);
void vm_free(struct takt_vm *vm, void *block);
/* Zeroed memory that lasts as long as the VM. */
void *vm_permanent(struct takt_vm *vm, size_t bytes);

/* A thread of the port's. In a host's block its stack is there too, if the port can use it. */
bool vm_thread_start(struct takt_vm *vm, struct port_thread *thread, uint64_t stack_bytes,
                     void (*run)(void *), void *argument);
void vm_thread_join(struct takt_vm *vm, struct port_thread *thread);

/* Something outside the heap that natives hold and that must not outlive the VM. Embed it in the
 * real structure. `release` runs for each one that is still registered when the VM closes. */
struct vm_resource {
    struct vm_resource *next, *previous;
    const struct application *owner; /* If set, it is released when that ends. */
    void (*release)(struct takt_vm *vm, struct vm_resource *resource);
};
void vm_resource_add(struct takt_vm *vm, struct vm_resource *resource);
void vm_resource_remove(struct takt_vm *vm, struct vm_resource *resource);
/* Those of one application, or with NULL all. */
void vm_resources_release(struct takt_vm *vm, const struct application *owner);

/* One line for the host's log. */
PRINTF_LIKE(2, 3) void vm_log(struct takt_vm *vm, const char *format, ...);
/* Tells the host, if it listens. */
void vm_notify(struct takt_vm *vm, takt_event event);
/* Standard output (1) or standard error (2). It may block. */
bool vm_write_output(struct takt_vm *vm, int32_t stream, const void *bytes, size_t count);

#endif
