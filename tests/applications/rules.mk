# The sample of several applications, and what the tests of takt.h and of the command line run.

DEVICE := $(BUILD)/samples/applications
TENANTS := $(BUILD)/tests/applications

$(DEVICE)/Device.class: $(wildcard samples/applications/*.java) $(BUILD)/takt-api.jar
$(TENANTS)/Tenant.class: $(wildcard tests/applications/*.java) $(BUILD)/takt-api.jar
$(DEVICE)/Device.class $(TENANTS)/Tenant.class:
	$(call say,JAVAC,$(<D))
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $(filter %.java,$^)

.PHONY: demo-applications
demo-applications: $(BUILD)/takt $(DEVICE)/Device.class
	$(BUILD)/takt --clock=virtual -cp $(DEVICE) Device

.PHONY: test-restarts
test-restarts: $(BUILD)/takt $(BUILD)/takt-api.jar
	BUILD=$(BUILD) TIMEOUT=600 TAKT_OPTIONS=-Drestarts=1000 \
	    tests/run-programs.sh applications/Restarts
	cat $(BUILD)/programs/applications/Restarts.takt0.out

$(BUILD)/tests/unit/applications_test: | $(TENANTS)/Tenant.class

$(BUILD)/lint/tests/applications/%.ok: TAKT_CFLAGS += $(JNI_INCLUDES)
$(BUILD)/lint/tests/applications/%.ok: TIDY_FLAGS += $(JNI_INCLUDES)
