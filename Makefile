# make          builds takt, its companions and its libraries
# make demo     runs the ball-and-beam sample
# make test     runs every test
# make bench    times takt beside OpenJDK's interpreters
# make install  installs under PREFIX; see also uninstall, dist and deb
# make size     measures takt's footprint against its targets
# make lint     checks format and style; `make format` repairs the format
#
# BUILD=dir moves all output. CFLAGS and LDFLAGS add to the flags below. V=1 shows the commands.

BUILD ?= build

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-print-directory

ifndef V
.SILENT:
endif
say = printf '  %-7s %s\n' $(1) $(2)

sources_under = $(sort $(shell find $(1) -name '$(2)'))
objects_of = $(patsubst %,$(BUILD)/obj/%.o,$(basename $(1)))

# A file that changes only when its text does, so that new flags or a deleted source cause a rebuild.
# Each make has a draft of its own, as several may share a folder.
DRAFT := .new$(shell echo $$PPID)
record = $(file >$@$(DRAFT),$(1)) cmp -s $@$(DRAFT) $@ && rm $@$(DRAFT) || mv $@$(DRAFT) $@

# Java's arithmetic forbids fused multiply-add, and the heap is read through several types.
TAKT_CFLAGS := -std=c11 -D_GNU_SOURCE -I. -O2 -g -Wall -Wextra -fno-strict-aliasing \
               -ffp-contract=off -fno-math-errno -fPIC -fno-semantic-interposition \
               -ffunction-sections -fdata-sections -fno-asynchronous-unwind-tables
TAKT_LIBS := -lffi -lz -lm -lpthread

# What runs once for a class, a method or a buffer, or waits for the system, is compiled for size.
# These are the starts of paths. A pattern's % may not be empty, so it takes in the suffix's dot.
SMALL_CFLAGS := -Os
SMALL := tools/ $(addprefix vm/,api/ application/ dispatch/ dynamic/ jni/ link/ reach/ source/) \
         $(addprefix vm/,port/ trace/ translate/ verify/) \
         $(addprefix vm/interp/,call_sites region sites) \
         $(addprefix vm/memory/,common_collector space tenure) \
         $(addprefix vm/native/,applications areas class files foreign loader null_ paths plain) \
         $(addprefix vm/native/,realtime reference scheduling sockets system thread zlib) \
         $(addprefix vm/runtime/,boot finaliser global names served_collector vm) \
         $(addprefix vm/support/,fault json) \
         $(addprefix vm/thread/,attach ending lifecycle records thread_memory wait) \
         $(addprefix gc/,forecast moving/check resize schedules/ treadmill/check)
$(foreach start,$(SMALL),$(eval $(BUILD)/obj/$(start)%o: FILE_CFLAGS = $(SMALL_CFLAGS)))

# Not every linker packs relocations, and not every C library reads them.
PACK_RELOCATIONS := -Wl,--fatal-warnings,-z,pack-relative-relocs
TAKT_LDFLAGS = -Wl,--gc-sections,--as-needed $(shell echo 'int main(void) { return 0; }' | \
    $(CC) -x c - $(PACK_RELOCATIONS) -o /dev/null 2>/dev/null && echo -Wl,-z,pack-relative-relocs)
OBJCOPY ?= objcopy

# These keep one indirect jump at the end of each of the interpreter's instructions.
INTERPRETER_CFLAGS := -fno-gcse -fno-crossjumping -fno-reorder-blocks-and-partition \
                      -fno-tree-vectorize -fcf-protection=none
accepted = $(foreach flag,$(1),$(shell $(CC) -Werror $(flag) -fsyntax-only -x c /dev/null \
                                        2>/dev/null && echo $(flag)))
$(BUILD)/obj/vm/interp/interpreter.o: FILE_CFLAGS = $(call accepted,$(INTERPRETER_CFLAGS))

JDK := $(shell tools/setup/find-jdk.sh)
jdk_tool = $(or $(JDK),$(error JDK 17 not found: install openjdk-17-jdk-headless or set JAVA_HOME))/bin/$(1)
SHORT_RUN := -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8
JAVA = $(call jdk_tool,java) $(SHORT_RUN)
JAVAC = $(call jdk_tool,javac) $(addprefix -J,$(SHORT_RUN)) -encoding UTF-8 -proc:none
COMPILE_EACH = $(JAVA) tools/compile/CompileEach.java
JAR = $(call jdk_tool,jar) $(addprefix -J,$(SHORT_RUN))

include vm/absent/features.mk
VM_SOURCES := $(filter-out $(LEFT_OUT),$(call sources_under,vm gc,*.[cS]))
VM_OBJECTS := $(call objects_of,$(VM_SOURCES))
TOOL_SOURCES := $(wildcard tools/takt*/*.c)
TOOLS := $(sort $(patsubst tools/%/,$(BUILD)/%,$(dir $(TOOL_SOURCES))))

.PHONY: all clean FORCE
all: $(TOOLS) $(BUILD)/libtakt.a $(BUILD)/libtakt.so $(BUILD)/takt-api.jar

clean:
	rm -rf $(BUILD)

$(BUILD)/obj:
	mkdir -p $@

$(BUILD)/obj/flags: FORCE | $(BUILD)/obj
	$(call record,$(CC) $(TAKT_CFLAGS) $(SMALL_CFLAGS) $(INTERPRETER_CFLAGS) $(CFLAGS) $(LDFLAGS))

$(BUILD)/obj/members: FORCE | $(BUILD)/obj
	$(call record,$(VM_SOURCES))

# The warnings are also kept, for `make lint`.
define compile
	$(call say,CC,$<)
	mkdir -p $(@D)
	$(CC) $(TAKT_CFLAGS) $(FILE_CFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@ 2>$@.warnings; \
	    status=$$?; [ ! -s $@.warnings ] || cat $@.warnings >&2; exit $$status
endef

$(BUILD)/obj/%.o: %.c $(BUILD)/obj/flags
	$(compile)

$(BUILD)/obj/%.o: %.S $(BUILD)/obj/flags
	$(compile)

# For the tools and the unit tests, which reach below the public interface.
INTERNALS := $(BUILD)/obj/internals.a
$(INTERNALS): $(VM_OBJECTS) $(BUILD)/obj/members
	rm -f $@
	$(AR) qcs $@ $(VM_OBJECTS)

# One object in which only the public names are global, so that none can clash with a host's.
$(BUILD)/libtakt.a: $(VM_OBJECTS) $(BUILD)/obj/members
	$(call say,AR,$@)
	$(LD) -r $(VM_OBJECTS) -o $(BUILD)/obj/takt.o
	$(OBJCOPY) --wildcard --keep-global-symbol='takt_*' --keep-global-symbol='JNI_*' \
	    $(BUILD)/obj/takt.o
	rm -f $@
	$(AR) qcs $@ $(BUILD)/obj/takt.o

$(BUILD)/libtakt.so: $(VM_OBJECTS) $(BUILD)/obj/members vm/api/exports.map
	$(call say,LINK,$@)
	$(CC) -shared $(TAKT_LDFLAGS) $(CFLAGS) $(LDFLAGS) -Wl,--version-script=vm/api/exports.map \
	    -Wl,-soname,$(SONAME) $(VM_OBJECTS) $(TAKT_LIBS) -o $@
	ln -sf libtakt.so $(BUILD)/$(SONAME)

define link
	$(call say,LINK,$@)
	mkdir -p $(@D)
	$(CC) $(TAKT_LDFLAGS) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) \
	    $(PROGRAM_LIBS) $(TAKT_LIBS) -o $@
endef

$(foreach tool,$(TOOLS),$(eval $(tool): $(call objects_of,$(wildcard tools/$(notdir $(tool))/*.c))))
$(TOOLS): $(INTERNALS)
	$(link)

include $(wildcard tools/*/rules.mk samples/rules.mk tests/rules.mk tests/*/rules.mk)

-include $(patsubst %.o,%.d,$(VM_OBJECTS) $(call objects_of,$(TOOL_SOURCES) $(UNIT_SOURCES)))
