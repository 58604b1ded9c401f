#include "vm/interp/region.h"

#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/memory/area.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"

/* A priority is saved as its difference from the usual one, which a region that was entered
 * together with an inner one still has. */
slot region_switch(slot state, uint32_t depth, uint32_t *priority)
{
    uint32_t old_depth = state >> REGION_DEPTH_SHIFT & 0xf;
    uint32_t shift =
        REGION_SAVED_SHIFT + REGION_SAVED_WIDTH * (depth < old_depth ? depth : old_depth);
    slot kept = state & (((slot)1 << shift) - 1);
    if (depth > old_depth)
        kept |= (slot)(*priority ^ REGION_USUAL_PRIORITY) << shift;
    *priority = REGION_USUAL_PRIORITY;
    if (depth < old_depth)
        *priority ^= state >> shift & REGION_PRIORITY_BITS;
    return kept;
}

static gc_ref make_denial(struct thread *thread, struct class *cls)
{
    struct class *constructed = cls;
    while (!class_method(constructed, "<init>", "()V"))
        constructed = constructed->super;
    slot denial = ref_slot(object_new(thread, cls));
    if (!denial || !call_method(thread, class_method(constructed, "<init>", "()V"), &denial, NULL))
        return 0;
    exception_share(thread, slot_ref(denial));
    return slot_ref(denial);
}

gc_ref region_denial(struct thread *thread, struct class *cls)
{
    gc_slot *root = &class_state(thread->application, cls->id)->denial;
    if (gc_load(root) || !class_initialise(thread, cls))
        return gc_load(root);
    uint32_t mark = keep_mark(thread);
    uint32_t region = thread_swap_region(thread, 0);
    struct placement placement = placement_swap_to_lasting(thread, true);
    gc_ref denial = make_denial(thread, cls);
    placement_swap(thread, placement);
    thread_swap_region(thread, region);
    keep_release(thread, mark);
    return denial ? root_set_once(thread, root, denial) : 0;
}
