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
JAVA_ARGUMENTS := $(patsubst %,$(LINT)/%.javac,$(JAVA_FOLDERS))
JAVAC_LINT := -encoding UTF-8 -proc:none -Xlint:all,-serial -Werror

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

# What the build compiles is not compiled again: it must have given no warning there.
BUILT_SOURCES := $(filter %.c,$(VM_SOURCES) $(TOOL_SOURCES))
BUILT_STAMPS := $(patsubst %,$(LINT)/%.ok,$(BUILT_SOURCES))
refuse_warnings = $(CC) $(TAKT_CFLAGS) -Ivm/include -g0 -Werror -S $* -o /dev/null
$(BUILT_STAMPS): refuse_warnings = ! grep -s '' $(call objects_of,$*).warnings
$(foreach source,$(BUILT_SOURCES),$(eval $(LINT)/$(source).ok: $(call objects_of,$(source))))

$(C_STAMPS): $(LINT)/%.ok: % $(C_HEADERS) .clang-tidy
	$(call say,LINT,$*)
	mkdir -p $(@D)
	$(refuse_warnings)
	clang-tidy --quiet $* -- $(TIDY_FLAGS)
	touch $@

lint-java: $(LINT)/java.ok

# Each .javac file holds the arguments of one compilation, and is renewed when its sources change.
$(LINT)/java.ok: $(JAVA_ARGUMENTS) $(LINT)/classlib.javac
	$(call say,LINT,"$(words $?) folders of Java")
	$(COMPILE_EACH) $?
	touch $@

$(LINT)/classlib.javac: $(BUILD)/library/classes.stamp
	mkdir -p $(@D)
	echo $(JAVAC_LINT) -d $@.classes | cat - $(BUILD)/library/javac.args >$@

# Debian's manifests name optional jars that may be absent, which the "path" check would report.
$(JAVA_ARGUMENTS): FOLDER_FILES = $(filter $*/%,$(JAVA_FILES))
$(JAVA_ARGUMENTS): $(LINT)/%.javac: $(BUILD)/takt-api.jar
	mkdir -p $(@D)
	echo $(JAVAC_LINT) -Xlint:-path -d $@.classes $(FOLDER_FILES) \
	    -cp $<$$(tests/jar-path.sh $(FOLDER_FILES)) >$@
$(foreach folder,$(JAVA_FOLDERS),$(eval $(LINT)/$(folder).javac: $(filter $(folder)/%,$(JAVA_FILES))))
