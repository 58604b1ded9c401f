# make soak         both of these
# make soak-week    HOURS of ball-and-beam on the virtual clock, under each collector
# make soak-churn   DURATION seconds of several busy threads, under each collector

SOAK_CLASSES := $(BUILD)/soak/classes
SOAK_SOURCES := $(wildcard tests/soak/*.java) \
                $(addprefix samples/ball-and-beam/,Beam.java ControlLaw.java)

$(SOAK_CLASSES)/Week.class: $(SOAK_SOURCES) $(BUILD)/takt-api.jar
	$(call say,JAVAC,tests/soak)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $(SOAK_SOURCES)

.PHONY: soak soak-week soak-churn soak-week-installed soak-churn-installed
soak:
	+$(call run_each,"$(MAKE) soak-week" "$(MAKE) soak-churn")

soak-week soak-churn:
	+$(call install_then_make,build soak,$@-installed)

soak-week-installed: $(BUILD)/takt $(SOAK_CLASSES)/Week.class
	BUILD=$(BUILD) tests/soak/run.sh week $(or $(HOURS),168)

soak-churn-installed: $(BUILD)/takt $(SOAK_CLASSES)/Week.class
	BUILD=$(BUILD) tests/soak/run.sh churn $(or $(DURATION),600)

test-installed test-cli: $(SOAK_CLASSES)/Week.class

$(LINT)/tests/soak.javac: FOLDER_FILES = $(SOAK_SOURCES)
