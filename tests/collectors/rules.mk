# make compare-collectors   prints the figures of docs/collectors.md

COMPARISON := $(BUILD)/collectors
COMPARED := mark-compact treadmill copying
# The program runs above the collector, which so starts only when it is asked to.
COMPARE = $(BUILD)/takt -Xmx4m --clock=virtual --gc-priority=0 -cp $(COMPARISON)

$(COMPARISON)/Compare.class: tests/collectors/Compare.java $(BUILD)/takt-api.jar
	$(call say,JAVAC,tests/collectors)
	$(JAVAC) -cp $(BUILD)/takt-api.jar -d $(@D) $<

.PHONY: compare-collectors
compare-collectors: $(BUILD)/takt $(COMPARISON)/Compare.class
	printf '%-14s' '' $(COMPARED) && echo
	for figure in small-objects large-objects dense-cycle sparse-cycle dead-cycle; do \
	    printf '%-14s' $$figure; \
	    for collector in $(COMPARED); do \
	        value=$$($(COMPARE) --gc=$$collector Compare $$figure) || exit; \
	        printf '%-14s' $$value; \
	    done; \
	    echo; \
	done
