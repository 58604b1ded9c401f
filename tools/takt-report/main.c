#include "tools/takt-report/allocate.h"
#include "tools/takt-report/page.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_TRACES = 2 };

static const char usage[] =
    "usage: takt-report TRACE [SECOND-TRACE] -o PAGE\n"
    "\n"
    "Turns a trace from takt --trace=FILE into one HTML page that works offline: a verdict, what\n"
    "to change, a timeline, and the cause of each missed deadline. Two traces are set side by\n"
    "side. A trace may be gzipped, or cut short. A - stands for standard input or output.\n"
    "Exit status: 0 if the page was written, 2 after a wrong call or if it could not be.\n";

struct call {
    const char *traces[MOST_TRACES];
    size_t trace_count;
    const char *page;
};

static _Noreturn void wrong_call(const char *cause, const char *word)
{
    fprintf(stderr, "takt-report: %s%s\n%s", cause, word, usage);
    exit(EXIT_BAD_INPUT);
}

static bool complain(const char *action, const char *path, const char *cause)
{
    fprintf(stderr, "takt-report: cannot %s %s: %s\n", action, path, cause);
    return false;
}

static bool is_standard_stream(const char *path)
{
    return strcmp(path, "-") == 0;
}

static struct call read_call(int count, char **words)
{
    static const char long_output[] = "--output=";
    struct call call = {0};
    for (int i = 1; i < count; i++) {
        const char *word = words[i];
        if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            fputs(usage, stdout);
            exit(EXIT_SUCCESS);
        }
        if (strcmp(word, "-o") == 0 || strcmp(word, "--output") == 0) {
            if (++i == count)
                wrong_call("a file must follow ", word);
            call.page = words[i];
        } else if (strncmp(word, long_output, strlen(long_output)) == 0) {
            call.page = word + strlen(long_output);
        } else if (word[0] == '-' && !is_standard_stream(word)) {
            wrong_call("unknown option ", word);
        } else if (call.trace_count == MOST_TRACES) {
            wrong_call("a page holds two traces at most, and this is a third: ", word);
        } else {
            call.traces[call.trace_count++] = word;
        }
    }
    if (call.trace_count == 0)
        wrong_call("no trace is named", "");
    if (!call.page)
        wrong_call("name the page with -o, as in -o report.html", "");
    return call;
}

static bool is_same_file(int descriptor, const char *path)
{
    struct stat a, b;
    return fstat(descriptor, &a) == 0 && stat(path, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool read_trace(struct summary *summary, const char *path, const char *page)
{
    int descriptor = is_standard_stream(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY);
    if (descriptor < 0)
        return complain("read", path, strerror(errno));
    if (is_same_file(descriptor, page)) {
        close(descriptor);
        return complain("write", page, "it is the trace itself");
    }
    if (!summary_read(summary, descriptor))
        return complain("read", path, summary->trace.problem);
    for (uint32_t i = 0; i < summary->warning_count; i++)
        fprintf(stderr, "takt-report: warning: %s: %s\n", path, summary->warnings[i]);
    return true;
}

static bool write_page(const char *path, struct summary *const *summaries, size_t count)
{
    FILE *stream = is_standard_stream(path) ? stdout : fopen(path, "w");
    if (!stream)
        return complain("write", path, strerror(errno));
    page_write(stream, summaries, count);
    bool failed = ferror(stream) != 0;
    return (fclose(stream) == 0 && !failed) || complain("write", path, strerror(errno));
}

static const char *file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Folders appear only where they alone tell two traces apart. */
static const char *title_of(const struct call *call, const char *path)
{
    if (is_standard_stream(path))
        return "standard input";
    bool alike = call->trace_count == 2 &&
                 strcmp(file_name(call->traces[0]), file_name(call->traces[1])) == 0;
    return alike ? path : file_name(path);
}

int main(int count, char **words)
{
    struct call call = read_call(count, words);
    struct summary *summaries[MOST_TRACES];
    bool good = true;
    for (size_t i = 0; i < call.trace_count; i++) {
        summaries[i] = summary_create(title_of(&call, call.traces[i]));
        good = good && read_trace(summaries[i], call.traces[i], call.page);
    }
    good = good && write_page(call.page, summaries, call.trace_count);
    for (size_t i = 0; i < call.trace_count; i++)
        summary_destroy(summaries[i]);
    return good ? EXIT_SUCCESS : EXIT_BAD_INPUT;
}
