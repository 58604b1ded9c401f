/* The natives of Smuggler.java. */
#include <jni.h>

static jobject cache;

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved)
{
    (void)reserved;
    JNIEnv *env;
    if ((*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_8) != JNI_OK)
        return JNI_ERR;
    cache = (*env)->NewGlobalRef(env, (*env)->FindClass(env, "Smuggler"));
    return JNI_VERSION_1_8;
}

JNIEXPORT void JNICALL Java_Smuggler_setField(JNIEnv *env, jclass cls, jobject holder,
                                              jobject value)
{
    jfieldID field = (*env)->GetFieldID(env, cls, "field", "Ljava/lang/Object;");
    (*env)->SetObjectField(env, holder, field, value);
}

JNIEXPORT void JNICALL Java_Smuggler_setElement(JNIEnv *env, jclass cls, jobjectArray array,
                                                jobject value)
{
    (void)cls;
    (*env)->SetObjectArrayElement(env, array, 0, value);
}

JNIEXPORT jobjectArray JNICALL Java_Smuggler_newArray(JNIEnv *env, jclass cls, jobject element)
{
    return (*env)->NewObjectArray(env, 1, (*env)->GetSuperclass(env, cls), element);
}

JNIEXPORT void JNICALL Java_Smuggler_cache(JNIEnv *env, jclass cls, jobject value)
{
    (void)cls;
    cache = (*env)->NewGlobalRef(env, value);
}

JNIEXPORT jobject JNICALL Java_Smuggler_cached(JNIEnv *env, jclass cls)
{
    (void)env;
    (void)cls;
    return cache;
}

JNIEXPORT void JNICALL Java_Smuggler_setStaticFromCache(JNIEnv *env, jclass cls)
{
    jfieldID field = (*env)->GetStaticFieldID(env, cls, "loot", "Ljava/lang/Object;");
    (*env)->SetStaticObjectField(env, cls, field, cache);
}
