/* Raising Java exceptions from C.
 *
 * A function that takes a thread and fails leaves an exception in thread->exception and returns
 * false, NULL or 0. Exceptions that the VM raises are critical allocations, also inside a region.
 */
#ifndef VM_RUNTIME_EXCEPTION_H
#define VM_RUNTIME_EXCEPTION_H

#include "vm/support/fault.h"
#include "vm/thread/thread.h"

/* All of these return false. A class name is one of the library's, such as "java/io/IOException".
 * A NULL format means no message. */
PRINTF_LIKE(3, 4)
bool throw_new(struct thread *thread, const char *class_name, const char *format, ...);
/* The pending exception becomes the cause of the new one. */
PRINTF_LIKE(3, 4)
bool throw_wrapped(struct thread *thread, const char *class_name, const char *format, ...);
bool throw_fault(struct thread *thread, const struct fault *fault);
bool throw_null_pointer(struct thread *thread);
bool throw_bad_index(struct thread *thread, int32_t index, uint32_t length);
bool throw_stack_overflow(struct thread *thread);
/* For memory outside the Java heap. */
bool throw_no_memory(struct thread *thread);
bool throw_heap_full(struct thread *thread);
/* The area that it allocates in is full; and there is no room for a new one. */
bool throw_area_full(struct thread *thread);
bool throw_no_area(struct thread *thread, const char *purpose);
/* Unwinds a thread of an application that has halted. No handler catches it. */
bool throw_halt(struct thread *thread);

#define HEAP_FULL_MESSAGE "Java heap space"
#define AREA_FULL_MESSAGE "the memory area is full"
#define ILLEGAL_ASSIGNMENT "javax/realtime/IllegalAssignmentError"
#define MEMORY_ACCESS "javax/realtime/MemoryAccessError"

/* Makes one, kept, without throwing it. `text` may be NULL, and `cause` null. */
gc_ref exception_new(struct thread *thread, const char *class_name, const char *text, gc_ref cause);

/* Whether the pending exception is an instance of the library's class with this name. */
bool exception_is(struct thread *thread, const char *class_name);

/* Marks a throwable as one that is thrown many times, and so must never change. */
void exception_share(struct thread *thread, gc_ref throwable);

#endif
