/* The class library's native methods.
 *
 * `args` has one slot for each parameter, the receiver first; they stay alive during the call. To
 * throw, a native leaves an exception pending, and its result is then ignored. Natives check what
 * user code can pass them: a null or a bad index must become an exception, not a crash. */
#ifndef VM_NATIVE_NATIVE_H
#define VM_NATIVE_NATIVE_H

#include "vm/runtime/exception.h"
#include "vm/runtime/object.h"
#include "vm/runtime/text.h"

typedef slot native_function(struct thread *thread, const slot *args);

/* A table of these ends with a zeroed entry. */
struct native {
    const char *class_name;
    const char *name;
    const char *descriptor; /* NULL unless the name is overloaded. */
    native_function *function;
};

extern const struct native object_natives[];
extern const struct native system_natives[];
extern const struct native thread_natives[];
extern const struct native atomic_natives[];
extern const struct native trace_natives[];
extern const struct native array_natives[];
extern const struct native string_natives[];
extern const struct native math_natives[];
extern const struct native file_natives[];
extern const struct native path_natives[];
extern const struct native socket_natives[];
extern const struct native zlib_natives[];
extern const struct native class_natives[];
extern const struct native loader_natives[];
extern const struct native reflect_natives[];
extern const struct native reference_natives[];
extern const struct native scheduling_natives[];
extern const struct native realtime_natives[];
extern const struct native server_natives[];
extern const struct native area_natives[];
extern const struct native application_natives[];
extern const struct native jni_natives[];
extern const struct native direct_memory_natives[];

/* The function behind a native method of the class library, or NULL. */
native_function *native_find(const struct method *method);

#endif
