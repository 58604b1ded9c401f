# Installing and packaging; see docs/installing.md.

VERSION := $(shell sed -n 's/^.define TAKT_VERSION "\(.*\)"/\1/p' vm/include/takt.h)
SONAME := libtakt.so.$(firstword $(subst ., ,$(VERSION)))

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
STRIP ?= strip

MANUALS := $(patsubst $(BUILD)/%,$(BUILD)/man/%.1,$(TOOLS)) $(BUILD)/man/takt.3
INSTALLABLE := all $(MANUALS) $(BUILD)/samples/ball-and-beam/BallAndBeam.class

SUMMARY_takt := run a Java program on a real-time virtual machine
SUMMARY_takt-check := verify class files, and find what takt's library lacks for them
SUMMARY_takt-pack := pack the classes that a program can reach into a C array
SUMMARY_takt-plan := work out the heap, processor time and options that periodic tasks need
SUMMARY_takt-report := turn a trace into a page that explains missed deadlines
SUMMARY_takt-sweep := run a program with each of its non-critical allocations denied in turn

# A cross build gives EMULATOR=qemu-arm, say, since a page comes from its program's --help.
$(BUILD)/man/%.1: $(BUILD)/% tools/install/manual.awk
	$(call say,MAN,$@)
	mkdir -p $(@D)
	$(EMULATOR) $< --help >$@.help
	awk -v name=$* -v version=$(VERSION) -v others='$(notdir $(TOOLS))' \
	    -v summary="$(or $(SUMMARY_$*),a companion of takt)" -f tools/install/manual.awk $@.help >$@

$(BUILD)/man/takt.3: vm/include/takt.h tools/install/takt.3.in
	$(call say,MAN,$@)
	mkdir -p $(@D)
	sed 's/\\/\\e/g; s/-/\\-/g; s/^/\\\&/' $< >$@.header
	sed -e 's/@VERSION@/$(VERSION)/' -e '/^@HEADER@$$/{r $@.header' -e 'd;}' \
	    tools/install/takt.3.in >$@

.PHONY: install install-strip uninstall dist deb deb-installed

# Through the environment, so that a folder's name needs no quoting.
INSTALLERS := install install-strip uninstall deb-installed
$(foreach name,PREFIX LIBDIR DESTDIR BUILD VERSION SONAME TAKT_LIBS, \
    $(eval $(INSTALLERS): export INSTALL_$(name) = $$($(name))))
$(INSTALLERS): export INSTALL_TOOLS = $(notdir $(TOOLS))
install-strip deb-installed: export INSTALL_STRIP = $(STRIP)

install install-strip: $(INSTALLABLE)
	tools/install/files.sh install

uninstall:
	tools/install/files.sh uninstall

dist:
	git rev-parse --verify --quiet HEAD:./Makefile >/dev/null || \
	    { echo 'make dist archives the last commit, so it needs a git checkout' >&2; exit 1; }
	git diff --quiet HEAD || echo 'Changes that are not committed are left out.' >&2
	$(call say,DIST,$(BUILD)/takt-$(VERSION).tar.gz)
	mkdir -p $(BUILD)
	git archive --prefix=takt-$(VERSION)/ -o $(BUILD)/takt-$(VERSION).tar.gz HEAD

deb:
	+$(call install_then_make,build deb,deb-installed)

deb-installed: $(INSTALLABLE)
	tools/install/deb.sh
