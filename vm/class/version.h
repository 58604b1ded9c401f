/* The class-file versions at which a rule changes. */
#ifndef VM_CLASS_VERSION_H
#define VM_CLASS_VERSION_H

enum class_version {
    JAVA_1 = 45,
    JAVA_4 = 48,
    JAVA_5 = 49,
    JAVA_6 = 50,
    JAVA_7 = 51,
    JAVA_8 = 52,
    JAVA_9 = 53,
    JAVA_11 = 55,
    JAVA_12 = 56,
    JAVA_16 = 60,
    JAVA_17 = 61,
};

#endif
