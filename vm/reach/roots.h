/* What the VM's C code, and generated classes, use of the library. No class file shows it. */
#ifndef VM_REACH_ROOTS_H
#define VM_REACH_ROOTS_H

/* It is reached when an object can have a finaliser. */
#define FINALIZER_CLASS "java/lang/ref/Finalizer"

struct vm_use {
    /* The use needs this class to have been reached: a bootstrap's, or one whose natives make the
     * use. NULL if it needs nothing. */
    const char *condition;
    const char *class_name;
    /* Methods, separated by spaces, each as the start of its name and descriptor. A constructor
     * stands for an instance too, and "<instance>" for one that is made without any. */
    const char *methods;
};

/* Ends with a zeroed entry. */
extern const struct vm_use vm_uses[];

#endif
