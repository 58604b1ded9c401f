# make test-sanitize   both of these; FORM=short runs a part of each
# make test-address    the tests under AddressSanitizer and UndefinedBehaviorSanitizer
# make test-threads    tests/programs/races under ThreadSanitizer

# -Og keeps more accesses for the sanitizers to see than -O1, and compiles sooner.
SANITIZED_CFLAGS := -Og -g1
ADDRESS_CFLAGS := -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
THREADS_CFLAGS := -fsanitize=thread

# $(call sanitized_make,FOLDER,FLAGS). The class library is the ordinary build's.
sanitized_make = $(MAKE) BUILD=$(BUILD)/$(1) LIBRARY=$(LIBRARY) CFLAGS='$(2) $(SANITIZED_CFLAGS)'
ADDRESS_UNIT_TESTS := $(patsubst $(BUILD)/%,$(BUILD)/address/%,$(UNIT_TESTS))

.PHONY: test-sanitize test-address test-threads test-address-installed test-threads-installed \
        sanitized-builds address-build threads-build

test-sanitize:
	+$(call run_each,"$(MAKE) test-address" "$(MAKE) test-threads")

test-address:
	+$(call install_then_make,build test,test-address-installed)

test-threads:
	+$(call install_then_make,build,test-threads-installed)

sanitized-builds: address-build threads-build

address-build: $(LIBRARY)/library.bin $(BUILD)/takt-api.jar
	+$(call sanitized_make,address,$(ADDRESS_CFLAGS)) $(BUILD)/address/takt

threads-build: $(LIBRARY)/library.bin $(BUILD)/takt-api.jar
	+$(call sanitized_make,threads,$(THREADS_CFLAGS)) $(BUILD)/threads/takt

test-address-installed: address-build $(RANDOM_TOOLS)/Generate.class
ifneq ($(FORM),short)
	cp $(BUILD)/takt-api.jar $(BUILD)/address/
	+$(call sanitized_make,address,$(ADDRESS_CFLAGS)) -o $(BUILD)/address/takt-api.jar \
	    $(patsubst $(BUILD)/%,$(BUILD)/address/%,$(TOOLS)) $(ADDRESS_UNIT_TESTS)
endif
	BUILD=$(BUILD) tests/sanitize/address.sh $(FORM)

test-threads-installed: threads-build
	BUILD=$(BUILD) tests/sanitize/races.sh $(FORM)
