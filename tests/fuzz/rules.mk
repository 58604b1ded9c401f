# Each tests/fuzz/NAME_fuzz.c is a target; docs/fuzzing.md says how to add one.
FUZZ_NAMES := $(patsubst tests/fuzz/%_fuzz.c,%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZ_PROGRAMS := $(FUZZ_NAMES:%=$(BUILD)/tests/fuzz/%)
FUZZ_SUPPORT := $(call objects_of,tests/fuzz/support/fuzz.c tests/fuzz/support/tool.c)

# libFuzzer brings its own main. Any other build gets one that replays files.
FUZZ_MAIN := $(if $(FUZZER),,$(call objects_of,tests/fuzz/support/replay.c))
FUZZ_WRAPPED := exit malloc calloc realloc free strdup strndup vasprintf fopen fclose
$(FUZZ_PROGRAMS): PROGRAM_LIBS = $(FUZZ_WRAPPED:%=-Wl,--wrap=%) $(FUZZER)

# A target's "// tool: NAME" line links it with tools/NAME, whose main becomes tool_main.
fuzzed_tool = $(shell sed -n 's|^// tool: ||p' tests/fuzz/$(1)_fuzz.c)
tool_parts = $(patsubst %/main.o,%/tool_main.o,$(call objects_of,$(wildcard tools/$(1)/*.c)))
$(foreach name,$(FUZZ_NAMES),$(eval $(BUILD)/tests/fuzz/$(name): \
    $(foreach tool,$(call fuzzed_tool,$(name)),$(call tool_parts,$(tool)))))

$(BUILD)/obj/%/tool_main.o: $(BUILD)/obj/%/main.o
	$(OBJCOPY) --redefine-sym main=tool_main $< $@

$(FUZZ_PROGRAMS): $(BUILD)/tests/fuzz/%: $(BUILD)/obj/tests/fuzz/%_fuzz.o $(FUZZ_SUPPORT) \
                                         $(FUZZ_MAIN) $(INTERNALS)
	$(link)

-include $(wildcard $(BUILD)/obj/tests/fuzz/*.d $(BUILD)/obj/tests/fuzz/support/*.d)

.PHONY: fuzz fuzz-installed fuzz-programs fuzz-replayers
fuzz-replayers: $(FUZZ_PROGRAMS)
test-cli: fuzz-replayers

FUZZ_BUILD := $(BUILD)/fuzz
FUZZ_CFLAGS := -O1 -gline-tables-only -Wno-gnu -DTAKT_SEPARATE_BLOCKS -fno-omit-frame-pointer \
               -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all \
               -fsanitize-coverage-ignorelist=tests/fuzz/unguided.txt

# No input runs, and clang needs many minutes to instrument the interpreter's one function.
ifdef FUZZER
$(BUILD)/obj/vm/interp/interpreter.o: private override CFLAGS += -fno-sanitize=all -Qunused-arguments
endif

fuzz:
	+$(call install_then_make,build test fuzz,fuzz-installed)

fuzz-programs: $(if $(LIBRARY_CLASSES),,$(BUILD)/library/classes.stamp)
	+$(MAKE) BUILD=$(FUZZ_BUILD) CC=clang CFLAGS='$(FUZZ_CFLAGS)' FUZZER=-fsanitize=fuzzer \
	    LIBRARY_CLASSES=$(or $(LIBRARY_CLASSES),$(BUILD)/library/classes) \
	    $(addprefix $(FUZZ_BUILD)/tests/fuzz/,$(or $(ONLY),$(FUZZ_NAMES)))

fuzz-installed: fuzz-programs all
	BUILD=$(BUILD) DURATION=$(DURATION) tests/fuzz/run.sh $(or $(ONLY),$(FUZZ_NAMES))
