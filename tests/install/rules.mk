.PHONY: test-install test-features test-features-installed

test-install:
	tools/setup/install-packages.sh build test deb
	tests/install/from-scratch.sh

test-features:
	+$(call install_then_make,build test,test-features-installed)

# The variables choose among objects and change none, so the whole build's can be used again.
test-features-installed: $(BUILD)/takt
	rm -rf $(BUILD)/least
	mkdir -p $(BUILD)/least
	cp -a $(BUILD)/obj $(BUILD)/least/
	$(MAKE) BUILD=$(BUILD)/least LIBRARY_CLASSES=$(or $(LIBRARY_CLASSES),$(LIBRARY)/classes) \
	    WITH_JNI=no WITH_SOCKETS=no WITH_JARS=no all
	BUILD=$(BUILD) TAKT=$(BUILD)/least/takt tests/install/features.sh

# tests/cli/install.sh installs what is here.
test-cli: $(INSTALLABLE)

$(BUILD)/lint/tests/install/%.ok: TAKT_CFLAGS += -Ivm/include
$(BUILD)/lint/tests/install/%.ok: TIDY_FLAGS += -Ivm/include
