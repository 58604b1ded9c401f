/* libprobe: binding, references, exceptions and threads. */
#include "tests/jni/probe.h"

#include <inttypes.h>
#include <pthread.h>

static jint first_binding(JNIEnv *env, jclass probe)
{
    (void)env;
    (void)probe;
    return 1;
}

static jint second_binding(JNIEnv *env, jclass probe)
{
    return first_binding(env, probe) + 1;
}

static jint bind_method(JNIEnv *env, const char *name, jint (*function)(JNIEnv *, jclass))
{
    JNINativeMethod method = {(char *)name, "()I", (void *)function};
    return JNI(RegisterNatives, JNI(FindClass, "Probe"), &method, 1);
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved)
{
    (void)reserved;
    JNIEnv *env = NULL;
    SAY("future version %d", (*vm)->GetEnv(vm, (void **)&env, 0x00ff0000));
    (*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_8);
    JavaVM *found = NULL;
    jsize count = 0;
    JNI_GetCreatedJavaVMs(&found, 1, &count);
    SAY("created %d %d", count, found == vm);
    SAY("loaded %d", bind_method(env, "registered", first_binding));
    SAY("no such native %d", bind_method(env, "unheardOf", first_binding));
    say_thrown(env, "no such native");
    return JNI_VERSION_1_8;
}

JNIEXPORT void JNICALL Java_Probe_rebind(JNIEnv *env, jclass probe, jboolean unbind)
{
    SAY("rebind %d",
        unbind ? JNI(UnregisterNatives, probe) : bind_method(env, "registered", second_binding));
}

JNIEXPORT jstring JNICALL Java_Probe_mix(JNIEnv *env, jclass probe, jboolean z, jbyte b, jchar c,
                                         jshort s, jint i, jlong j, jfloat f, jdouble d, jstring l,
                                         jlong j2, jfloat f2, jbyte b2, jdouble d2, jintArray array)
{
    (void)probe;
    char text[200];
    snprintf(text, sizeof text, "%d %d %d %d %d %" PRId64 " %g %g %d %" PRId64 " %g %d %g %d", z, b,
             c, s, i, (int64_t)j, f, d, JNI(GetStringLength, l), (int64_t)j2, f2, b2, d2,
             JNI(GetArrayLength, array));
    return JNI(NewStringUTF, text);
}

#define DEFINE_TWICE(type, mangled)                                                                \
    JNIEXPORT type JNICALL Java_Probe_twice__##mangled(JNIEnv *env, jclass probe, type value)      \
    {                                                                                              \
        (void)env;                                                                                 \
        (void)probe;                                                                               \
        return (type)(value * 2);                                                                  \
    }

DEFINE_TWICE(jboolean, Z)
DEFINE_TWICE(jbyte, B)
DEFINE_TWICE(jchar, C)
DEFINE_TWICE(jlong, J)
DEFINE_TWICE(jfloat, F)
DEFINE_TWICE(jdouble, D)

JNIEXPORT jint JNICALL Java_Probe_twice___3_3Ljava_lang_String_2(JNIEnv *env, jclass probe,
                                                                 jarray value)
{
    (void)probe;
    return 2 * JNI(GetArrayLength, value);
}

JNIEXPORT jint JNICALL Java_Probe_00024Odd_1Name_caf_000e9_11(JNIEnv *env, jclass odd)
{
    say_object(env, "mangled", odd);
    return 7;
}

static jboolean holds_lock(JNIEnv *env, jobject object)
{
    jclass thread = JNI(FindClass, "java/lang/Thread");
    jmethodID holds = JNI(GetStaticMethodID, thread, "holdsLock", "(Ljava/lang/Object;)Z");
    return JNI(CallStaticBooleanMethod, thread, holds, object);
}

JNIEXPORT jboolean JNICALL Java_Probe_holdsOwnLock(JNIEnv *env, jobject self)
{
    return holds_lock(env, self);
}

JNIEXPORT jint JNICALL Java_Probe_descend(JNIEnv *env, jclass probe, jint depth)
{
    jstring mine = JNI(NewStringUTF, "ab");
    jmethodID again = mine ? JNI(GetStaticMethodID, probe, "again", "(I)I") : NULL;
    jint below = again && depth > 0 ? JNI(CallStaticIntMethod, probe, again, depth - 1) : 0;
    return JNI_0(ExceptionCheck) ? 0 : below + JNI(GetStringLength, mine);
}

JNIEXPORT void JNICALL Java_Probe_fail(JNIEnv *env, jclass probe, jstring message)
{
    (void)probe;
    const char *text = JNI(GetStringUTFChars, message, NULL);
    JNI(PushLocalFrame, 4); /* Left open on purpose. */
    JNI(ThrowNew, JNI(FindClass, "java/lang/IllegalStateException"), text);
    JNI(ReleaseStringUTFChars, message, text);
}

JNIEXPORT void JNICALL Java_Probe_fatal(JNIEnv *env, jclass probe)
{
    (void)probe;
    JNI(FatalError, "on purpose");
}

static jstring numbered(JNIEnv *env, int number)
{
    char text[16];
    snprintf(text, sizeof text, "n%d", number);
    return JNI(NewStringUTF, text);
}

static void try_many_locals(JNIEnv *env)
{
    enum { COUNT = 3000 };
    jstring strings[COUNT];
    SAY("room %d %d", JNI(PushLocalFrame, 1), JNI(EnsureLocalCapacity, COUNT));
    for (int i = 0; i < COUNT; i++)
        strings[i] = numbered(env, i);
    for (int i = 0; i < COUNT; i += 2)
        JNI(DeleteLocalRef, strings[i]);
    for (int i = 0; i < COUNT; i += 2)
        strings[i] = numbered(env, i * 10);
    collect(env);
    jint total = 0;
    for (int i = 0; i < COUNT; i++)
        total += JNI(GetStringLength, strings[i]);
    SAY("total length %d", total);
    say_object(env, "survivor", JNI(PopLocalFrame, strings[COUNT - 2]));
}

JNIEXPORT void JNICALL Java_Probe_references(JNIEnv *env, jclass probe)
{
    (void)probe;
    try_many_locals(env);
    jobject local = numbered(env, 1);
    jobject global = JNI(NewGlobalRef, local);
    jweak weak = JNI(NewWeakGlobalRef, global);
    SAY("kinds %d %d %d %d", JNI(GetObjectRefType, local), JNI(GetObjectRefType, global),
        JNI(GetObjectRefType, weak), JNI(GetObjectRefType, NULL));
    SAY("of null %d %d", !JNI(NewGlobalRef, NULL), !JNI(NewWeakGlobalRef, NULL));
    JNI(DeleteLocalRef, local);
    collect(env);
    SAY("held %d %d", JNI(IsSameObject, weak, global), JNI(IsSameObject, weak, NULL));

    JNI(PushLocalFrame, 8);
    say_object(env, "through the weak one", JNI(NewLocalRef, weak));
    JNI(PopLocalFrame, NULL);
    JNI(DeleteGlobalRef, global);
    collect(env);
    collect(env);
    SAY("dropped %d %d", JNI(IsSameObject, weak, NULL), !JNI(NewLocalRef, weak));
    JNI(DeleteWeakGlobalRef, weak);
}

JNIEXPORT void JNICALL Java_Probe_exceptions(JNIEnv *env, jclass probe)
{
    (void)probe;
    jclass integer = JNI(FindClass, "java/lang/Integer");
    jstring text = JNI(NewStringUTF, "x");
    JNI(CallStaticIntMethod, integer,
        JNI(GetStaticMethodID, integer, "parseInt", "(Ljava/lang/String;)I"), text);
    JNI(DeleteLocalRef, text);
    SAY("pending %d", JNI_0(ExceptionCheck));
    jthrowable thrown = JNI_0(ExceptionOccurred);
    JNI_0(ExceptionClear);
    SAY("pending %d", JNI_0(ExceptionCheck));
    say_object(env, "caught", thrown);
    SAY("thrown again %d", JNI(Throw, thrown));
    JNI_0(ExceptionDescribe);
    say_thrown(env, "after describing");
    JNI(ThrowNew, JNI(FindClass, "java/io/IOException"), NULL);
    thrown = JNI_0(ExceptionOccurred);
    JNI_0(ExceptionClear);
    say_object(env, "no message", thrown);
}

struct visit {
    JavaVM *vm;
    jobject lock;
    jboolean daemon;
};

static void *visit(void *argument)
{
    const struct visit *plan = argument;
    JavaVM *vm = plan->vm;
    JNIEnv *env = NULL, *same = NULL;
    SAY("before attaching %d", (*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_6));
    JavaVMAttachArgs args = {JNI_VERSION_1_6, "visitor", NULL};
    SAY("attach %d", plan->daemon ? (*vm)->AttachCurrentThreadAsDaemon(vm, (void **)&env, NULL)
                                  : (*vm)->AttachCurrentThread(vm, (void **)&env, &args));
    (*vm)->AttachCurrentThread(vm, (void **)&same, NULL);
    jclass cls = JNI(FindClass, "java/lang/Thread");
    jobject self = JNI(CallStaticObjectMethod, cls,
                       JNI(GetStaticMethodID, cls, "currentThread", "()Ljava/lang/Thread;"));
    say_result(env, "name", self, "getName");
    SAY("same %d, daemon %d", env == same,
        JNI(CallBooleanMethod, self, JNI(GetMethodID, cls, "isDaemon", "()Z")));
    collect(env);
    JNI(MonitorEnter, plan->lock); /* Detaching leaves it. */
    SAY("detach %d", (*vm)->DetachCurrentThread(vm));
    return NULL;
}

JNIEXPORT void JNICALL Java_Probe_threads(JNIEnv *env, jclass probe, jobject lock)
{
    struct visit plan = {.lock = JNI(NewGlobalRef, lock)};
    JNI(GetJavaVM, &plan.vm);
    SAY("detach inside a native method %d", (*plan.vm)->DetachCurrentThread(plan.vm));
    for (; plan.daemon < 2; plan.daemon++) {
        pthread_t thread;
        pthread_create(&thread, NULL, visit, &plan);
        pthread_join(thread, NULL);
    }
    JNI(MonitorEnter, lock);
    JNI(MonitorEnter, probe);
    SAY("holds %d", holds_lock(env, lock));
    SAY("exit %d", JNI(MonitorExit, plan.lock));
    SAY("holds %d", holds_lock(env, lock));
    JNI(MonitorExit, probe);
    SAY("exit again %d", JNI(MonitorExit, lock));
    say_thrown(env, "exit again");
    JNI(DeleteGlobalRef, plan.lock);
}
