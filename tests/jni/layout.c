/* Compiles only if takt's function table has the order and the length of the JDK's. */
#include "vm/jni/table.h"

#include <jni.h>
#include <stddef.h>

#define AS_INDEX(name, function) INDEX_##name,
enum { LAST_RESERVED = JNI_RESERVED_ENTRIES - 1, JNI_FUNCTIONS(AS_INDEX) ENTRY_COUNT };

#define CHECK_PLACE(name, function)                                                                \
    _Static_assert(offsetof(struct JNINativeInterface_, name) == INDEX_##name * sizeof(void *),    \
                   #name);
JNI_FUNCTIONS(CHECK_PLACE)

_Static_assert(sizeof(struct JNINativeInterface_) == ENTRY_COUNT * sizeof(void *), "length");
