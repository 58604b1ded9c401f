/* The root cache (Puffitsch, "Decoupled root scanning in multi-processor systems"), in software.
 *
 * A thread paints a handle yellow when it loads or creates the reference. To narrow its cache, it
 * paints red what it still holds, turns the other yellows white, and then the reds yellow again.
 * So a held reference is never white, and the collector can read the union of all caches at any
 * time, in small pieces, without stopping a thread or looking at a stack. */
#ifndef VM_THREAD_ROOT_CACHE_H
#define VM_THREAD_ROOT_CACHE_H

#include "vm/runtime/vm.h"
#include "vm/thread/thread.h"

/* The colours of 64 neighbouring handles. */
struct root_colours {
    _Atomic uint64_t yellow;
    uint64_t red;
};

/* Caches are reused but never freed while their application runs, as the collector may be reading
 * one. */
struct root_cache {
    struct root_cache *next;
    bool in_use; /* Under threads.lock. */
    uint64_t allocated_at_narrowing;
    uint32_t noncritical_requests; /* Since then. */
    uint32_t origin, bytes;        /* Of its heap. */
    uint32_t summary_words;
    /* One bit for each root_colours that is in use. The others are garbage, and never touched. */
    _Atomic uint64_t *summary;
    struct root_colours colours[];
};

static inline bool root_cache_covers(const struct root_cache *cache, gc_ref ref)
{
    return ref && ref - cache->origin < cache->bytes;
}

void root_cache_paint(struct root_cache *cache, gc_ref ref);

static inline void root_cache_note(struct thread *thread, gc_ref ref)
{
    struct root_cache *cache = thread->root_cache;
    if (!cache || !root_cache_covers(cache, ref))
        return;
    uint32_t handle = (ref - cache->origin) / sizeof(struct gc_handle), group = handle / 64;
    if (!(atomic_load_explicit(&cache->summary[group / 64], memory_order_relaxed) >> group % 64 &
          1) ||
        !(atomic_load_explicit(&cache->colours[group].yellow, memory_order_relaxed) >> handle % 64 &
          1))
        root_cache_paint(cache, ref);
}

/* The calling thread's own, at a safepoint. */
void root_cache_narrow(struct thread *thread);
/* Before allocating: a thread that never waits must not keep all that it has ever touched. */
void root_cache_narrow_if_stale(struct thread *thread, uint64_t bytes);
void root_cache_before_waiting(struct thread *thread, int64_t deadline);

/* Shades a bounded piece. *place starts at 0. False after the last piece. */
bool root_cache_shade(const struct root_cache *cache, struct gc_heap *heap, uintptr_t *place);

/* These two need threads.lock, and do nothing unless roots are cached. False if out of memory. */
bool root_cache_take(struct thread *thread);
void root_cache_give_back(struct thread *thread);
void root_caches_free(struct application *application);

/* Starts the timer, if narrowing is to have one. */
bool narrowing_start(struct takt_vm *vm);

#endif
