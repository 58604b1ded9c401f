# make test-plans   plans random task sets and runs those that takt-plan accepts; SEEDS=N sets how
#                   many for each collector and scheduler. tests/cli/plans.sh is the short form.

PLANNED_PROGRAM := $(BUILD)/plan/classes/Planned.class

$(PLANNED_PROGRAM): $(wildcard tests/plan/*.java) $(BUILD)/takt-api.jar
	$(call say,JAVAC,tests/plan)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $(filter %.java,$^)

.PHONY: test-plans test-plans-installed
test-plans:
	+$(call install_then_make,build test,test-plans-installed)

test-plans-installed: $(BUILD)/takt $(BUILD)/takt-plan $(PLANNED_PROGRAM)
	BUILD=$(BUILD) tests/plan/run.sh 1 $(or $(SEEDS),50)

test-installed test-cli: $(PLANNED_PROGRAM)

# The unit suite calls the planner's parts.
$(BUILD)/tests/unit/plan_test: \
    $(call objects_of,$(filter-out %/main.c,$(wildcard tools/takt-plan/*.c)))
