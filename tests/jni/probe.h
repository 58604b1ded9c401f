/* What the C sides of the JNI tests share. They print what they see, for comparison with OpenJDK.
 */
#ifndef TESTS_JNI_PROBE_H
#define TESTS_JNI_PROBE_H

#include <jni.h>
#include <stdio.h>

#define JNI(function, ...) (*env)->function(env, __VA_ARGS__)
#define JNI_0(function) (*env)->function(env)
#define SAY(...) (printf(__VA_ARGS__), putchar('\n'), fflush(stdout))

/* Prints the result of one of an object's methods that give a String. */
static inline void say_result(JNIEnv *env, const char *label, jobject object, const char *name)
{
    jmethodID method = JNI(GetMethodID, JNI(GetObjectClass, object), name, "()Ljava/lang/String;");
    jstring string = JNI(CallObjectMethod, object, method);
    const char *text = JNI(GetStringUTFChars, string, NULL);
    SAY("%s: %s", label, text);
    JNI(ReleaseStringUTFChars, string, text);
}

static inline void say_object(JNIEnv *env, const char *label, jobject object)
{
    if (object)
        say_result(env, label, object, "toString");
    else
        SAY("%s: null", label);
}

/* Prints the class of the pending exception, and clears it. */
static inline void say_thrown(JNIEnv *env, const char *label)
{
    jthrowable thrown = JNI_0(ExceptionOccurred);
    JNI_0(ExceptionClear);
    say_object(env, label, thrown ? JNI(GetObjectClass, thrown) : NULL);
}

static inline void collect(JNIEnv *env)
{
    jclass system = JNI(FindClass, "java/lang/System");
    JNI(CallStaticVoidMethod, system, JNI(GetStaticMethodID, system, "gc", "()V"));
}

#endif
