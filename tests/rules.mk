UNIT_SOURCES := $(wildcard tests/unit/*.c tests/unit/support/*.c)
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
UNIT_SUPPORT := $(call objects_of,$(filter-out %_test.c,$(UNIT_SOURCES)))

# An archive, so that a suite links only the support code that it uses.
$(BUILD)/obj/tests/support.a: $(UNIT_SUPPORT)
	mkdir -p $(@D)
	rm -f $@
	$(AR) qcs $@ $^

$(UNIT_TESTS): PROGRAM_LIBS = $(shell pkg-config --libs check)
$(UNIT_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(BUILD)/obj/tests/support.a $(INTERNALS)
	$(link)

# $(call run_each,COMMANDS) runs them all, and fails at the end if any did.
run_each = status=0; for each in $(1); do $$each || status=1; done; exit $$status

.PHONY: test test-installed test-unit test-programs test-cli bench bench-installed size size-installed
test:
	+$(call install_then_make,build test,test-installed)

# The kinds run one after another, so that their output does not mix. Other rules.mk files add some.
TEST_KINDS += unit programs pairs cli
test-installed: all $(UNIT_TESTS)
	+$(call run_each,$(foreach kind,$(TEST_KINDS),"$(MAKE) test-$(kind)"))
	echo "All tests passed."

test-unit: $(UNIT_TESTS)
	export BUILD=$(BUILD); $(call run_each,$(UNIT_TESTS))

test-programs: all
	BUILD=$(BUILD) tests/run-programs.sh

.PHONY: test-pairs test-matrix
test-pairs: all
	BUILD=$(BUILD) tests/run-matrix.sh --quick

test-matrix: all
	BUILD=$(BUILD) tests/run-matrix.sh $(ONLY)

test-cli: all
	export BUILD=$(BUILD); $(call run_each,$(wildcard tests/cli/*.sh))

.PHONY: bench-latency bench-latency-installed bench-pauses bench-pauses-installed
bench-latency bench-pauses:
	+$(call install_then_make,build latency,$@-installed)

bench-latency-installed: $(BUILD)/takt
	BUILD=$(BUILD) tests/bench/latency/pulse.sh $(ONLY)

bench-pauses-installed: $(BUILD)/takt
	BUILD=$(BUILD) tests/bench/latency/pauses.sh $(ONLY)

bench:
	+$(call install_then_make,build bench,bench-installed)

bench-installed: $(BUILD)/takt
	BUILD=$(BUILD) tests/bench/run.sh $(ONLY)

size:
	+$(call install_then_make,build bench size,size-installed)

size-installed: $(BUILD)/takt $(BUILD)/takt-api.jar $(BUILD)/size/repeat
	BUILD=$(BUILD) tests/size/run.sh

$(BUILD)/size/repeat: $(BUILD)/obj/tests/size/repeat.o
	mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $< -o $@
