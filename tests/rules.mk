UNIT_SOURCES := $(wildcard tests/unit/*.c tests/unit/support/*.c)
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
UNIT_SUPPORT := $(call objects_of,$(filter-out %_test.c,$(UNIT_SOURCES)))

# An archive, so that a suite links only the support code that it uses.
$(BUILD)/obj/tests/support.a: $(UNIT_SUPPORT)
	mkdir -p $(@D)
	rm -f $@
	$(AR) qcs $@ $^

$(UNIT_TESTS): PROGRAM_LIBS = $(shell pkg-config --libs check)
$(UNIT_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(BUILD)/obj/tests/support.a $(BUILD)/libtakt.a
	$(link)

# $(call run_each,COMMANDS) runs them all, and fails at the end if any did.
run_each = status=0; for each in $(1); do $$each || status=1; done; exit $$status

.PHONY: test test-installed test-unit test-programs test-cli bench bench-installed
test:
	+$(call install_then_make,build test,test-installed)

# The three kinds run one after another, so that their output does not mix.
test-installed: all $(UNIT_TESTS)
	+$(call run_each,$(foreach kind,unit programs cli,"$(MAKE) test-$(kind)"))
	echo "All tests passed."

test-unit: $(UNIT_TESTS)
	export BUILD=$(BUILD); $(call run_each,$(UNIT_TESTS))

test-programs: all
	BUILD=$(BUILD) tests/run-programs.sh

test-cli: all
	export BUILD=$(BUILD); $(call run_each,$(wildcard tests/cli/*.sh))

bench:
	+$(call install_then_make,build bench,bench-installed)

bench-installed: $(BUILD)/takt
	BUILD=$(BUILD) tests/bench/run.sh $(ONLY)
