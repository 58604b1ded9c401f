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

$(BUILD)/tests/fuzz/report: $(PAGE_OBJECT)

.PHONY: lint-javascript
lint-installed: lint-javascript
lint-javascript: $(BUILD)/lint/page.tsc

$(BUILD)/lint/page.tsc: $(wildcard $(PAGE_FOLDER)/*.js)
	$(call say,LINT,$(PAGE_FOLDER))
	mkdir -p $(@D)
	tsc --noEmit --allowJs --checkJs --strict --noUnusedLocals --noUnusedParameters \
	    --target es2022 --lib es2022,dom,dom.iterable --typeRoots $(PAGE_FOLDER) --skipLibCheck $^
	! LC_ALL=C.UTF-8 grep -nE '^.{101,}' $^
	touch $@
