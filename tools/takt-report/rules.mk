PAGE_FOLDER := tools/takt-report/page
PAGE_TEMPLATE := $(BUILD)/obj/tools/takt-report/template.html
PAGE_OBJECT := $(BUILD)/obj/tools/takt-report/template.o

$(PAGE_TEMPLATE): tools/takt-report/inline.awk $(wildcard $(PAGE_FOLDER)/*)
	mkdir -p $(@D)
	awk -v folder=$(PAGE_FOLDER) -f $< $(PAGE_FOLDER)/page.html >$@

$(PAGE_OBJECT): $(PAGE_TEMPLATE)
$(PAGE_OBJECT): FILE_CFLAGS = -DTEMPLATE_FILE='"$(PAGE_TEMPLATE)"'
$(BUILD)/takt-report: $(PAGE_OBJECT)

# These see every byte of a trace twice, so they are compiled for speed.
$(call objects_of,$(addprefix tools/takt-report/,scanner.c trace_file.c)): FILE_CFLAGS =
