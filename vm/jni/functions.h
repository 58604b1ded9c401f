/* The functions behind the table. Each does what the JNI specification says of its entries. */
#ifndef VM_JNI_FUNCTIONS_H
#define VM_JNI_FUNCTIONS_H

#include "vm/jni/env.h"

#include <stdarg.h>

/* env.c */
int32_t jni_get_version(struct jni_env *env);
int32_t jni_get_java_vm(struct jni_env *env, struct jni_vm **java_vm);

/* references.c */
int32_t jni_push_local_frame(struct jni_env *env, int32_t capacity);
jobject jni_pop_local_frame(struct jni_env *env, jobject result);
int32_t jni_ensure_local_capacity(struct jni_env *env, int32_t capacity);
jobject jni_new_local_ref(struct jni_env *env, jobject object);
jobject jni_new_global_ref(struct jni_env *env, jobject object);
jobject jni_new_weak_ref(struct jni_env *env, jobject object);
void jni_delete_ref(struct jni_env *env, jobject reference);
jboolean jni_is_same_object(struct jni_env *env, jobject first, jobject second);
int32_t jni_get_ref_type(struct jni_env *env, jobject reference);

/* classes.c */
jobject jni_define_class(struct jni_env *env, const char *name, jobject loader,
                         const uint8_t *bytes, int32_t length);
jobject jni_find_class(struct jni_env *env, const char *name);
jobject jni_get_superclass(struct jni_env *env, jobject mirror);
jboolean jni_is_assignable_from(struct jni_env *env, jobject from, jobject to);
jobject jni_get_object_class(struct jni_env *env, jobject object);
jboolean jni_is_instance_of(struct jni_env *env, jobject object, jobject mirror);
jobject jni_get_module(struct jni_env *env, jobject mirror);
struct method *jni_get_method_id(struct jni_env *env, jobject mirror, const char *name,
                                 const char *descriptor);
struct method *jni_get_static_method_id(struct jni_env *env, jobject mirror, const char *name,
                                        const char *descriptor);
struct field *jni_get_field_id(struct jni_env *env, jobject mirror, const char *name,
                               const char *descriptor);
struct field *jni_get_static_field_id(struct jni_env *env, jobject mirror, const char *name,
                                      const char *descriptor);
void *jni_from_reflected(struct jni_env *env, jobject member);
jobject jni_to_reflected_method(struct jni_env *env, jobject mirror, const struct method *method,
                                jboolean is_static);
jobject jni_to_reflected_field(struct jni_env *env, jobject mirror, const struct field *field,
                               jboolean is_static);

/* exceptions.c */
int32_t jni_throw(struct jni_env *env, jobject throwable);
int32_t jni_throw_new(struct jni_env *env, jobject mirror, const char *message);
jobject jni_exception_occurred(struct jni_env *env);
jboolean jni_exception_check(struct jni_env *env);
void jni_exception_describe(struct jni_env *env);
void jni_exception_clear(struct jni_env *env);
void jni_fatal_error(struct jni_env *env, const char *message);

/* calls.c and objects.c. X(name, C type, the conversion of a slot to it) */
#define JNI_VALUE_TYPES(X)                                                                         \
    X(object, jobject, slot_pointer)                                                               \
    X(int, int32_t, slot_int)                                                                      \
    X(long, int64_t, slot_long)                                                                    \
    X(float, float, slot_float)                                                                    \
    X(double, double, slot_double)

#define DECLARE_FOR_TYPE(name, type, convert)                                                      \
    type jni_call_##name(struct jni_env *env, jobject object, struct method *method, ...);         \
    type jni_call_##name##_v(struct jni_env *env, jobject object, struct method *method,           \
                             va_list list);                                                        \
    type jni_call_##name##_a(struct jni_env *env, jobject object, struct method *method,           \
                             const jvalue *values);                                                \
    type jni_call_exact_##name(struct jni_env *env, jobject object, jobject mirror,                \
                               struct method *method, ...);                                        \
    type jni_call_exact_##name##_v(struct jni_env *env, jobject object, jobject mirror,            \
                                   struct method *method, va_list list);                           \
    type jni_call_exact_##name##_a(struct jni_env *env, jobject object, jobject mirror,            \
                                   struct method *method, const jvalue *values);                   \
    type jni_get_##name(struct jni_env *env, jobject object, const struct field *field);           \
    void jni_set_##name(struct jni_env *env, jobject object, const struct field *field, type value);
JNI_VALUE_TYPES(DECLARE_FOR_TYPE)
#undef DECLARE_FOR_TYPE

/* For these three, the object is the class. */
jobject jni_new_object(struct jni_env *env, jobject object, struct method *method, ...);
jobject jni_new_object_v(struct jni_env *env, jobject object, struct method *method, va_list list);
jobject jni_new_object_a(struct jni_env *env, jobject object, struct method *method,
                         const jvalue *values);
jobject jni_alloc_object(struct jni_env *env, jobject mirror);
int32_t jni_monitor_enter(struct jni_env *env, jobject object);
int32_t jni_monitor_exit(struct jni_env *env, jobject object);

/* strings.c */
jobject jni_new_string(struct jni_env *env, const uint16_t *chars, int32_t length);
jobject jni_new_string_utf(struct jni_env *env, const char *text);
int32_t jni_get_string_length(struct jni_env *env, jobject string);
int32_t jni_get_string_utf_length(struct jni_env *env, jobject string);
const uint16_t *jni_get_string_chars(struct jni_env *env, jobject string, jboolean *is_copy);
const char *jni_get_string_utf_chars(struct jni_env *env, jobject string, jboolean *is_copy);
void jni_release_string(struct jni_env *env, jobject string, void *copy);
void jni_get_string_region(struct jni_env *env, jobject string, int32_t start, int32_t count,
                           uint16_t *buffer);
void jni_get_string_utf_region(struct jni_env *env, jobject string, int32_t start, int32_t count,
                               char *buffer);

/* arrays.c */
int32_t jni_get_array_length(struct jni_env *env, jobject array);
jobject jni_new_object_array(struct jni_env *env, int32_t length, jobject element, jobject initial);
jobject jni_get_array_element(struct jni_env *env, jobject array, int32_t index);
void jni_set_array_element(struct jni_env *env, jobject array, int32_t index, jobject value);
jobject jni_new_boolean_array(struct jni_env *env, int32_t length);
jobject jni_new_byte_array(struct jni_env *env, int32_t length);
jobject jni_new_char_array(struct jni_env *env, int32_t length);
jobject jni_new_short_array(struct jni_env *env, int32_t length);
jobject jni_new_int_array(struct jni_env *env, int32_t length);
jobject jni_new_long_array(struct jni_env *env, int32_t length);
jobject jni_new_float_array(struct jni_env *env, int32_t length);
jobject jni_new_double_array(struct jni_env *env, int32_t length);
void *jni_get_elements(struct jni_env *env, jobject array, jboolean *is_copy);
void jni_release_elements(struct jni_env *env, jobject array, void *elements, int32_t mode);
void jni_get_region(struct jni_env *env, jobject array, int32_t start, int32_t count, void *buffer);
void jni_set_region(struct jni_env *env, jobject array, int32_t start, int32_t count,
                    const void *buffer);

/* critical.c */
void *jni_get_critical(struct jni_env *env, jobject array, jboolean *is_copy);
void jni_release_critical(struct jni_env *env, jobject array, void *elements, int32_t mode);

/* buffers.c */
jobject jni_new_direct_buffer(struct jni_env *env, void *address, int64_t capacity);
void *jni_get_buffer_address(struct jni_env *env, jobject buffer);
int64_t jni_get_buffer_capacity(struct jni_env *env, jobject buffer);

/* methods.c */
int32_t jni_register_natives(struct jni_env *env, jobject mirror,
                             const struct jni_native_method *methods, int32_t count);
int32_t jni_unregister_natives(struct jni_env *env, jobject mirror);

#endif
