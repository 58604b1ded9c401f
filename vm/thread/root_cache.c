#include "vm/thread/root_cache.h"

#include "vm/interp/frames.h"
#include "vm/thread/lifecycle.h"
#include "vm/thread/wait.h"

enum {
    GROUP_BYTES = 64 * sizeof(struct gc_handle),
    SUMMARY_WORDS_PER_PIECE = 64,
    NONCRITICAL_REQUESTS_PER_NARROWING = 128,
    /* What the virtual clock charges for narrowing, in bytecodes. */
    COST_OF_FRAME = 12,
    COST_OF_GROUP = 4,
    TIMER_RANK = PORT_HIGHEST_PRIORITY,
};

/* Only its own thread writes a cache, so no write needs to be atomic with a read. */
static uint64_t peek(const _Atomic uint64_t *word)
{
    return atomic_load_explicit(word, memory_order_relaxed);
}

static void publish(_Atomic uint64_t *word, uint64_t value)
{
    atomic_store_explicit(word, value, memory_order_release);
}

static uint64_t bit(uint32_t index)
{
    return UINT64_C(1) << index % 64;
}

void root_cache_paint(struct root_cache *cache, gc_ref ref)
{
    uint32_t handle = (ref - cache->origin) / sizeof(struct gc_handle), group = handle / 64;
    struct root_colours *colours = &cache->colours[group];
    uint64_t summary = peek(&cache->summary[group / 64]);
    if (summary & bit(group)) {
        publish(&colours->yellow, peek(&colours->yellow) | bit(handle));
        return;
    }
    colours->red = 0;
    publish(&colours->yellow, bit(handle));
    publish(&cache->summary[group / 64], summary | bit(group));
}

static void paint_red(void *context, gc_ref ref)
{
    struct root_cache *cache = context;
    if (!root_cache_covers(cache, ref))
        return;
    root_cache_paint(cache, ref); /* A constant, or an exception, may not be yellow yet. */
    cache->colours[(ref - cache->origin) / GROUP_BYTES].red |= bit(ref / sizeof(struct gc_handle));
}

/* Returns how many groups it looked at. */
static uint32_t keep_only_red(struct root_cache *cache)
{
    uint32_t count = 0;
    for (uint32_t word = 0; word < cache->summary_words; word++) {
        uint64_t summary = peek(&cache->summary[word]);
        for (uint64_t left = summary; left; left &= left - 1, count++) {
            uint32_t group = word * 64 + (uint32_t)__builtin_ctzll(left);
            struct root_colours *colours = &cache->colours[group];
            publish(&colours->yellow, colours->red);
            if (!colours->red)
                publish(&cache->summary[word], summary &= ~bit(group));
            colours->red = 0;
        }
    }
    return count;
}

void root_cache_narrow(struct thread *thread)
{
    struct root_cache *cache = thread->root_cache;
    thread->must_narrow = false;
    cache->allocated_at_narrowing = thread->mutator.allocated;
    cache->noncritical_requests = 0;
    uint64_t frames = thread_visit_roots(thread, paint_red, cache);
    uint64_t groups = keep_only_red(cache);
    clock_charge(thread, frames * COST_OF_FRAME + groups * COST_OF_GROUP);
}

void root_cache_narrow_if_stale(struct thread *thread, uint64_t bytes)
{
    struct root_cache *cache = thread->root_cache;
    /* In a full heap every request would narrow, and denials are meant to be cheap. */
    if (gc_is_noncritical(&thread->mutator) &&
        ++cache->noncritical_requests < NONCRITICAL_REQUESTS_PER_NARROWING)
        return;
    int64_t since = (int64_t)(thread->mutator.allocated - cache->allocated_at_narrowing);
    if (since + (int64_t)bytes > (int64_t)gc_free_bytes(thread->mutator.heap) / 16)
        root_cache_narrow(thread);
}

/* A period ends when a thread waits for anything but a lock. The timer cannot reach a sleeping
 * thread, whose garbage would fill the heap for others, so one that would miss ticks narrows too.
 */
void root_cache_before_waiting(struct thread *thread, int64_t deadline)
{
    const takt_config *config = &thread->vm->config;
    if (config->narrowing == TAKT_NARROW_SWITCH || thread->state == THREAD_BLOCKED)
        return;
    if (config->narrowing == TAKT_NARROW_PERIOD ||
        deadline > clock_after(thread->vm, (int64_t)config->narrowing_period_ns))
        root_cache_narrow(thread);
}

bool root_cache_shade(const struct root_cache *cache, struct gc_heap *heap, uintptr_t *place)
{
    uint32_t group = (uint32_t)*place;
    for (uint32_t words = 0; words < SUMMARY_WORDS_PER_PIECE; words++, group = (group | 63) + 1) {
        if (group / 64 == cache->summary_words)
            return false;
        uint64_t later = cache->summary[group / 64] >> group % 64;
        if (!later)
            continue;
        group += (uint32_t)__builtin_ctzll(later);
        for (uint64_t left = cache->colours[group].yellow; left; left &= left - 1)
            gc_shade(heap,
                     cache->origin + group * GROUP_BYTES +
                         (uint32_t)__builtin_ctzll(left) * (uint32_t)sizeof(struct gc_handle));
        group++;
        break;
    }
    *place = group;
    return true;
}

static struct root_cache *create(struct application *application)
{
    const struct area *heap = &application->heap_area;
    size_t words = (size_t)heap->extent / GROUP_BYTES / 64 + 1;
    size_t colour_bytes = words * 64 * sizeof(struct root_colours);
    struct root_cache *cache =
        vm_alloc(application->vm, sizeof *cache + colour_bytes + words * sizeof(uint64_t));
    if (!cache)
        return NULL;
    *cache = (struct root_cache){.next = application->root_caches,
                                 .origin = heap->start,
                                 .bytes = heap->extent,
                                 .summary_words = (uint32_t)words};
    cache->summary = memset((uint8_t *)cache->colours + colour_bytes, 0, words * sizeof(uint64_t));
    application->root_caches = cache;
    return cache;
}

bool root_cache_take(struct thread *thread)
{
    struct takt_vm *vm = thread->vm;
    if (vm->config.roots != TAKT_ROOTS_CACHE || thread->mutator.background)
        return true;
    struct root_cache *cache = thread->application->root_caches;
    while (cache && cache->in_use)
        cache = cache->next;
    thread->root_cache = cache ? cache : create(thread->application);
    if (!thread->root_cache)
        return false;
    thread->root_cache->in_use = true;
    thread->root_cache->allocated_at_narrowing = 0;
    thread->root_cache->noncritical_requests = 0;
    return true;
}

void root_cache_give_back(struct thread *thread)
{
    if (!thread->root_cache)
        return;
    keep_only_red(thread->root_cache);
    thread->root_cache->in_use = false;
    thread->root_cache = NULL;
}

void root_caches_free(struct application *application)
{
    for (struct root_cache *cache = application->root_caches, *next; cache; cache = next) {
        next = cache->next;
        vm_free(application->vm, cache);
    }
}

/* Like an interrupt: a thread that is not running narrows as soon as it next does. */
static void run_timer(struct thread *self, void *unused)
{
    (void)unused;
    struct takt_vm *vm = self->vm;
    struct threads *threads = &vm->threads;
    for (int64_t next = clock_now(vm); !threads->halted;) {
        next += (int64_t)vm->config.narrowing_period_ns;
        wait_for_flag(self, NULL, next);
        port_lock(&threads->lock);
        for (uint32_t id = 0; id < threads->capacity; id++) {
            if (threads->table[id] && threads->table[id]->root_cache) {
                threads->table[id]->must_narrow = true;
                thread_request_safepoint(threads->table[id]);
            }
        }
        port_unlock(&threads->lock);
    }
}

bool narrowing_start(struct takt_vm *vm)
{
    const struct thread_plan plan = {
        .body = run_timer, .stack_bytes = 1, .daemon = true, .service_rank = TIMER_RANK};
    return vm->config.roots != TAKT_ROOTS_CACHE || vm->config.narrowing != TAKT_NARROW_TIMER ||
           thread_start(vm, &plan, NULL, 0);
}
