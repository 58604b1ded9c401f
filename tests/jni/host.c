/* A host written against jni.h alone, which must print the same with libjvm and with libtakt.
 *
 *     host start|quit OPTION... */
#include "tests/jni/probe.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_OPTIONS = 16 };

static jint sense(JNIEnv *env, jclass guest, jint channel)
{
    (void)env;
    (void)guest;
    return channel * 100;
}

static void on_exit_of_vm(jint status)
{
    SAY("exit hook %d", status);
    _Exit(status);
}

static void say_count(JavaVM *expected)
{
    JavaVM *found = NULL;
    jsize count = -1;
    jint status = JNI_GetCreatedJavaVMs(&found, 1, &count);
    SAY("created %d %d %d", status, count, count == 0 || found == expected);
}

int main(int argc, char **argv)
{
    JavaVMOption options[MOST_OPTIONS] = {{"exit", (void *)on_exit_of_vm}};
    JavaVMInitArgs args = {JNI_VERSION_1_8, 1, options, JNI_FALSE};
    if (argc < 2 || argc > MOST_OPTIONS)
        return 2;
    for (int i = 2; i < argc; i++)
        options[args.nOptions++].optionString = argv[i];
    SAY("defaults %d", JNI_GetDefaultJavaVMInitArgs(&(JavaVMInitArgs){.version = JNI_VERSION_10}));
    say_count(NULL);

    JavaVM *vm = NULL;
    JNIEnv *env = NULL;
    jint status = JNI_CreateJavaVM(&vm, (void **)&env, &args);
    SAY("create %d", status);
    if (status != JNI_OK)
        return 1;
    say_count(vm);

    jclass guest = JNI(FindClass, "Guest");
    JNINativeMethod method = {"sense", "(I)I", (void *)sense};
    JNI(RegisterNatives, guest, &method, 1);
    if (strcmp(argv[1], "quit") == 0)
        JNI(CallStaticVoidMethod, guest, JNI(GetStaticMethodID, guest, "quit", "()V"));
    jmethodID start =
        JNI(GetStaticMethodID, guest, "start", "(Ljava/lang/String;)Ljava/lang/String;");
    jobject result = JNI(CallStaticObjectMethod, guest, start, JNI(NewStringUTF, "hello"));
    collect(env);
    say_object(env, "result", result);
    JNI(FindClass, "Absent");
    say_thrown(env, "absent");

    JNI(CallStaticVoidMethod, guest, JNI(GetStaticMethodID, guest, "leaveWork", "()V"));
    SAY("destroy %d", (*vm)->DestroyJavaVM(vm));
    say_count(NULL);
    return 0;
}
