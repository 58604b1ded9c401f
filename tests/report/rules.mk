# make bench-report   measures takt-report and its page on a trace of a million events

TROUBLES := $(BUILD)/report/classes/Troubles.class

$(TROUBLES): tests/report/programs/Troubles.java $(BUILD)/takt-api.jar
	$(call say,JAVAC,$<)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $<

test-installed test-cli: $(TROUBLES)

.PHONY: bench-report bench-report-installed
bench-report:
	+$(call install_then_make,build test report,bench-report-installed)

bench-report-installed: $(BUILD)/takt $(BUILD)/takt-report $(TROUBLES)
	BUILD=$(BUILD) tests/report/bench.sh
