#include "vm/native/native.h"

static const struct native *const tables[] = {
    object_natives,        system_natives, thread_natives,      atomic_natives,
    trace_natives,         array_natives,  string_natives,      math_natives,
    file_natives,          path_natives,   socket_natives,      zlib_natives,
    class_natives,         loader_natives, reflect_natives,     reference_natives,
    scheduling_natives,    server_natives, realtime_natives,    jni_natives,
    direct_memory_natives, area_natives,   application_natives,
};

native_function *native_find(const struct method *method)
{
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const struct native *each = tables[i]; each->name; each++)
            if (symbol_is(method->name, each->name) &&
                symbol_is(method->owner->name, each->class_name) &&
                (!each->descriptor || symbol_is(method->descriptor, each->descriptor)))
                return each->function;
    return NULL;
}
