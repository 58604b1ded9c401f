#include "tools/takt/output_file.h"

#include "tools/takt/report.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Noreturn void refuse(const char *path)
{
    quit("cannot write %s: %s", path, strerror(errno));
}

static bool is_open_as(const struct stat *file, int descriptor)
{
    struct stat other;
    return fstat(descriptor, &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}

struct output_file output_file_claim(const char *path)
{
    struct stat facts;
    struct output_file file = {.path = path, .created = stat(path, &facts) != 0};
    file.replaces = !file.created && S_ISREG(facts.st_mode) && !is_open_as(&facts, STDOUT_FILENO) &&
                    !is_open_as(&facts, STDERR_FILENO);
    file.stream = fopen(path, "ae");
    if (!file.stream)
        refuse(path);
    return file;
}

void output_file_abandon(const struct output_file *file)
{
    fclose(file->stream);
    if (file->created)
        remove(file->path);
}

void output_file_begin(const struct output_file *file)
{
    if (file->replaces && ftruncate(fileno(file->stream), 0) != 0)
        refuse(file->path);
}

static bool note_outcome(struct output_file *file, bool succeeded)
{
    if (!succeeded && !file->failed) {
        complain("cannot write %s: %s", file->path, strerror(errno));
        file->failed = true;
    }
    return !file->failed;
}

bool output_file_write(struct output_file *file, const char *text, size_t count, bool at_once)
{
    return note_outcome(file, fwrite(text, 1, count, file->stream) == count &&
                                  (!at_once || fflush(file->stream) == 0));
}

bool output_file_end(struct output_file *file)
{
    return note_outcome(file, fclose(file->stream) == 0);
}
