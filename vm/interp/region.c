#include "vm/interp/region.h"

#include "vm/interp/call.h"
#include "vm/link/link.h"
#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"

gc_ref region_denial(struct thread *thread, struct class *cls)
{
    gc_slot *root = &class_state(thread->application, cls->id)->denial;
    if (gc_load(root) || !class_initialise(thread, cls))
        return gc_load(root);
    struct class *constructed = cls;
    while (!class_method(constructed, "<init>", "()V"))
        constructed = constructed->super;
    slot denial = ref_slot(object_new(thread, cls));
    if (!denial || !call_method(thread, class_method(constructed, "<init>", "()V"), &denial, NULL))
        return 0;
    exception_share(thread, slot_ref(denial));
    return root_set_once(thread, root, slot_ref(denial));
}
