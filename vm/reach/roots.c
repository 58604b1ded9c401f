#include "vm/reach/roots.h"

#include <stddef.h>

#define LAMBDAS "java/lang/invoke/LambdaMetafactory"
#define CONCATENATION "java/lang/invoke/StringConcatFactory"
#define RECORDS "java/lang/runtime/ObjectMethods"
#define SWITCHES "java/lang/runtime/SwitchBootstraps"
#define REFLECTION "takt/internal/Members"
#define PROXIES "java/lang/reflect/ProxyWriter"
#define JNI "takt/internal/Jni"

#define WITH_MESSAGE "<init>(Ljava/lang/String;"

/* clang-format off */
#define RAISED(name) {NULL, name, WITH_MESSAGE}

/* Generated code converts between boxes and primitives, and hashes, compares and prints both. */
#define BOX(name, type, unbox)                  \
    {LAMBDAS, name, "valueOf(" type " " unbox}, \
    {PROXIES, name, "valueOf(" type " " unbox}, \
    {RECORDS, name, "hashCode(" type " compare("}
#define JOINING(condition)                       \
    {condition, "takt/internal/Concat", "join"}, \
    {condition, "java/lang/String", "valueOf(Z valueOf(F valueOf(D valueOf(L"}
/* clang-format on */

const struct vm_use vm_uses[] = {
    {NULL, "java/lang/Object", "<init>( toString("},
    {NULL, "java/lang/Cloneable", ""},
    {NULL, "java/io/Serializable", ""},
    {NULL, "java/lang/Class", "<instance>"},
    {NULL, "java/lang/String", "<instance>"},
    {NULL, "java/lang/System", ""},
    {NULL, "java/lang/Throwable", "getMessage( getCause( getStackTrace( initCause("},
    {NULL, "java/lang/Thread", "<init>(Ljava/lang/String;IZ dispatchUncaught( exitThread("},
    {NULL, "takt/NoNonCriticalMemoryException", "<init>()"},
    {NULL, "java/lang/ExceptionInInitializerError", "<init>(L"},
    {"takt/internal/Threads", "java/lang/Thread", "runThread("},
    {"takt/internal/Interruption", "takt/internal/Interruption", "deliver("},
    {"takt/internal/Applications", "takt/internal/Applications", "budgetChanges("},
    {"takt/ApplicationBuilder", "takt/HostCalls", "start( await( failure( stop("},
    {"takt/internal/Interruption", "javax/realtime/AsynchronouslyInterruptedException", ""},
    {"takt/internal/Applications", "java/lang/IllegalStateException", WITH_MESSAGE},
    {"takt/internal/Applications", "javax/realtime/IllegalAssignmentError", WITH_MESSAGE},
    {"javax/realtime/MemoryArea", "javax/realtime/IllegalAssignmentError", WITH_MESSAGE},
    {"javax/realtime/MemoryArea", "javax/realtime/MemoryAccessError", WITH_MESSAGE},
    {FINALIZER_CLASS, FINALIZER_CLASS, "register("},
    {FINALIZER_CLASS, "java/lang/Object", "finalize("},
    {"java/lang/Shutdown", "java/lang/Shutdown", "runHooks( exit("},
    {"java/lang/InternTable", "java/lang/InternTable", "adoptLiteral("},
    {"takt/internal/Loaders", "java/lang/ClassLoader", "loadClass(Ljava/lang/String;)"},
    {REFLECTION, "java/lang/reflect/Constructor", "<init>(Ljava/lang/Class;I)"},
    {REFLECTION, "java/lang/reflect/Field", "<init>(Ljava/lang/Class;I)"},
    {REFLECTION, "java/lang/reflect/Method", "<init>(Ljava/lang/Class;I)"},
    {REFLECTION, "java/lang/reflect/RecordComponent", "<init>(Ljava/lang/Class;I)"},
    {PROXIES, "java/lang/Object", "equals( hashCode("},
    {PROXIES, "java/lang/reflect/InvocationHandler", "invoke("},
    {PROXIES, "java/lang/reflect/Proxy", "<init>("},
    {PROXIES, "java/lang/reflect/UndeclaredThrowableException", "<init>(Ljava/lang/Throwable;)"},
    {JNI, JNI, "describe( nameByNumber("},
    {JNI, "java/nio/DirectMemory", "wrap("},

    JOINING(CONCATENATION),
    JOINING(RECORDS),
    {RECORDS, "java/lang/Class", "getSimpleName("},
    {RECORDS, "java/util/Objects", "hashCode( equals("},
    {SWITCHES, "takt/internal/SwitchLabels", "is"},
    {SWITCHES, "java/util/Objects", "checkIndex(II"},
    {LAMBDAS, "java/lang/Number", "byteValue shortValue intValue longValue floatValue doubleValue"},
    BOX("java/lang/Boolean", "Z", "booleanValue"),
    BOX("java/lang/Byte", "B", "byteValue"),
    BOX("java/lang/Character", "C", "charValue"),
    BOX("java/lang/Short", "S", "shortValue"),
    BOX("java/lang/Integer", "I", "intValue"),
    BOX("java/lang/Long", "J", "longValue"),
    BOX("java/lang/Float", "F", "floatValue"),
    BOX("java/lang/Double", "D", "doubleValue"),

    {"takt/internal/FileCalls", "java/io/IOException", WITH_MESSAGE},
    {"takt/internal/SocketCalls", "java/net/UnknownHostException", WITH_MESSAGE},
    RAISED("java/lang/AbstractMethodError"),
    RAISED("java/lang/ArithmeticException"),
    RAISED("java/lang/ArrayIndexOutOfBoundsException"),
    RAISED("java/lang/ArrayStoreException"),
    RAISED("java/lang/BootstrapMethodError"),
    RAISED("java/lang/ClassCastException"),
    RAISED("java/lang/ClassCircularityError"),
    RAISED("java/lang/ClassFormatError"),
    RAISED("java/lang/ClassNotFoundException"),
    RAISED("java/lang/CloneNotSupportedException"),
    RAISED("java/lang/Error"),
    RAISED("java/lang/IllegalAccessError"),
    RAISED("java/lang/IllegalArgumentException"),
    RAISED("java/lang/IllegalMonitorStateException"),
    RAISED("java/lang/IncompatibleClassChangeError"),
    RAISED("java/lang/IndexOutOfBoundsException"),
    RAISED("java/lang/InstantiationError"),
    RAISED("java/lang/InstantiationException"),
    RAISED("java/lang/InternalError"),
    RAISED("java/lang/LinkageError"),
    RAISED("java/lang/NegativeArraySizeException"),
    RAISED("java/lang/NoClassDefFoundError"),
    RAISED("java/lang/NoSuchFieldError"),
    RAISED("java/lang/NoSuchMethodError"),
    RAISED("java/lang/NullPointerException"),
    RAISED("java/lang/OutOfMemoryError"),
    RAISED("java/lang/SecurityException"),
    RAISED("java/lang/StackOverflowError"),
    RAISED("java/lang/StringIndexOutOfBoundsException"),
    RAISED("java/lang/UnsatisfiedLinkError"),
    RAISED("java/lang/UnsupportedClassVersionError"),
    RAISED("java/lang/UnsupportedOperationException"),
    RAISED("java/lang/VerifyError"),
    {NULL, "java/lang/VirtualMachineError", ""},
    {0},
};
