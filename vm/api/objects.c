/* Handles, strings and arrays. */
#include "vm/api/visit.h"
#include "vm/runtime/text.h"

/* A long copy stops at a safepoint this often. */
enum { ELEMENTS_PER_PIECE = 4096 };

takt_status takt_hold(takt_thread *thread, takt_object *object, takt_object **copy)
{
    struct visit visit = visit_begin_afresh(thread);
    *copy = handle_new(visit.thread, handle_object(visit.thread, object));
    return visit_end(visit);
}

void takt_release(takt_thread *thread, takt_object *object)
{
    struct visit visit = visit_begin(thread);
    global_release(visit.thread, (struct global *)object);
    visit_end(visit);
}

/* A region that names no exception: a denial in it leaves none. */
static struct visit begin_allocating(takt_thread *thread, takt_need need)
{
    struct visit visit = visit_begin_afresh(thread);
    if (need == TAKT_NON_CRITICAL)
        thread_swap_region(visit.thread, REGION_USUAL_PRIORITY);
    return visit;
}

static takt_status end_allocating(struct visit visit, gc_ref object, takt_object **handle)
{
    *handle = handle_new(visit.thread, object);
    takt_status status = visit_end(visit);
    return status == TAKT_OK && !object ? TAKT_DENIED : status;
}

takt_status takt_new_string(takt_thread *thread, const char *text, takt_need need,
                            takt_object **string)
{
    struct visit visit = begin_allocating(thread, need);
    gc_ref made = text ? string_new(visit.thread, text) : throw_null_pointer(visit.thread);
    return end_allocating(visit, made, string);
}

takt_status takt_new_array(takt_thread *thread, char type, int32_t length, takt_need need,
                           takt_object **array)
{
    struct visit visit = begin_allocating(thread, need);
    gc_ref made = type && strchr("ZBCSIJFD", type)
                      ? primitive_array_new(visit.thread, type, length)
                      : throw_new(visit.thread, BAD_ARGUMENT, "'%c' is no primitive type", type);
    return end_allocating(visit, made, array);
}

/* Any array will do if `type` is NULL. */
static gc_ref array_of(struct thread *thread, takt_object *handle, const char *type)
{
    gc_ref array = handle_object(thread, handle);
    if (!array)
        return throw_null_pointer(thread);
    const struct class *cls = class_of(thread, array);
    if (!cls->element)
        return throw_new(thread, BAD_ARGUMENT, "a %s is no array", java_name(cls).text);
    if (type && (!*type || cls->element->primitive != *type))
        return throw_new(thread, BAD_ARGUMENT, "a %s is no array of the primitive type '%c'",
                         java_name(cls).text, *type);
    return array;
}

takt_status takt_array_length(takt_thread *thread, takt_object *array, int32_t *length)
{
    struct visit visit = visit_begin_afresh(thread);
    gc_ref object = array_of(visit.thread, array, NULL);
    *length = object ? (int32_t)array_length(visit.thread, object) : 0;
    return visit_end(visit);
}

/* One of `to` and `from` is NULL, and stands for the array. */
static void copy(struct thread *thread, gc_ref array, int32_t start, int32_t count, uint8_t *to,
                 const uint8_t *from)
{
    uint32_t length = array_length(thread, array);
    if (start < 0 || count < 0 || (int64_t)start + count > length) {
        throw_new(thread, "java/lang/ArrayIndexOutOfBoundsException",
                  "%d elements from index %d are out of bounds for length %u", count, start,
                  length);
        return;
    }
    uint32_t shift = class_of(thread, array)->layout.element_shift;
    for (size_t done = 0; done < (size_t)count; done += ELEMENTS_PER_PIECE) {
        size_t left = (size_t)count - done, at = ((size_t)start + done) << shift;
        size_t bytes = (left < ELEMENTS_PER_PIECE ? left : ELEMENTS_PER_PIECE) << shift;
        if (to)
            memcpy(to + (done << shift), (const uint8_t *)array_elements(thread, array) + at,
                   bytes);
        else if (from)
            memcpy((uint8_t *)array_writable(thread, array) + at, from + (done << shift), bytes);
        thread_poll(thread);
    }
}

takt_status takt_read_array(takt_thread *thread, takt_object *array, char type, int32_t start,
                            int32_t count, void *elements)
{
    struct visit visit = visit_begin_afresh(thread);
    gc_ref object = array_of(visit.thread, array, &type);
    if (object)
        copy(visit.thread, object, start, count, elements, NULL);
    return visit_end(visit);
}

takt_status takt_write_array(takt_thread *thread, takt_object *array, char type, int32_t start,
                             int32_t count, const void *elements)
{
    struct visit visit = visit_begin_afresh(thread);
    gc_ref object = array_of(visit.thread, array, &type);
    if (object)
        copy(visit.thread, object, start, count, NULL, elements);
    return visit_end(visit);
}
