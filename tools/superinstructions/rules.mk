# `make superinstructions` counts the steps that the benchmarks and the library's tests run, and
# writes vm/interp/superinstructions.h anew.

SUPERINSTRUCTION_COUNT := 220

.PHONY: superinstructions
superinstructions: $(BUILD)/takt-api.jar $(LIBRARY)/classes.stamp
	+$(MAKE) BUILD=$(BUILD)/profile CFLAGS="-DTAKT_PROFILE -O1" LIBRARY_CLASSES=$(LIBRARY)/classes \
	    $(BUILD)/profile/takt
	tools/superinstructions/profile.sh $(BUILD)
	$(JAVA) tools/superinstructions/Choose.java $(SUPERINSTRUCTION_COUNT) $(BUILD)/profile/counts/* \
	    >$(BUILD)/profile/superinstructions.h
	cp $(BUILD)/profile/superinstructions.h vm/interp/superinstructions.h
