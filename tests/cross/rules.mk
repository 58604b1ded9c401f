# Builds for other processors, and tests under qemu-user. CROSS=arm-linux-gnueabihf picks one.

CROSS ?= arm-linux-gnueabihf aarch64-linux-gnu
CROSS_SUITES := $(addprefix tests/unit/,gc_test progress_test treadmill_test)
CROSS_AREAS ?= lang memory
CROSS_GOALS := $(addprefix test-cross-for-,$(CROSS))

.PHONY: test-cross test-cross-installed $(CROSS_GOALS)
test-cross:
	+$(call install_then_make,build test cross,test-cross-installed)

test-cross-installed: $(if $(LIBRARY_CLASSES),,$(LIBRARY)/classes.stamp) $(BUILD)/takt-api.jar
	+$(call run_each,$(foreach goal,$(CROSS_GOALS),"$(MAKE) $(goal)"))
	echo "All cross tests passed."

$(CROSS_GOALS): test-cross-for-%:
	$(MAKE) BUILD=$(BUILD)/cross/$* CC=$*-gcc LD=$*-ld AR=$*-ar OBJCOPY=$*-objcopy \
	    CFLAGS='$(CFLAGS) -Werror' LIBRARY_CLASSES=$(or $(LIBRARY_CLASSES),$(LIBRARY)/classes) \
	    $(addprefix $(BUILD)/cross/$*/,takt libtakt.a libtakt.so $(CROSS_SUITES))
	BUILD=$(BUILD) SUITES='$(CROSS_SUITES)' tests/cross/run.sh $* $(CROSS_AREAS)
