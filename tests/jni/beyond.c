/* The natives of Beyond.java. */
#include "tests/jni/probe.h"

#include <string.h>

JNIEXPORT jobject JNICALL Java_Beyond_wrongResult(JNIEnv *env, jclass beyond)
{
    (void)env;
    return beyond;
}

JNIEXPORT void JNICALL Java_Beyond_allocate(JNIEnv *env, jclass beyond)
{
    (void)beyond;
    if (!JNI(NewIntArray, 10) && JNI_0(ExceptionCheck))
        printf("denied ");
    fflush(stdout);
}

JNIEXPORT void JNICALL Java_Beyond_misuse(JNIEnv *env, jclass beyond)
{
    JNI(GetModule, beyond);
    say_thrown(env, "module");
    JNI(GetStringLength, beyond);
    say_thrown(env, "not a string");
    JNI(GetIntArrayElements, beyond, NULL);
    say_thrown(env, "not an array");
    JNI(GetSuperclass, JNI(NewStringUTF, "text"));
    say_thrown(env, "not a class");
    JNI(Throw, beyond);
    say_thrown(env, "not a throwable");
    JNI(CallIntMethod, beyond,
        JNI(GetMethodID, JNI(FindClass, "java/lang/String"), "length", "()I"));
    say_thrown(env, "wrong receiver");
    JNI(GetArrayLength, NULL);
    say_thrown(env, "null array");
    JNI(CallVoidMethod, beyond, NULL);
    say_thrown(env, "null method");
}

JNIEXPORT void JNICALL Java_Beyond_fill(JNIEnv *env, jclass beyond, jobject buffer)
{
    (void)beyond;
    void *bytes = JNI(GetDirectBufferAddress, buffer);
    if (bytes)
        memset(bytes, 1, (size_t)JNI(GetDirectBufferCapacity, buffer));
}
