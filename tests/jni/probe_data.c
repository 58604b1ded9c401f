/* libprobe: strings, arrays and direct buffers. */
#include "tests/jni/probe.h"

#include <string.h>
#include <unistd.h>

static void say_bytes(const char *label, const void *bytes, size_t count)
{
    printf("%s:", label);
    for (size_t i = 0; i < count; i++)
        printf(" %02x", ((const unsigned char *)bytes)[i]);
    SAY(".");
}

JNIEXPORT void JNICALL Java_Probe_strings(JNIEnv *env, jclass probe, jstring text)
{
    (void)probe;
    jsize length = JNI(GetStringLength, text);
    SAY("lengths %d %d", length, JNI(GetStringUTFLength, text));
    const char *utf = JNI(GetStringUTFChars, text, NULL);
    say_bytes("utf", utf, strlen(utf));
    jstring from_utf = JNI(NewStringUTF, utf);
    JNI(ReleaseStringUTFChars, text, utf);
    const jchar *chars = JNI(GetStringChars, from_utf, NULL);
    jstring from_chars = JNI(NewString, chars, length);
    JNI(ReleaseStringChars, from_utf, chars);
    chars = JNI(GetStringCritical, from_chars, NULL);
    say_bytes("chars", chars, (size_t)length * sizeof *chars);
    JNI(ReleaseStringCritical, from_chars, chars);

    jchar some[3];
    char bytes[12];
    memset(bytes, 1, sizeof bytes);
    JNI(GetStringRegion, text, 2, 3, some);
    JNI(GetStringUTFRegion, text, 1, 4, bytes);
    say_bytes("region", some, sizeof some);
    say_bytes("utf region", bytes, sizeof bytes);
    JNI(GetStringRegion, text, length - 1, 2, some);
    say_thrown(env, "past the end");
    JNI(GetStringUTFRegion, text, -1, 1, bytes);
    say_thrown(env, "before the start");
    SAY("empty %d", JNI(GetStringLength, JNI(NewString, some, 0)));
}

static void say_array(JNIEnv *env, jarray array, const char *descriptor)
{
    jclass arrays = JNI(FindClass, "java/util/Arrays");
    jmethodID method = JNI(GetStaticMethodID, arrays, "toString", descriptor);
    say_object(env, descriptor, JNI(CallStaticObjectMethod, arrays, method, array));
}

#define DEFINE_TRIAL(Type, type, descriptor)                                                       \
    static void try_##type(JNIEnv *env, type value)                                                \
    {                                                                                              \
        jarray array = JNI(New##Type##Array, 5);                                                   \
        type pair[] = {value, value};                                                              \
        JNI(Set##Type##ArrayRegion, array, 1, 2, pair);                                            \
        __typeof__(value) *elements = JNI(Get##Type##ArrayElements, array, NULL);                  \
        collect(env);                                                                              \
        elements[4] = elements[2];                                                                 \
        JNI(Release##Type##ArrayElements, array, elements, JNI_COMMIT);                            \
        elements[0] = value;                                                                       \
        JNI(Release##Type##ArrayElements, array, elements, JNI_ABORT);                             \
        elements = JNI(Get##Type##ArrayElements, array, NULL);                                     \
        elements[1] = 0;                                                                           \
        JNI(Release##Type##ArrayElements, array, elements, 0);                                     \
        say_array(env, array, "([" descriptor ")Ljava/lang/String;");                              \
        JNI(Get##Type##ArrayRegion, array, 3, 2, pair);                                            \
        say_bytes("  region", pair, sizeof pair);                                                  \
        JNI(Set##Type##ArrayRegion, array, 4, 2, pair);                                            \
        say_thrown(env, "  past the end");                                                         \
    }

DEFINE_TRIAL(Boolean, jboolean, "Z")
DEFINE_TRIAL(Byte, jbyte, "B")
DEFINE_TRIAL(Char, jchar, "C")
DEFINE_TRIAL(Short, jshort, "S")
DEFINE_TRIAL(Int, jint, "I")
DEFINE_TRIAL(Long, jlong, "J")
DEFINE_TRIAL(Float, jfloat, "F")
DEFINE_TRIAL(Double, jdouble, "D")

JNIEXPORT void JNICALL Java_Probe_arrays(JNIEnv *env, jclass probe)
{
    JNI(EnsureLocalCapacity, 200);
    try_jboolean(env, JNI_TRUE);
    try_jbyte(env, -3);
    try_jchar(env, 'x');
    try_jshort(env, -300);
    try_jint(env, -70000);
    try_jlong(env, (jlong)1 << 40);
    try_jfloat(env, 1.5F);
    try_jdouble(env, -0.125);
    JNI(NewIntArray, -1);
    say_thrown(env, "negative");

    jarray texts =
        JNI(NewObjectArray, 3, JNI(FindClass, "java/lang/String"), JNI(NewStringUTF, "a"));
    JNI(SetObjectArrayElement, texts, 1, JNI(NewStringUTF, "b"));
    JNI(SetObjectArrayElement, texts, 2, NULL);
    say_array(env, texts, "([Ljava/lang/Object;)Ljava/lang/String;");
    say_object(env, "element", JNI(GetObjectArrayElement, texts, 1));
    JNI(SetObjectArrayElement, texts, 0, probe);
    say_thrown(env, "wrong type");
    JNI(GetObjectArrayElement, texts, JNI(GetArrayLength, texts));
    say_thrown(env, "bad index");
}

/* Given one array twice, it must read what it has just written. */
JNIEXPORT void JNICALL Java_Probe_shift(JNIEnv *env, jclass probe, jintArray source,
                                        jintArray target)
{
    (void)probe;
    jsize length = JNI(GetArrayLength, source);
    jint *from = JNI(GetPrimitiveArrayCritical, source, NULL);
    jint *to = JNI(GetPrimitiveArrayCritical, target, NULL);
    for (jsize i = 1; i < length; i++)
        to[i] += from[i - 1];
    JNI(ReleasePrimitiveArrayCritical, target, to, 0);
    JNI(ReleasePrimitiveArrayCritical, source, from, 0);
}

/* The call, which allocates nothing, stands for another thread. */
JNIEXPORT void JNICALL Java_Probe_holdCritical(JNIEnv *env, jclass probe, jbyteArray array,
                                               jint index, jobject meanwhile)
{
    (void)probe;
    jmethodID run = JNI(GetMethodID, JNI(FindClass, "java/lang/Runnable"), "run", "()V");
    jbyte *bytes = JNI(GetPrimitiveArrayCritical, array, NULL);
    bytes[index] = 1;
    JNI(CallVoidMethod, meanwhile, run);
    JNI(ReleasePrimitiveArrayCritical, array, bytes, 0);
}

JNIEXPORT jobject JNICALL Java_Probe_ownBuffer(JNIEnv *env, jclass probe)
{
    (void)probe;
    static char memory[12] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    jobject buffer = JNI(NewDirectByteBuffer, memory, sizeof memory);
    SAY("same address %d", JNI(GetDirectBufferAddress, buffer) == memory);
    return buffer;
}

JNIEXPORT jlong JNICALL Java_Probe_addOne(JNIEnv *env, jclass probe, jobject buffer, jint count)
{
    (void)probe;
    unsigned char *bytes = JNI(GetDirectBufferAddress, buffer);
    collect(env);
    SAY("address %d, stable %d", bytes != NULL, JNI(GetDirectBufferAddress, buffer) == bytes);
    for (jint i = 0; bytes && i < count; i++)
        bytes[i]++;
    return JNI(GetDirectBufferCapacity, buffer);
}

JNIEXPORT void JNICALL Java_Probe_spinUntilSet(JNIEnv *env, jclass probe, jobject buffer)
{
    (void)probe;
    volatile char *flags = JNI(GetDirectBufferAddress, buffer);
    flags[0] = 1;
    while (!flags[1])
        usleep(500);
}
