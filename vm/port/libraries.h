/* What JNI needs from an operating system. A port that is built without JNI can leave it out. */
#ifndef VM_PORT_LIBRARIES_H
#define VM_PORT_LIBRARIES_H

/* One file always gives one handle. On failure NULL, and *reason is good until the thread's next
 * call of either function. */
void *port_library_open(const char *path, const char **reason);
/* NULL if the library exports no such name. */
void *port_library_find(void *library, const char *name);

/* Only for JNI's FatalError. */
_Noreturn void port_abort(void);

#endif
