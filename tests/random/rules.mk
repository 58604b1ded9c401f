# make test-random   compares takt with OpenJDK on COUNT random programs, from seed SEED on

RANDOM_TOOLS := $(BUILD)/random/tools

$(RANDOM_TOOLS)/Generate.class: $(wildcard tests/random/*/*.java)
	$(call say,JAVAC,tests/random)
	$(JAVAC) -d $(@D) $^

.PHONY: test-random test-random-short
test-random test-random-short: $(BUILD)/takt $(RANDOM_TOOLS)/Generate.class

test-random:
	BUILD=$(BUILD) tests/random/run.sh $(or $(SEED),1000) $(or $(COUNT),2000)

TEST_KINDS += random-short
test-installed: $(RANDOM_TOOLS)/Generate.class
test-random-short:
	BUILD=$(BUILD) tests/random/run.sh 1 8
