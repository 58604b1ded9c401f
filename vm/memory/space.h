/* The addresses that references can reach, and which area each of them belongs to.
 *
 *     base                     start                                                   end
 *     | the first application's | owners | immortal | scope | another heap | ... free ... |
 *     | heap                    |
 *
 * Everything after the first heap is handed out in granules, and is untouched until then. Free
 * granules hold zeroes. */
#ifndef VM_MEMORY_SPACE_H
#define VM_MEMORY_SPACE_H

#include "gc/object.h"
#include "vm/include/takt.h"
#include "vm/port/port.h"

enum { GRANULE_BYTES = 4096 };

/* Java code names an area by its kind, and a scope by AREA_SCOPE plus its first granule. */
enum area_kind { AREA_HEAP = 1, AREA_IMMORTAL, AREA_COMMON_IMMORTAL, AREA_COMMON_HEAP, AREA_SCOPE };

struct area {
    enum area_kind kind;
    struct application *application; /* NULL if it is common to all. */
    uint32_t start, extent;          /* Its granules, in bytes from the base. */

    /* The rest is for areas that are never collected; see area.h. */
    uint32_t first, size;
    _Atomic uint64_t used;
    atomic_bool holds_roots; /* Some object in it may refer to one that is collected. */
    struct area *next, *previous;

    struct area *parent; /* These are a scope's, while it is in use. */
    gc_slot owner;
    atomic_bool holds_finalisable;
    uint32_t finalised; /* Bytes of handles that have been looked at for that. */
};

struct space {
    uint8_t *base;
    uint32_t start, end;
    bool reserved; /* It is addresses from the port, not memory from the host's allocator. */

    /* Also guards each application's list of areas. Never held across a safepoint. */
    struct port_mutex lock;
    _Atomic(struct area *) *owners; /* By granule. */
    uint32_t fresh;                 /* From here on, nothing has ever been handed out. */
};

/* The first heap is at the base. False if there is no memory. */
bool space_open(struct space *space, const takt_config *config);
void space_close(struct space *space, const takt_config *config);

static inline uint64_t whole_granules(uint64_t bytes)
{
    return (bytes + GRANULE_BYTES - 1) & ~(uint64_t)(GRANULE_BYTES - 1);
}

/* For an offset that is not in the first heap. NULL if it is free. */
static inline struct area *space_owner(const struct space *space, uint32_t offset)
{
    return atomic_load_explicit(&space->owners[(offset - space->start) / GRANULE_BYTES],
                                memory_order_relaxed);
}

/* Finds room for `bytes` and describes it in *area. If that is NULL, an area is made at the start
 * of the room, before the bytes. NULL if there is no room. */
struct area *space_take(struct space *space, struct area *area, enum area_kind kind,
                        struct application *application, uint64_t bytes);
/* `written` says how much of its start may not be zero. */
void space_give(struct space *space, struct area *area, uint32_t written);

#endif
