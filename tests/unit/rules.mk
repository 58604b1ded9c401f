# The collectors' suite with every pair under stress too, which `make test` has no time for.
.PHONY: test-gc
test-gc: $(BUILD)/tests/unit/gc_test
	$< --full

test-matrix: test-gc
