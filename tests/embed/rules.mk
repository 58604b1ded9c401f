# What the C tests of takt.h run: tests/embed's classes, as files and as a packed image.

GUEST := $(BUILD)/tests/embed

$(GUEST)/guest.bin: $(wildcard tests/embed/*.java) $(BUILD)/takt-api.jar $(BUILD)/takt-pack
	$(call say,PACK,$@)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(GUEST) $(filter %.java,$^)
	$(BUILD)/takt-pack -cp $(GUEST) Greeter -o $@

$(filter $(BUILD)/tests/unit/embed_%,$(UNIT_TESTS)): | $(GUEST)/guest.bin
