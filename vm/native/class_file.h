/* The natives of takt.internal.Classes that show Java code the contents of a class file. */
#ifndef VM_NATIVE_CLASS_FILE_H
#define VM_NATIVE_CLASS_FILE_H

#include "vm/native/native.h"

native_function classes_member_count, classes_find_member, classes_member_name,
    classes_member_descriptor, classes_member_flags, classes_member_types, classes_attribute,
    classes_inner_entry, classes_constant_tag, classes_constant_text, classes_constant_bits;

#endif
