# Each check leaves a stamp, so a second `make lint` looks only at what has changed.

LINT := $(BUILD)/lint
C_FILES := $(call sources_under,vm gc tools tests $(wildcard samples),*.[ch])
C_HEADERS := $(filter %.h,$(C_FILES))
C_STAMPS := $(patsubst %,$(LINT)/%.ok,$(filter %.c,$(C_FILES)))

# The analyser's own budget for each function is several times this, and takes too long.
TIDY_FLAGS := $(filter -std% -D% -I%,$(TAKT_CFLAGS)) -Ivm/include -fno-caret-diagnostics \
              -Xclang -analyzer-config -Xclang max-nodes=30000

# Outside classlib/, the Java files under one of these folders are compiled together.
JAVA_FILES := $(call sources_under,tools tests $(wildcard samples),*.java)
JAVA_FOLDERS := $(foreach folder,$(filter-out tests/programs,$(wildcard tools/* samples/* tests/* \
                    tests/programs/*)),$(if $(filter $(folder)/%,$(JAVA_FILES)),$(folder)))
JAVA_STAMPS := $(patsubst %,$(LINT)/%.javac,$(JAVA_FOLDERS))
JAVAC_LINT := -Xlint:all,-serial -Werror

.PHONY: lint lint-installed lint-format lint-c lint-java format
lint:
	+$(call install_then_make,build test lint,-k lint-installed)

lint-installed: lint-format lint-java lint-c
	echo "Lint is clean."

lint-format:
	$(call say,FORMAT,"$(words $(C_FILES)) files")
	clang-format --dry-run --Werror $(C_FILES)

format:
	clang-format -i $(C_FILES)

lint-c: $(C_STAMPS)

$(C_STAMPS): $(LINT)/%.ok: % $(C_HEADERS) .clang-tidy
	$(call say,LINT,$<)
	mkdir -p $(@D)
	$(CC) $(TAKT_CFLAGS) -Ivm/include -g0 -Werror -S $< -o /dev/null
	clang-tidy --quiet $< -- $(TIDY_FLAGS)
	touch $@

lint-java: $(LINT)/classlib.javac $(JAVA_STAMPS)

$(LINT)/classlib.javac: $(BUILD)/library/classes.stamp
	$(call say,LINT,classlib)
	mkdir -p $(@D)
	$(JAVAC) $(JAVAC_LINT) -d $@.classes @$(BUILD)/library/javac.args
	touch $@

# Debian's manifests name optional jars that may be absent, which the "path" check would report.
$(JAVA_STAMPS): FOLDER_FILES = $(filter $*/%,$(JAVA_FILES))
$(JAVA_STAMPS): $(LINT)/%.javac: $(BUILD)/takt-api.jar
	$(call say,LINT,$*)
	mkdir -p $(@D)
	$(JAVAC) $(JAVAC_LINT) -Xlint:-path -d $@.classes $(FOLDER_FILES) \
	    -cp $<$$(tests/jar-path.sh $(FOLDER_FILES))
	touch $@
$(foreach folder,$(JAVA_FOLDERS),$(eval $(LINT)/$(folder).javac: $(filter $(folder)/%,$(JAVA_FILES))))
