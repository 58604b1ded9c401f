/* takt: a real-time Java virtual machine. This header is its whole C interface.
 *
 *     takt_config config;
 *     takt_error error;
 *     takt_vm *vm;
 *     int32_t exit_status;
 *     takt_config_init(&config);
 *     config.class_path = "classes";
 *     if (takt_open(&config, &vm, &error) == TAKT_OK)
 *         takt_run_main(vm, "Main", 0, NULL, &exit_status, &error);
 *     takt_close(vm);
 *
 * A VM keeps no state outside its takt_vm, so a process may have several. It never exits, aborts
 * or prints by itself, and installs no signal handlers. Text is UTF-8. Times are in nanoseconds and
 * sizes in bytes. A takt_error pointer may be NULL. */
#ifndef TAKT_H
#define TAKT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TAKT_VERSION "0.1.0"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct takt_vm takt_vm;
typedef struct takt_thread takt_thread; /* One thread's way into a VM. No other may use it. */
typedef struct takt_method takt_method; /* Good for as long as the VM, on any thread. */
typedef struct takt_object takt_object; /* A handle, good on any thread. NULL is Java's null. */

typedef enum takt_status {
    TAKT_OK,
    TAKT_BAD_CONFIG, /* A setting is out of range or names nothing. */
    TAKT_NO_MEMORY,  /* The host has no memory, or the heap is too small to start. */
    TAKT_NOT_FOUND,  /* No such class, or it has no main method. */
    TAKT_BAD_INPUT,  /* A class file or jar is unreadable, damaged or unsafe. */
    TAKT_EXCEPTION,  /* The thread has an exception; see takt_catch. */
    TAKT_DENIED,     /* A non-critical allocation was refused. Nothing has changed. */
    TAKT_ENDED,      /* The program has ended or has been stopped. */
} takt_status;

/* Why a call failed, as one line for a person. */
typedef struct takt_error {
    char message[512];
} takt_error;

/* ---- Configuration ---- */

/* Where a VM gets its memory. Both functions may be called from any of its threads. */
typedef struct takt_allocator {
    void *(*allocate)(void *context, size_t bytes); /* Aligned for any type; NULL if none. */
    void (*release)(void *context, void *block);
    void *context;
} takt_allocator;

/* Extra denials of non-critical allocations, on top of normal admission, for tests. */
typedef enum takt_deny {
    TAKT_DENY_NONE,
    TAKT_DENY_ALL,
    TAKT_DENY_NTH,    /* The deny_count-th request, counted from 1. */
    TAKT_DENY_EVERY,  /* Every deny_count-th request. */
    TAKT_DENY_RANDOM, /* Each request with deny_probability, drawn from deny_seed. */
} takt_deny;

/* Who decides which threads run. */
typedef enum takt_sched {
    TAKT_SCHED_OS,    /* The system, with real-time priorities where the process may have them. */
    TAKT_SCHED_FIXED, /* The VM: the highest priority first, preemptively. */
    TAKT_SCHED_EDF,   /* The VM: the earliest deadline first; then by priority. */
} takt_sched;

/* What a thread's tax is in proportion to, under tax-and-spend. */
typedef enum takt_tax_clock { TAKT_TAX_CPU, TAKT_TAX_WALL, TAKT_TAX_BYTES } takt_tax_clock;

/* How the collector learns what threads hold. A cache is narrowed, to what its thread still holds,
 * at the end of each period, on a timer, or whenever the thread gives up its processor. */
typedef enum takt_roots { TAKT_ROOTS_SCAN, TAKT_ROOTS_CACHE } takt_roots;
typedef enum takt_narrowing {
    TAKT_NARROW_PERIOD,
    TAKT_NARROW_TIMER,
    TAKT_NARROW_SWITCH
} takt_narrowing;

/* How a server's capacity comes back: all of it as each period starts, or what was spent one period
 * after the server began to want it. */
typedef enum takt_server { TAKT_SERVER_DEFERRABLE, TAKT_SERVER_SPORADIC } takt_server;

#define TAKT_RESERVE_AUTO UINT64_MAX
/* Collect when as much has been allocated since the last collection began as is still free. */
#define TAKT_THRESHOLD_AUTO UINT64_MAX
#define TAKT_AREAS_AUTO UINT64_MAX
/* The longest cycle that is safe for the rates that threads declare. */
#define TAKT_CYCLE_DECLARED UINT64_MAX

/* A C function for a `native` method. It has the method's own signature, with boolean as bool, char
 * as uint16_t, the other integers as int8_t to int64_t, and objects as takt_object *, the receiver
 * first. It borrows those handles until it returns; the VM releases a handle that it returns.
 * The collector never waits for it. */
typedef struct takt_native {
    const char *class_name, *name;
    const char *descriptor; /* Such as "(I)D". */
    void (*function)(void);
    bool takes_thread; /* Its first parameter is a takt_thread *, for calls into the VM. */
} takt_native;

/* For example TAKT_NATIVE("com.example.Board", "read", "(I)D", read_channel). */
#define TAKT_NATIVE(cls, name, descriptor, f)                                                      \
    {                                                                                              \
        cls, name, descriptor, (void (*)(void))(f), false                                          \
    }
#define TAKT_THREAD_NATIVE(cls, name, descriptor, f)                                               \
    {                                                                                              \
        cls, name, descriptor, (void (*)(void))(f), true                                           \
    }

typedef enum takt_event {
    TAKT_JOB_MISSED,   /* A job of a periodic thread ended after its deadline. */
    TAKT_CYCLE_MISSED, /* A collection cycle did. */
    TAKT_PANIC,        /* Memory ran out, and a thread had to wait for a collection. */
} takt_event;

/* Classes that are linked into the executable: the built-in library, or what takt-pack wrote. */
typedef struct takt_image {
    const void *bytes;
    size_t size;
} takt_image;

/* Always start from takt_config_init or its like. Strings and arrays must outlive the VM. */
typedef struct takt_config {
    const char *class_path;        /* Folders, jars and "folder/<star>", separated by ':'. */
    const char *library_patch;     /* Like class_path, but replaces built-in classes. Or NULL. */
    const char *const *properties; /* "name=value" system properties. */
    size_t property_count;
    bool assertions;
    uint16_t size; /* Of this structure in the host's takt.h, as later ones add to its end. */
    const takt_native *natives;
    size_t native_count;
    bool eager; /* Load, verify, link and translate all that main, or a method found, can reach. */

    uint64_t heap_bytes;         /* Covers objects, handles and the collector's tables. */
    uint64_t stack_bytes;        /* Each thread's Java stack. */
    uint64_t native_stack_bytes; /* Each Java thread's C stack. The VM's own threads take less. */
    bool
        lock_memory; /* Touch the heap now, and lock the whole process in RAM if that is allowed. */

    const char *collector; /* One of takt_collector_name. */
    const char *schedule;  /* One of takt_schedule_name. */
    uint64_t gc_cycle_ns;  /* 0 tunes the cycle time to the measured allocation rate. */
    int32_t gc_priority;   /* Threads above this Java priority never work or wait for the GC. */
    bool gc_stress;        /* Collect and move as often as possible, and check the heap. */

    uint32_t gc_threads; /* Background collector threads; 0 only under tax-and-spend. */
    double mmu;          /* Under tax-and-spend, the part of any window that a thread keeps... */
    uint64_t mmu_window_ns;
    takt_tax_clock tax_clock;
    bool lock_deferral; /* Tax waits, briefly, until a thread leaves its monitors. */
    takt_roots roots;
    takt_narrowing narrowing;
    uint64_t narrowing_period_ns;

    takt_sched sched;
    uint32_t cpus;      /* How many threads the VM lets run at once. */
    bool virtual_clock; /* Time is counted work, and a run repeats exactly. Implies the VM's sched.
                         */
    uint64_t cpu_speed; /* Bytecodes in one virtual second. */
    /* Java and the collector run only while the host is in a call such as takt_run_for. Implies the
     * VM's sched, on one processor. */
    bool host_driven;

    uint64_t reserve_bytes; /* Kept for critical allocation in each cycle, or TAKT_RESERVE_AUTO. */
    takt_deny deny;
    uint64_t deny_count;
    double deny_probability;
    uint64_t deny_seed;

    bool verbose_gc;    /* Log each cycle. */
    bool verbose_class; /* Log each class loaded. */
    bool verbose_deny;  /* Log each denial, with the place of its allocation. */

    /* Any thread may call these, and they must not call the VM. */

    /* Receives the VM's own messages, one line a call without its newline. */
    void (*log)(void *context, const char *line);
    /* Receives System.out (1) and System.err (2); false on failure. NULL: the process's own. */
    bool (*output)(void *context, int32_t stream, const void *bytes, size_t count);
    /* Receives a trace in Chrome's trace-event JSON, in pieces; false on failure. NULL for none. */
    bool (*trace)(void *context, const char *text, size_t count);
    /* Hears of an event on the thread that it befell, and should be quick. May be NULL. */
    void (*notify)(void *context, takt_event event);
    /* The time, which must never go back. NULL: the system's monotonic clock. */
    int64_t (*clock)(void *context);
    void *context;

    takt_allocator allocator; /* Left zero, the C library's. */
    void *block;              /* In its place; see takt_config_use_block. */
    size_t block_bytes;
    const struct takt_library *library; /* These two are set with the defaults. */
    takt_image image;

    /* Under the "server" schedule, the collector works just above gc_priority for at most
     * gc_capacity_ns in each gc_period_ns, from when less than gc_threshold_bytes are free. */
    takt_server gc_server;
    uint64_t gc_capacity_ns, gc_period_ns;
    uint64_t gc_threshold_bytes; /* Or TAKT_THRESHOLD_AUTO. */

    /* Room beside the heap for immortal and scoped memory, common memory and further applications.
     * TAKT_AREAS_AUTO reserves addresses only, and none from a host's allocator or block. */
    uint64_t area_bytes;
    uint64_t immortal_bytes, common_heap_bytes, common_immortal_bytes; /* 0 for a usual share. */
} takt_config;

/* The defaults, with the built-in class library. */
void takt_config_init(takt_config *config);
/* The same, with no classes but those that takt-pack wrote. A static executable that uses only this
 * one, and links with --gc-sections, leaves the built-in library out. */
void takt_config_init_packed(takt_config *config, takt_image image);
/* The two above fill in the structure of version 0.1. These let a later library know its size. */
void takt_config_init_sized(takt_config *config, size_t size);
void takt_config_init_packed_sized(takt_config *config, size_t size, takt_image image);
#define takt_config_init(config) takt_config_init_sized(config, sizeof(takt_config))
#define takt_config_init_packed(config, ...)                                                       \
    takt_config_init_packed_sized(config, sizeof(takt_config), __VA_ARGS__)
/* Makes the VM take all its memory from one block of up to 4 GB, in bounded time, and scales the
 * heap and the stacks to fit. Those sizes may be changed afterwards. */
void takt_config_use_block(takt_config *config, void *block, size_t bytes);

/* The choices for takt_config, default first; NULL past the last. */
const char *takt_collector_name(size_t index);
const char *takt_schedule_name(size_t index);

/* ---- A VM and its program ---- */

/* Makes a VM. On failure *vm is NULL and nothing is left allocated. */
takt_status takt_open(const takt_config *config, takt_vm **vm, takt_error *error);

/* Runs main(String[]) of a class such as "com.example.Main", and returns when the program ends:
 * its last non-daemon thread is done, or it called System.exit. *exit_status is then the program's
 * own, or 1 after an uncaught exception in main. A VM runs one program. */
takt_status takt_run_main(takt_vm *vm, const char *main_class, size_t argument_count,
                          const char *const *arguments, int32_t *exit_status, takt_error *error);

/* The two halves of takt_run_main. The first does not wait, and its strings must outlive the VM. */
takt_status takt_start_main(takt_vm *vm, const char *main_class, size_t argument_count,
                            const char *const *arguments, takt_error *error);
takt_status takt_await_main(takt_vm *vm, int32_t *exit_status, takt_error *error);

/* Like System.exit: the shutdown hooks run, and then the program ends. Does not wait. */
void takt_exit(takt_vm *vm, int32_t exit_status);
/* Ends the program at once, even in an endless loop: calls to Java return TAKT_ENDED. Any thread
 * may call these two, but no signal handler. */
void takt_stop(takt_vm *vm, int32_t exit_status);

/* Stops the remaining threads, detaches the host's, and frees everything. Accepts NULL. Returns
 * false, leaving the VM allocated but inert, if a thread is stuck in a system call or a native; it
 * may be called again later. */
bool takt_close(takt_vm *vm);

/* ---- Calling Java ---- */

/* Makes the calling thread a Java thread with this name. Between its calls nothing waits for it. */
takt_status takt_attach(takt_vm *vm, const char *name, takt_thread **thread, takt_error *error);
/* Does nothing to NULL, or inside a native. */
void takt_detach(takt_thread *thread);
/* The configuration's context. */
void *takt_context(const takt_thread *thread);

/* Under host_driven, lets the program run for this long, and returns when it is at a safepoint.
 * TAKT_BAD_CONFIG in any other VM, and inside a native. */
takt_status takt_run_for(takt_thread *thread, uint64_t budget_ns);

/* What follows returns TAKT_ENDED after the end, and otherwise fails with TAKT_EXCEPTION: a wrong
 * argument is an IllegalArgumentException. The thread keeps the exception until takt_catch or the
 * next call that returns a status. A native that returns with one throws it. */

/* Adds a class, whose supertypes must be known already, to those of the class path. */
takt_status takt_add_class(takt_thread *thread, const void *bytes, size_t count);
takt_status takt_add_class_file(takt_thread *thread, const char *path);

/* Finds a method, or with the name "<init>" a constructor, and initialises its class. */
takt_status takt_find_method(takt_thread *thread, const char *class_name, const char *name,
                             const char *descriptor, takt_method **method);

typedef struct takt_value {
    char type; /* As in a descriptor: Z, B, C, S, I, J, F or D; L for any object; V for none. */
    union {
        int32_t i; /* Z, B, C and S too. */
        int64_t j;
        float f;
        double d;
        takt_object *object;
    };
} takt_value;

/* An int also serves as a boolean, a byte, a char or a short that can hold it. */
#define TAKT_INT(value) ((takt_value){.type = 'I', .i = (value)})
#define TAKT_LONG(value) ((takt_value){.type = 'J', .j = (value)})
#define TAKT_FLOAT(value) ((takt_value){.type = 'F', .f = (value)})
#define TAKT_DOUBLE(value) ((takt_value){.type = 'D', .d = (value)})
#define TAKT_OBJECT(value) ((takt_value){.type = 'L', .object = (value)})

/* Checks the arguments, a receiver first, and calls the method as Java would. A constructor takes
 * no receiver, and its result is the new object. `result` may be NULL. */
takt_status takt_call(takt_thread *thread, takt_method *method, size_t count,
                      const takt_value *arguments, takt_value *result);

/* ---- Objects. A handle that the VM gives out keeps its object alive until it is released. ---- */

takt_status takt_hold(takt_thread *thread, takt_object *object, takt_object **copy);
void takt_release(takt_thread *thread, takt_object *object);

/* A non-critical allocation is denied when memory is short. */
typedef enum takt_need { TAKT_CRITICAL, TAKT_NON_CRITICAL } takt_need;

takt_status takt_new_string(takt_thread *thread, const char *text, takt_need need,
                            takt_object **string);
/* An array of a primitive type, such as 'B'. */
takt_status takt_new_array(takt_thread *thread, char type, int32_t length, takt_need need,
                           takt_object **array);
takt_status takt_array_length(takt_thread *thread, takt_object *array, int32_t *length);
/* These copy `count` elements of an array that must be of this primitive type. */
takt_status takt_read_array(takt_thread *thread, takt_object *array, char type, int32_t start,
                            int32_t count, void *elements);
takt_status takt_write_array(takt_thread *thread, takt_object *array, char type, int32_t start,
                             int32_t count, const void *elements);
/* An object's toString(), and for an exception its stack trace and causes too. Like snprintf, it
 * cuts the text to fit and returns the whole length. The thread's exception stays as it is. */
size_t takt_describe(takt_thread *thread, takt_object *object, char *text, size_t capacity);

/* Takes the thread's exception from it; NULL if it has none. */
takt_object *takt_catch(takt_thread *thread);
/* Gives the thread a new exception, made by its class's constructor that takes a String. */
void takt_throw(takt_thread *thread, const char *class_name, const char *message);

/* ---- Further applications, each with its own heap, collector and statics. These calls fail as
 * those above do. A host with its own allocator or block must set area_bytes. ---- */

typedef enum takt_application_state {
    TAKT_APPLICATION_RUNNING,
    TAKT_APPLICATION_ENDING, /* It has exited or been stopped; its memory has yet to come back. */
    TAKT_APPLICATION_EXITED,
    TAKT_APPLICATION_STOPPED,
    TAKT_APPLICATION_FAILED, /* Its main method could not be started. */
} takt_application_state;

/* After an application's end, the figures are its last ones. */
typedef struct takt_application_status {
    takt_application_state state;
    int32_t exit_status;                /* Once it has ended. */
    uint64_t budget_bytes, budget_rate; /* The rate is in bytes a second; 0 for no limit. */
    uint64_t heap_bytes, free_bytes, allocated_bytes, gc_cycles, gc_panics;
    uint64_t immortal_used_bytes, threads, deadline_misses;
    takt_error failure; /* Empty unless it has failed. */
} takt_application_status;

/* Negotiates a budget and starts a program. The words are as on a command line: options, the main
 * class, its arguments. The handle is to a takt.Application; releasing it does not stop that. */
takt_status takt_start_application(takt_thread *thread, const char *name, size_t word_count,
                                   const char *const *words, takt_object **application);
takt_status takt_watch_application(takt_thread *thread, takt_object *application,
                                   takt_application_status *status);
/* The same, after waiting until it has ended or the time is up. UINT64_MAX is no limit. */
takt_status takt_await_application(takt_thread *thread, takt_object *application,
                                   uint64_t timeout_ns, takt_application_status *status);
/* Ends it at once, without its shutdown hooks. Does not wait. */
takt_status takt_stop_application(takt_thread *thread, takt_object *application);

/* ---- Statistics ---- */

typedef struct takt_stats {
    uint64_t elapsed_ns;
    uint64_t heap_bytes, free_bytes, allocated_bytes;
    uint64_t gc_cycles, gc_panics, gc_deadline_misses, gc_work_ns;
    uint64_t granted, denied;       /* Non-critical allocations. */
    uint64_t jobs, deadline_misses; /* Of all periodic threads. */
    uint64_t max_pause_ns;          /* The longest that any thread has lost to the collector. */
    uint64_t uncaught_exceptions;
    uint64_t block_used_bytes, block_peak_bytes; /* Of the host's block, if it gave one. */
} takt_stats;

void takt_read_stats(takt_vm *vm, takt_stats *stats);
/* Writes the VM's statistics so far as one JSON object, in pieces, through `write`. */
void takt_write_stats(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                      void *context);
/* Writes each thread's name, state, stack and monitors as text, in the manner of `java` at SIGQUIT.
 * It stops one thread at a time, and none during `write`. It needs no heap and no new thread. */
void takt_write_threads(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                        void *context);

/* ---- For launchers ---- */

/* Finds the class to run in a jar (its manifest's Main-Class) or a class file (its own name). */
takt_status takt_jar_main_class(const char *path, char *name, size_t capacity, takt_error *error);
takt_status takt_class_file_name(const char *path, char *name, size_t capacity, takt_error *error);

#ifdef __cplusplus
}
#endif

#endif
