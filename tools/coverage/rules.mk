# make coverage   compares the class library with the JDK's and rewrites docs/library-coverage.md

$(BUILD)/coverage/Coverage.class: $(wildcard tools/coverage/*.java)
	$(call say,JAVAC,tools/coverage)
	$(JAVAC) -d $(@D) $^

.PHONY: coverage
coverage: $(BUILD)/coverage/Coverage.class $(BUILD)/library/classes.stamp
	$(JAVA) -cp $(<D) Coverage $(BUILD)/library/classes docs/library-coverage.md

test-installed test-cli: $(BUILD)/coverage/Coverage.class
