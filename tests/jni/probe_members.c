/* libprobe: classes, fields and calls. */
#include "tests/jni/probe.h"

#define OBJECT "Ljava/lang/Object;"

JNIEXPORT void JNICALL Java_Probe_classes(JNIEnv *env, jclass probe, jobject loader,
                                          jbyteArray file)
{
    jclass values = JNI(FindClass, "Probe$Values"), named = JNI(FindClass, "Probe$Named");
    jclass derived = JNI(FindClass, "Probe$Derived");
    SAY("version %x", JNI_0(GetVersion));
    say_object(env, "array", JNI(FindClass, "[[LProbe;"));
    say_object(env, "super", JNI(GetSuperclass, derived));
    say_object(env, "super of an interface", JNI(GetSuperclass, named));
    jobject object = JNI(AllocObject, derived);
    SAY("assignable %d %d, instance %d %d %d", JNI(IsAssignableFrom, derived, named),
        JNI(IsAssignableFrom, values, derived), JNI(IsInstanceOf, object, named),
        JNI(IsInstanceOf, object, probe), JNI(IsInstanceOf, NULL, probe));
    say_object(
        env, "default method",
        JNI(CallObjectMethod, object, JNI(GetMethodID, derived, "name", "()Ljava/lang/String;")));
    say_object(env, "interface field",
               JNI(GetStaticObjectField, named,
                   JNI(GetStaticFieldID, named, "TAG", "Ljava/lang/String;")));

    static const char *const bad_names[] = {"NoSuchClass", "java.lang.String", "", "[X", "int"};
    for (size_t i = 0; i < sizeof bad_names / sizeof bad_names[0]; i++) {
        JNI(FindClass, bad_names[i]);
        say_thrown(env, bad_names[i]);
    }
    JNI(AllocObject, named);
    say_thrown(env, "abstract");
    JNI(GetMethodID, values, "note", "(J)V");
    say_thrown(env, "no method");
    JNI(GetStaticMethodID, values, "note", "(I)V");
    say_thrown(env, "not static");
    JNI(GetMethodID, derived, "<init>", "(ZBCSIJFD" OBJECT ")V");
    say_thrown(env, "inherited constructor");
    JNI(GetFieldID, values, "si", "I");
    say_thrown(env, "static field");

    jbyte *bytes = JNI(GetByteArrayElements, file, NULL);
    JNI(DefineClass, "Probe$Defined", loader, bytes, 20);
    say_thrown(env, "cut short");
    jclass defined = JNI(DefineClass, "Probe$Defined", loader, bytes, JNI(GetArrayLength, file));
    JNI(ReleaseByteArrayElements, file, bytes, JNI_ABORT);
    say_object(env, "defined", defined);
    SAY("is the application's: %d", JNI(IsSameObject, defined, JNI(FindClass, "Probe$Defined")));
}

JNIEXPORT jobject JNICALL Java_Probe_roundTrip(JNIEnv *env, jclass probe, jobject member,
                                               jboolean is_field)
{
    (void)probe;
    jclass values = JNI(FindClass, "Probe$Values");
    return is_field ? JNI(ToReflectedField, values, JNI(FromReflectedField, member), JNI_FALSE)
                    : JNI(ToReflectedMethod, values, JNI(FromReflectedMethod, member), JNI_FALSE);
}

struct subject {
    jclass values, statics;
    jobject object;
};

#define SHOW_NUMBER(value) SAY("  %.17g", (double)(value))
#define SHOW_OBJECT(value) say_object(env, "  object", value)

/* All nine ways to call for one type, and its fields. */
#define DEFINE_TRIAL(Type, type, member, descriptor, show)                                         \
    static void call_##member(JNIEnv *env, const struct subject *on, jmethodID method, int kind,   \
                              ...)                                                                 \
    {                                                                                              \
        va_list list;                                                                              \
        va_start(list, kind);                                                                      \
        show(kind == 0 ? JNI(Call##Type##MethodV, on->object, method, list)                        \
             : kind == 1                                                                           \
                 ? JNI(CallNonvirtual##Type##MethodV, on->object, on->values, method, list)        \
                 : JNI(CallStatic##Type##MethodV, on->statics, method, list));                     \
        va_end(list);                                                                              \
    }                                                                                              \
    static void try_##member(JNIEnv *env, const struct subject *on, type value)                    \
    {                                                                                              \
        jmethodID own = JNI(GetMethodID, on->values, "echo", "(" descriptor ")" descriptor);       \
        jmethodID shared =                                                                         \
            JNI(GetStaticMethodID, on->statics, "echo", "(" descriptor ")" descriptor);            \
        const jvalue array = {.member = value};                                                    \
        SAY(#Type);                                                                                \
        show(JNI(Call##Type##Method, on->object, own, value));                                     \
        show(JNI(Call##Type##MethodA, on->object, own, &array));                                   \
        show(JNI(CallNonvirtual##Type##Method, on->object, on->values, own, value));               \
        show(JNI(CallNonvirtual##Type##MethodA, on->object, on->values, own, &array));             \
        show(JNI(CallStatic##Type##Method, on->statics, shared, value));                           \
        show(JNI(CallStatic##Type##MethodA, on->statics, shared, &array));                         \
        for (int kind = 0; kind < 3; kind++)                                                       \
            call_##member(env, on, kind == 2 ? shared : own, kind, value);                         \
        jfieldID field = JNI(GetFieldID, on->values, #member, descriptor);                         \
        JNI(Set##Type##Field, on->object, field, value);                                           \
        show(JNI(Get##Type##Field, on->object, field));                                            \
        field = JNI(GetStaticFieldID, on->values, "s" #member, descriptor);                        \
        JNI(SetStatic##Type##Field, on->values, field, value);                                     \
        show(JNI(GetStatic##Type##Field, on->values, field));                                      \
    }

DEFINE_TRIAL(Boolean, jboolean, z, "Z", SHOW_NUMBER)
DEFINE_TRIAL(Byte, jbyte, b, "B", SHOW_NUMBER)
DEFINE_TRIAL(Char, jchar, c, "C", SHOW_NUMBER)
DEFINE_TRIAL(Short, jshort, s, "S", SHOW_NUMBER)
DEFINE_TRIAL(Int, jint, i, "I", SHOW_NUMBER)
DEFINE_TRIAL(Long, jlong, j, "J", SHOW_NUMBER)
DEFINE_TRIAL(Float, jfloat, f, "F", SHOW_NUMBER)
DEFINE_TRIAL(Double, jdouble, d, "D", SHOW_NUMBER)
DEFINE_TRIAL(Object, jobject, l, OBJECT, SHOW_OBJECT)

static void note_with_list(JNIEnv *env, const struct subject *on, jmethodID method, int kind, ...)
{
    va_list list;
    va_start(list, kind);
    if (kind == 0)
        JNI(CallVoidMethodV, on->object, method, list);
    else if (kind == 1)
        JNI(CallNonvirtualVoidMethodV, on->object, on->values, method, list);
    else if (kind == 2)
        JNI(CallStaticVoidMethodV, on->statics, method, list);
    else
        JNI(NewObjectV, on->values, method, list);
    va_end(list);
}

static void try_void(JNIEnv *env, const struct subject *on)
{
    jmethodID own = JNI(GetMethodID, on->values, "note", "(I)V");
    jmethodID shared = JNI(GetStaticMethodID, on->statics, "note", "(I)V");
    const jvalue array = {.i = 9};
    JNI(CallVoidMethod, on->object, own, 8);
    JNI(CallVoidMethodA, on->object, own, &array);
    JNI(CallNonvirtualVoidMethod, on->object, on->values, own, 8);
    JNI(CallNonvirtualVoidMethodA, on->object, on->values, own, &array);
    JNI(CallStaticVoidMethod, on->statics, shared, 8);
    JNI(CallStaticVoidMethodA, on->statics, shared, &array);
    for (int kind = 0; kind < 3; kind++)
        note_with_list(env, on, kind == 2 ? shared : own, kind, kind);
    JNI(CallVoidMethod, NULL, own, 8);
    say_thrown(env, "null receiver");
}

static void try_constructors(JNIEnv *env, const struct subject *on, jobject text)
{
    jmethodID make = JNI(GetMethodID, on->values, "<init>", "(ZBCSIJFD" OBJECT ")V");
    const jvalue array[] = {{.z = 1},  {.b = -1},   {.c = 65535}, {.s = -2},  {.i = -3},
                            {.j = -4}, {.f = 0.5F}, {.d = 0.25},  {.l = text}};
    JNI(NewObjectA, on->values, make, array);
    note_with_list(env, on, make, 3, 0, -5, 40000, -6, 7, (jlong)1 << 40, 1.5, 2.5, text);
    jobject made =
        JNI(NewObject, on->values, make, 1, 1, 2, 3, 4, (jlong)5, 6.0, 7.0, (jobject)NULL);
    say_object(env, "new", JNI(GetObjectClass, made));
}

JNIEXPORT void JNICALL Java_Probe_members(JNIEnv *env, jclass probe)
{
    (void)probe;
    JNI(EnsureLocalCapacity, 200);
    const struct subject on = {JNI(FindClass, "Probe$Values"), JNI(FindClass, "Probe$Statics"),
                               JNI(AllocObject, JNI(FindClass, "Probe$Derived"))};
    jobject text = JNI(NewStringUTF, "text");
    try_z(env, &on, JNI_TRUE);
    try_b(env, &on, -100);
    try_c(env, &on, 60000);
    try_s(env, &on, -30000);
    try_i(env, &on, -2000000000);
    try_j(env, &on, -((jlong)1 << 50));
    try_f(env, &on, 0.375F);
    try_d(env, &on, 0.1);
    try_l(env, &on, text);
    say_object(env, "fields", on.object);
    try_void(env, &on);
    try_constructors(env, &on, text);
}
