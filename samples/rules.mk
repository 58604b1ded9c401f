SAMPLE := $(BUILD)/samples/ball-and-beam

$(SAMPLE)/BallAndBeam.class: $(wildcard samples/ball-and-beam/*.java)
	$(call say,JAVAC,samples/ball-and-beam)
	$(JAVAC) -d $(@D) $^

.PHONY: demo demo-installed
demo:
	+$(call install_then_make,build,demo-installed)

demo-installed: $(BUILD)/takt $(BUILD)/takt-report $(SAMPLE)/BallAndBeam.class
	samples/ball-and-beam/demo.sh $(BUILD)/takt $(SAMPLE) $(BUILD)/demo
