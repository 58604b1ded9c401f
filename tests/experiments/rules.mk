# make experiments   repeats the experiments of Robertz and of El Desokey et al.;
#                    tests/cli/experiments.sh asserts their outcomes

EXPERIMENTS := $(BUILD)/experiments
EXPERIMENT_SOURCES := $(wildcard tests/experiments/*.java) \
                      $(addprefix samples/ball-and-beam/,Beam.java ControlLaw.java) \
                      $(patsubst %,tests/programs/realtime/support/%.java,Ballast Garbage Task Time)

$(EXPERIMENTS)/classes/Experiment.class: $(EXPERIMENT_SOURCES) $(BUILD)/takt-api.jar
	$(call say,JAVAC,tests/experiments)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $(EXPERIMENT_SOURCES)

.PHONY: experiments experiments-installed
experiments:
	+$(call install_then_make,build test,experiments-installed)

experiments-installed: $(BUILD)/takt $(BUILD)/takt-report $(EXPERIMENTS)/classes/Experiment.class
	tests/experiments/run.sh $(BUILD)/takt $(EXPERIMENTS)/classes $(EXPERIMENTS)

test-installed test-cli: $(EXPERIMENTS)/classes/Experiment.class

$(LINT)/tests/experiments.javac: FOLDER_FILES = $(EXPERIMENT_SOURCES)
