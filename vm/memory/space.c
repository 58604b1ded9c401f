#include "vm/memory/space.h"

#include "gc/gc.h"
#include "vm/support/memory.h"

#include <string.h>

#define AMPLE_AREAS (UINT64_C(1024) * 1024 * 1024)
#define MODEST_AREAS (UINT64_C(16) * 1024 * 1024)

/* Unused addresses are free of charge only where nothing counts them. */
static uint64_t area_bytes(const takt_config *config)
{
    if (config->area_bytes != TAKT_AREAS_AUTO)
        return config->area_bytes;
    if (config->allocator.allocate)
        return 0;
    return config->lock_memory || !port_has_ample_addresses() ? MODEST_AREAS : AMPLE_AREAS;
}

bool space_open(struct space *space, const takt_config *config)
{
    uint64_t start = whole_granules(config->heap_bytes), more = area_bytes(config);
    uint64_t room = GC_LARGEST_HEAP - start;
    more = whole_granules(more < room ? more : room);
    space->start = space->fresh = (uint32_t)start;
    space->end = (uint32_t)(start + more);
    space->reserved = !config->allocator.allocate;
    if (!space->reserved) {
        space->base = memory_take(&config->allocator, more ? space->end : config->heap_bytes);
        return space->base;
    }
    space->base = port_reserve(space->end);
    return space->base && port_commit(space->base, space->start);
}

void space_close(struct space *space, const takt_config *config)
{
    if (!space->reserved)
        memory_give(&config->allocator, space->base);
    else if (space->base)
        port_unreserve(space->base, space->end);
}

/* The functions from here to space_take need the lock. */

static bool reach(struct space *space, uint32_t end)
{
    if (end <= space->fresh)
        return true;
    uint8_t *fresh = space->base + space->fresh;
    if (!space->reserved)
        memset(fresh, 0, end - space->fresh);
    else if (!port_commit(fresh, end - space->fresh))
        return false;
    space->fresh = end;
    return true;
}

static uint32_t end_of_owners(const struct space *space)
{
    uint64_t granules = (space->end - space->start) / GRANULE_BYTES;
    return space->start + (uint32_t)whole_granules(granules * sizeof *space->owners);
}

/* The first fit, or 0. */
static uint32_t find_room(const struct space *space, uint32_t from, uint64_t extent)
{
    for (uint32_t at = from; from + extent <= space->end;) {
        if (at - from == extent || at >= space->fresh)
            return from;
        const struct area *owner = space_owner(space, at);
        at = owner ? owner->start + owner->extent : at + GRANULE_BYTES;
        if (owner)
            from = at;
    }
    return 0;
}

static void set_owner(struct space *space, uint32_t start, uint32_t extent, struct area *area)
{
    for (uint32_t at = start - space->start; extent > 0; at += GRANULE_BYTES) {
        atomic_store_explicit(&space->owners[at / GRANULE_BYTES], area, memory_order_relaxed);
        extent -= GRANULE_BYTES;
    }
}

static uint32_t claim(struct space *space, enum area_kind kind, uint64_t extent)
{
    if (!space->owners && reach(space, end_of_owners(space)))
        space->owners = (_Atomic(struct area *) *)(space->base + space->start);
    /* A dead variable may still name an object of a scope that is long gone. That is harmless
     * unless it can be taken for one in common memory. */
    bool is_common = kind == AREA_COMMON_HEAP || kind == AREA_COMMON_IMMORTAL;
    uint32_t from = is_common ? space->fresh : end_of_owners(space);
    uint32_t start = space->owners ? find_room(space, from, extent) : 0;
    return start && reach(space, (uint32_t)(start + extent)) ? start : 0;
}

struct area *space_take(struct space *space, struct area *area, enum area_kind kind,
                        struct application *application, uint64_t bytes)
{
    if (bytes > space->end)
        return NULL;
    uint32_t head = area ? 0 : (uint32_t)sizeof *area;
    uint64_t extent = whole_granules(head + bytes);
    port_lock(&space->lock);
    uint32_t start = claim(space, kind, extent);
    if (start) {
        area = area ? area : (struct area *)(space->base + start);
        *area = (struct area){.kind = kind,
                              .application = application,
                              .start = start,
                              .extent = (uint32_t)extent,
                              .first = start + head,
                              .size = (uint32_t)bytes};
        set_owner(space, start, area->extent, area);
    }
    port_unlock(&space->lock);
    return start ? area : NULL;
}

/* Stays on the books under a stand-in while it is zeroed, as the area may lie in its own room. */
void space_give(struct space *space, struct area *area, uint32_t written)
{
    struct area leaving = {.kind = AREA_SCOPE, .start = area->start, .extent = area->extent};
    bool is_long = written > GRANULE_BYTES;
    port_lock(&space->lock);
    if (is_long) {
        set_owner(space, leaving.start, leaving.extent, &leaving);
        port_unlock(&space->lock);
    }
    if (!is_long || !space->reserved || !port_discard(space->base + leaving.start, written))
        memset(space->base + leaving.start, 0, written);
    if (is_long)
        port_lock(&space->lock);
    set_owner(space, leaving.start, leaving.extent, NULL);
    port_unlock(&space->lock);
}
