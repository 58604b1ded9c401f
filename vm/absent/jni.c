/* Takes the place of vm/jni in a build with WITH_JNI=no. */
#include "vm/native/native.h"

static slot refuse(struct thread *thread, const slot *args)
{
    (void)args;
    return throw_new(thread, "java/lang/UnsatisfiedLinkError",
                     "this takt was built without JNI (WITH_JNI=no)");
}

const struct native jni_natives[] = {
    {"takt/internal/Jni", "open", NULL, refuse},
    {0},
};

const struct native direct_memory_natives[] = {{0}};
