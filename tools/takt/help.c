#include "tools/takt/help.h"

enum { HELP_COLUMN = 26 };

void print_choices(FILE *out, const struct option *option)
{
    for (size_t i = 0; option->choice(i); i++)
        fprintf(out, "%s%s", i > 0 ? ", " : "", option->choice(i));
}

static void print_option(FILE *out, const struct option *option)
{
    static const char *const joints[] = {
        [FLAG] = "", [JOINED] = "", [ASSIGNED] = "=", [SEPARATE] = " "};
    int32_t width = 0;
    for (size_t i = 0; i < MOST_SPELLINGS && option->spellings[i]; i++)
        width += fprintf(out, "%s%s", i > 0 ? ", " : "  ", option->spellings[i]);
    width +=
        fprintf(out, "%s%s", joints[option->form], option->placeholder ? option->placeholder : "");
    if (width >= HELP_COLUMN) {
        fputc('\n', out);
        width = 0;
    }
    fprintf(out, "%*s%s", HELP_COLUMN - width, "", option->help);
    if (option->choice) {
        fputs(": ", out);
        print_choices(out, option);
    }
    fputc('\n', out);
}

void print_help(FILE *out)
{
    fputs("Usage: takt [options] MainClass [arguments]\n"
          "       takt [options] path/Main.class [arguments]\n"
          "       takt [options] -jar app.jar [arguments]\n"
          "       takt [options] --applications=FILE\n\n"
          "Options:\n",
          out);
    for (const struct option *option = option_table; option < option_table_end; option++)
        print_option(out, option);
    fprintf(out, "  %-*sread more options from a file\n\n", HELP_COLUMN - 2, "@FILE");
    fputs("Sizes take k, m or g. Times take ns, us, ms or s.\n", out);
}
