# $(call install_then_make,GROUPS,GOAL) installs the groups of packages.txt. A second make then
# starts afresh, so that it finds the new tools, and uses every processor unless -j was given.
install_then_make = tools/setup/install-packages.sh $(1) && \
    $(MAKE) $(if $(filter -j%,$(MAKEFLAGS)),,-j$$(nproc)) $(2)
