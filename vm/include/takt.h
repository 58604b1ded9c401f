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
 * A VM keeps no state outside its takt_vm, never exits the process and installs no signal
 * handlers. Text is UTF-8. Times are in nanoseconds and sizes in bytes. */
#ifndef TAKT_H
#define TAKT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define TAKT_VERSION "0.1.0"

typedef struct takt_vm takt_vm;

typedef enum takt_status {
    TAKT_OK,
    TAKT_BAD_CONFIG, /* A setting is out of range or names nothing. */
    TAKT_NO_MEMORY,  /* The host has no memory, or the heap is too small to start. */
    TAKT_NOT_FOUND,  /* No such class, or it has no main method. */
    TAKT_BAD_INPUT,  /* A class file or jar is unreadable, damaged or unsafe. */
} takt_status;

/* Why a call failed, as one line for a person. */
typedef struct takt_error {
    char message[512];
} takt_error;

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

#define TAKT_RESERVE_AUTO UINT64_MAX
#define TAKT_CYCLE_DECLARED                                                                        \
    UINT64_MAX /* The longest that is safe for the rates threads declare.                          \
                */

/* Always start from takt_config_init. Strings and arrays must outlive the VM. */
typedef struct takt_config {
    const char *class_path;        /* Folders, jars and "folder/<star>", separated by ':'. */
    const char *library_patch;     /* Like class_path, but replaces built-in classes. Or NULL. */
    const char *const *properties; /* "name=value" system properties. */
    size_t property_count;
    bool assertions;

    uint64_t heap_bytes;  /* Covers objects, handles and the collector's tables. */
    uint64_t stack_bytes; /* Each thread's Java stack. */
    uint64_t native_stack_bytes;
    void *block;
    bool host_driven;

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

    uint64_t reserve_bytes; /* Kept for critical allocation in each cycle, or TAKT_RESERVE_AUTO. */
    takt_deny deny;
    uint64_t deny_count;
    double deny_probability;
    uint64_t deny_seed;

    bool verbose_gc;    /* Log each cycle. */
    bool verbose_class; /* Log each class loaded. */
    bool verbose_deny;  /* Log each denial, with the place of its allocation. */

    /* Receives the VM's own messages, one line a call without its newline, from any thread. */
    void (*log)(void *context, const char *line);
    /* Receives System.out (1) and System.err (2); false on failure. NULL: the process's own. */
    bool (*output)(void *context, int32_t stream, const void *bytes, size_t count);
    /* Receives a trace in Chrome's trace-event JSON, in pieces; false on failure. NULL for none. */
    bool (*trace)(void *context, const char *text, size_t count);
    void *context;

    takt_allocator allocator; /* Left zero, the C library's. */
} takt_config;

void takt_config_init(takt_config *config);

/* The choices for takt_config, default first; NULL past the last. */
const char *takt_collector_name(size_t index);
const char *takt_schedule_name(size_t index);

/* Makes a VM. On failure *vm is NULL and nothing is left allocated. */
takt_status takt_open(const takt_config *config, takt_vm **vm, takt_error *error);

/* Runs main(String[]) of a class such as "com.example.Main", and returns when the program ends:
 * its last non-daemon thread is done, or it called System.exit. *exit_status is then the program's
 * own, or 1 after an uncaught exception in main. A VM runs one program. */
takt_status takt_run_main(takt_vm *vm, const char *main_class, size_t argument_count,
                          const char *const *arguments, int32_t *exit_status, takt_error *error);

/* Stops the remaining threads and frees everything. Accepts NULL. Returns false, leaving the VM
 * allocated but inert, if a thread is stuck in a system call; it may be called again later. */
bool takt_close(takt_vm *vm);

/* Writes the VM's statistics so far as one JSON object, in pieces, through `write`. */
void takt_write_stats(takt_vm *vm, void (*write)(void *context, const char *text, size_t count),
                      void *context);

/* Finds the class to run in a jar (its manifest's Main-Class) or a class file (its own name). */
takt_status takt_jar_main_class(const char *path, char *name, size_t capacity, takt_error *error);
takt_status takt_class_file_name(const char *path, char *name, size_t capacity, takt_error *error);

#endif
