/* The natives of takt.internal.FileCalls for paths and folders. They return errors as files.c does.
 */
#include "vm/native/paths.h"

struct open_folder {
    struct vm_resource resource;
    struct port_folder *folder;
};

static slot path_status(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    struct port_file_status status = {0};
    thread_block(thread);
    int32_t result = port_path_status(path.text, slot_int(args[1]), &status);
    thread_resume(thread);
    memcpy(array_writable(thread, slot_ref(args[2])), &status, sizeof status);
    return int_slot(result);
}

static slot path_space(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    struct port_space space = {0};
    thread_block(thread);
    int32_t result = port_path_space(path.text, &space);
    thread_resume(thread);
    memcpy(array_writable(thread, slot_ref(args[1])), &space, sizeof space);
    return int_slot(result);
}

static slot path_set_times(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    struct port_file_status status;
    memcpy(&status, array_elements(thread, slot_ref(args[2])), sizeof status);
    thread_block(thread);
    return resume_with_int(thread, port_path_set_times(path.text, slot_int(args[1]), &status));
}

static slot path_set_owner(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    bool follow = slot_int(args[1]);
    int32_t user = slot_int(args[2]);
    int32_t group = slot_int(args[3]);
    thread_block(thread);
    return resume_with_int(thread, port_path_set_owner(path.text, follow, user, group));
}

static slot with_path_and_bits(struct thread *thread, const slot *args,
                               int32_t (*call)(const char *path, uint32_t bits))
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    thread_block(thread);
    return resume_with_int(thread, call(path.text, (uint32_t)args[1]));
}

static slot path_access(struct thread *thread, const slot *args)
{
    return with_path_and_bits(thread, args, port_path_access);
}

static slot path_set_permissions(struct thread *thread, const slot *args)
{
    return with_path_and_bits(thread, args, port_path_set_permissions);
}

static slot folder_create(struct thread *thread, const slot *args)
{
    return with_path_and_bits(thread, args, port_folder_create);
}

static slot path_remove(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    thread_block(thread);
    return resume_with_int(thread, port_path_remove(path.text));
}

static slot path_rename(struct thread *thread, const slot *args)
{
    struct path from;
    struct path to;
    if (!path_from(thread, args[0], &from) || !path_from(thread, args[1], &to))
        return int_slot(NAME_TOO_LONG);
    thread_block(thread);
    return resume_with_int(thread, port_path_rename(from.text, to.text));
}

static slot path_link(struct thread *thread, const slot *args)
{
    struct path target;
    struct path path;
    if (!path_from(thread, args[0], &target) || !path_from(thread, args[1], &path))
        return int_slot(NAME_TOO_LONG);
    thread_block(thread);
    return resume_with_int(thread, port_path_link(target.text, path.text, slot_int(args[2])));
}

/* A text result goes into element 0 of a String[], which leaves the return value for errors. */
static slot store_text(struct thread *thread, slot array, const char *text)
{
    gc_ref string = text ? string_new(thread, text) : 0;
    array_set_ref(thread, slot_ref(array), 0, string);
    return int_slot(0);
}

static slot with_path_to_text(struct thread *thread, const slot *args,
                              int32_t (*call)(const char *path, char *text))
{
    struct path path;
    struct path found;
    if (!path_from(thread, args[0], &path))
        return int_slot(NAME_TOO_LONG);
    thread_block(thread);
    int32_t result = call(path.text, found.text);
    thread_resume(thread);
    return result < 0 ? int_slot(result) : store_text(thread, args[1], found.text);
}

static slot path_read_link(struct thread *thread, const slot *args)
{
    return with_path_to_text(thread, args, port_path_read_link);
}

static slot path_resolve(struct thread *thread, const slot *args)
{
    return with_path_to_text(thread, args, port_path_resolve);
}

static void release_folder(struct takt_vm *vm, struct vm_resource *resource)
{
    port_folder_close(((struct open_folder *)resource)->folder);
    vm_free(vm, resource);
}

static slot folder_open(struct thread *thread, const slot *args)
{
    struct path path;
    if (!path_from(thread, args[0], &path))
        return long_slot(NAME_TOO_LONG);
    struct open_folder *opened = vm_alloc(thread->vm, sizeof *opened);
    if (!opened)
        return throw_no_memory(thread);
    *opened = (struct open_folder){.resource.release = release_folder};
    thread_block(thread);
    int32_t result = port_folder_open(path.text, &opened->folder);
    if (result < 0) {
        vm_free(thread->vm, opened);
        return resume_with_long(thread, result);
    }
    opened->resource.owner = thread->application;
    vm_resource_add(thread->vm, &opened->resource);
    thread_resume(thread);
    return handle_slot(opened);
}

static slot folder_next(struct thread *thread, const slot *args)
{
    struct open_folder *opened = slot_handle(args[0]);
    const char *name = NULL;
    thread_block(thread);
    int32_t result = port_folder_next(opened->folder, &name);
    thread_resume(thread);
    return result < 0 ? int_slot(result) : store_text(thread, args[1], name);
}

static slot folder_close(struct thread *thread, const slot *args)
{
    struct open_folder *opened = slot_handle(args[0]);
    vm_resource_remove(thread->vm, &opened->resource);
    release_folder(thread->vm, &opened->resource);
    return 0;
}

const struct native path_natives[] = {
    {FILE_CALLS, "status", NULL, path_status},
    {FILE_CALLS, "space", NULL, path_space},
    {FILE_CALLS, "access", NULL, path_access},
    {FILE_CALLS, "setPermissions", NULL, path_set_permissions},
    {FILE_CALLS, "setOwner", NULL, path_set_owner},
    {FILE_CALLS, "setTimes", NULL, path_set_times},
    {FILE_CALLS, "remove", NULL, path_remove},
    {FILE_CALLS, "rename", NULL, path_rename},
    {FILE_CALLS, "link", NULL, path_link},
    {FILE_CALLS, "readLink", NULL, path_read_link},
    {FILE_CALLS, "resolve", NULL, path_resolve},
    {FILE_CALLS, "createFolder", NULL, folder_create},
    {FILE_CALLS, "openFolder", NULL, folder_open},
    {FILE_CALLS, "nextName", NULL, folder_next},
    {FILE_CALLS, "closeFolder", NULL, folder_close},
    {0},
};
