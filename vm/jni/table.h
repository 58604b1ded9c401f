/* JNIEnv's function table, in order: X(the specification's name, takt's function).
 *
 * Entries share a function where the calling convention cannot tell them apart. Everything up to 32
 * bits travels as an int, and a member or an array knows its own type, and whether it is static. */
#ifndef VM_JNI_TABLE_H
#define VM_JNI_TABLE_H

#define JNI_RESERVED_ENTRIES 4

// clang-format off
#define JNI_THREE_FORMS(X, name, function)                                                         \
    X(name, function) X(name##V, function##_v) X(name##A, function##_a)

#define JNI_CALLS(X, prefix, function)                                                             \
    JNI_THREE_FORMS(X, prefix##ObjectMethod, function##_object)                                    \
    JNI_THREE_FORMS(X, prefix##BooleanMethod, function##_int)                                      \
    JNI_THREE_FORMS(X, prefix##ByteMethod, function##_int)                                         \
    JNI_THREE_FORMS(X, prefix##CharMethod, function##_int)                                         \
    JNI_THREE_FORMS(X, prefix##ShortMethod, function##_int)                                        \
    JNI_THREE_FORMS(X, prefix##IntMethod, function##_int)                                          \
    JNI_THREE_FORMS(X, prefix##LongMethod, function##_long)                                        \
    JNI_THREE_FORMS(X, prefix##FloatMethod, function##_float)                                      \
    JNI_THREE_FORMS(X, prefix##DoubleMethod, function##_double)                                    \
    JNI_THREE_FORMS(X, prefix##VoidMethod, function##_int)

#define JNI_FIELDS(X, prefix, function)                                                            \
    X(prefix##ObjectField, function##_object)                                                      \
    X(prefix##BooleanField, function##_int)                                                        \
    X(prefix##ByteField, function##_int)                                                           \
    X(prefix##CharField, function##_int)                                                           \
    X(prefix##ShortField, function##_int)                                                          \
    X(prefix##IntField, function##_int)                                                            \
    X(prefix##LongField, function##_long)                                                          \
    X(prefix##FloatField, function##_float)                                                        \
    X(prefix##DoubleField, function##_double)

#define JNI_ARRAYS(X, prefix, suffix, function)                                                    \
    X(prefix##Boolean##suffix, function)                                                           \
    X(prefix##Byte##suffix, function)                                                              \
    X(prefix##Char##suffix, function)                                                              \
    X(prefix##Short##suffix, function)                                                             \
    X(prefix##Int##suffix, function)                                                               \
    X(prefix##Long##suffix, function)                                                              \
    X(prefix##Float##suffix, function)                                                             \
    X(prefix##Double##suffix, function)

#define JNI_FUNCTIONS(X)                                                                           \
    X(GetVersion, jni_get_version)                                                                 \
    X(DefineClass, jni_define_class)                                                               \
    X(FindClass, jni_find_class)                                                                   \
    X(FromReflectedMethod, jni_from_reflected)                                                     \
    X(FromReflectedField, jni_from_reflected)                                                      \
    X(ToReflectedMethod, jni_to_reflected_method)                                                  \
    X(GetSuperclass, jni_get_superclass)                                                           \
    X(IsAssignableFrom, jni_is_assignable_from)                                                    \
    X(ToReflectedField, jni_to_reflected_field)                                                    \
    X(Throw, jni_throw)                                                                            \
    X(ThrowNew, jni_throw_new)                                                                     \
    X(ExceptionOccurred, jni_exception_occurred)                                                   \
    X(ExceptionDescribe, jni_exception_describe)                                                   \
    X(ExceptionClear, jni_exception_clear)                                                         \
    X(FatalError, jni_fatal_error)                                                                 \
    X(PushLocalFrame, jni_push_local_frame)                                                        \
    X(PopLocalFrame, jni_pop_local_frame)                                                          \
    X(NewGlobalRef, jni_new_global_ref)                                                            \
    X(DeleteGlobalRef, jni_delete_ref)                                                             \
    X(DeleteLocalRef, jni_delete_ref)                                                              \
    X(IsSameObject, jni_is_same_object)                                                            \
    X(NewLocalRef, jni_new_local_ref)                                                              \
    X(EnsureLocalCapacity, jni_ensure_local_capacity)                                              \
    X(AllocObject, jni_alloc_object)                                                               \
    JNI_THREE_FORMS(X, NewObject, jni_new_object)                                                  \
    X(GetObjectClass, jni_get_object_class)                                                        \
    X(IsInstanceOf, jni_is_instance_of)                                                            \
    X(GetMethodID, jni_get_method_id)                                                              \
    JNI_CALLS(X, Call, jni_call)                                                                   \
    JNI_CALLS(X, CallNonvirtual, jni_call_exact)                                                   \
    X(GetFieldID, jni_get_field_id)                                                                \
    JNI_FIELDS(X, Get, jni_get)                                                                    \
    JNI_FIELDS(X, Set, jni_set)                                                                    \
    X(GetStaticMethodID, jni_get_static_method_id)                                                 \
    JNI_CALLS(X, CallStatic, jni_call)                                                             \
    X(GetStaticFieldID, jni_get_static_field_id)                                                   \
    JNI_FIELDS(X, GetStatic, jni_get)                                                              \
    JNI_FIELDS(X, SetStatic, jni_set)                                                              \
    X(NewString, jni_new_string)                                                                   \
    X(GetStringLength, jni_get_string_length)                                                      \
    X(GetStringChars, jni_get_string_chars)                                                        \
    X(ReleaseStringChars, jni_release_string)                                                      \
    X(NewStringUTF, jni_new_string_utf)                                                            \
    X(GetStringUTFLength, jni_get_string_utf_length)                                               \
    X(GetStringUTFChars, jni_get_string_utf_chars)                                                 \
    X(ReleaseStringUTFChars, jni_release_string)                                                   \
    X(GetArrayLength, jni_get_array_length)                                                        \
    X(NewObjectArray, jni_new_object_array)                                                        \
    X(GetObjectArrayElement, jni_get_array_element)                                                \
    X(SetObjectArrayElement, jni_set_array_element)                                                \
    X(NewBooleanArray, jni_new_boolean_array)                                                      \
    X(NewByteArray, jni_new_byte_array)                                                            \
    X(NewCharArray, jni_new_char_array)                                                            \
    X(NewShortArray, jni_new_short_array)                                                          \
    X(NewIntArray, jni_new_int_array)                                                              \
    X(NewLongArray, jni_new_long_array)                                                            \
    X(NewFloatArray, jni_new_float_array)                                                          \
    X(NewDoubleArray, jni_new_double_array)                                                        \
    JNI_ARRAYS(X, Get, ArrayElements, jni_get_elements)                                            \
    JNI_ARRAYS(X, Release, ArrayElements, jni_release_elements)                                    \
    JNI_ARRAYS(X, Get, ArrayRegion, jni_get_region)                                                \
    JNI_ARRAYS(X, Set, ArrayRegion, jni_set_region)                                                \
    X(RegisterNatives, jni_register_natives)                                                       \
    X(UnregisterNatives, jni_unregister_natives)                                                   \
    X(MonitorEnter, jni_monitor_enter)                                                             \
    X(MonitorExit, jni_monitor_exit)                                                               \
    X(GetJavaVM, jni_get_java_vm)                                                                  \
    X(GetStringRegion, jni_get_string_region)                                                      \
    X(GetStringUTFRegion, jni_get_string_utf_region)                                               \
    X(GetPrimitiveArrayCritical, jni_get_critical)                                                 \
    X(ReleasePrimitiveArrayCritical, jni_release_critical)                                         \
    X(GetStringCritical, jni_get_string_chars)                                                     \
    X(ReleaseStringCritical, jni_release_string)                                                   \
    X(NewWeakGlobalRef, jni_new_weak_ref)                                                          \
    X(DeleteWeakGlobalRef, jni_delete_ref)                                                         \
    X(ExceptionCheck, jni_exception_check)                                                         \
    X(NewDirectByteBuffer, jni_new_direct_buffer)                                                  \
    X(GetDirectBufferAddress, jni_get_buffer_address)                                              \
    X(GetDirectBufferCapacity, jni_get_buffer_capacity)                                            \
    X(GetObjectRefType, jni_get_ref_type)                                                          \
    X(GetModule, jni_get_module)
// clang-format on

#endif
