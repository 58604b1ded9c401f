#include "vm/runtime/collection_roots.h"

#include "vm/interp/frames.h"
#include "vm/memory/area.h"
#include "vm/thread/root_cache.h"

enum { ROOTS_PER_PIECE = 64 };

static void shade(void *heap, gc_ref ref)
{
    gc_shade(heap, ref);
}

void roots_scan_thread(void *host, struct gc_mutator *mutator)
{
    (void)host;
    thread_visit_roots((const struct thread *)mutator, shade, mutator->heap);
}

/* The roots are blocks, then root caches, then areas. The low bits of cursor[0] say which. */
enum { IN_BLOCKS, IN_CACHES, IN_AREAS, PLACE_BITS = 3 };

static void scan_cache(struct application *application, uintptr_t cursor[2])
{
    const struct root_cache *cache = slot_pointer(cursor[0] - IN_CACHES);
    if (!cache || !root_cache_shade(cache, application->heap, &cursor[1])) {
        cursor[0] = cache ? (uintptr_t)cache->next + IN_CACHES : IN_AREAS;
        cursor[1] = 0;
    }
}

/* Blocks that are added meanwhile start out null, and the barrier sees what is stored in them. */
static void scan_block(struct application *application, uintptr_t cursor[2])
{
    const struct root_block *block = cursor[0] ? slot_pointer(cursor[0]) : application->roots;
    uint32_t next = (uint32_t)cursor[1], count = block->count;
    for (uint32_t end = next + ROOTS_PER_PIECE; next < end && next < count; next++)
        root_shade(application, gc_load(&block->slots[next]));
    cursor[1] = next < count ? next : 0;
    cursor[0] = next < count  ? (uintptr_t)block
                : block->next ? (uintptr_t)block->next
                              : (uintptr_t)application->root_caches + IN_CACHES;
}

bool roots_scan_globals(void *host, uintptr_t cursor[2])
{
    if (cursor[0] == IN_AREAS)
        return areas_shade(host, cursor[1]++ == 0);
    ((cursor[0] & PLACE_BITS) == IN_CACHES ? scan_cache : scan_block)(host, cursor);
    return true;
}
