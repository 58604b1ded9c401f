# The class library: compiled against itself alone, then packed into one blob inside libtakt.

LIBRARY := $(BUILD)/library
LIBRARY_SOURCES := $(filter-out classlib/compile-only/%,$(call sources_under,classlib,*.java))
UNICODE_SOURCE := $(LIBRARY)/generated/java/lang/UnicodeData.java
NORMALIZATION_SOURCE := $(LIBRARY)/generated/java/text/NormalizationData.java
GENERATED_SOURCES := $(UNICODE_SOURCE) $(NORMALIZATION_SOURCE)
START_UP_CLASSES := tools/library/start-up-classes.txt
API_SOURCES := $(wildcard classlib/takt/*.java classlib/javax/realtime/*.java)

# What javac finds in compile-only/ it reads but, with -implicit:none, does not compile.
LIBRARY_JAVAC_FLAGS := --system none -implicit:none -XDstringConcat=inline -g:source,lines \
                       --source-path classlib/compile-only:classlib:$(LIBRARY)/generated

$(LIBRARY):
	mkdir -p $@

$(UNICODE_SOURCE): tools/unicode/GenerateUnicode.java
$(NORMALIZATION_SOURCE): tools/unicode/GenerateNormalization.java
$(GENERATED_SOURCES):
	$(call say,GEN,$@)
	$(JAVA) $< $(LIBRARY)/generated

$(LIBRARY)/javac.args: FORCE | $(LIBRARY)
	$(call record,$(LIBRARY_JAVAC_FLAGS) $(LIBRARY_SOURCES) $(GENERATED_SOURCES))

$(LIBRARY)/classes.stamp: $(LIBRARY)/javac.args $(GENERATED_SOURCES) $(call sources_under,classlib,*.java)
	$(call say,JAVAC,classlib)
	rm -rf $(LIBRARY)/classes
	$(JAVAC) -d $(LIBRARY)/classes @$<
	touch $@

# LIBRARY_CLASSES=dir packs classes that are already compiled, in place of classlib/.
ifdef LIBRARY_CLASSES
LIBRARY_VERSION = $(shell find $(LIBRARY_CLASSES)/ -type f -printf '%p %T@\n' | sort | cksum)
else
$(LIBRARY)/library.bin: $(LIBRARY)/classes.stamp
endif

$(LIBRARY)/version: FORCE | $(LIBRARY)
	$(call record,$(LIBRARY_VERSION))

$(LIBRARY)/PackLibrary.class: tools/library/PackLibrary.java | $(LIBRARY)
	$(call say,JAVAC,$<)
	$(JAVAC) -d $(@D) $<

$(LIBRARY)/library.bin: $(LIBRARY)/PackLibrary.class $(LIBRARY)/version $(START_UP_CLASSES)
	$(call say,PACK,$@)
	$(JAVA) -cp $(LIBRARY) PackLibrary $(or $(LIBRARY_CLASSES),$(LIBRARY)/classes) \
	    $(START_UP_CLASSES) $@

$(BUILD)/obj/vm/source/library_blob.o: $(LIBRARY)/library.bin
$(BUILD)/obj/vm/source/library_blob.o: FILE_CFLAGS = -DLIBRARY_FILE='"$(LIBRARY)/library.bin"'

$(BUILD)/takt-api.jar: $(API_SOURCES)
	$(call say,JAR,$@)
	rm -rf $(LIBRARY)/api $@
	$(JAVAC) --source-path classlib -implicit:none -d $(LIBRARY)/api $(API_SOURCES)
	$(JAR) --create --file $@ -C $(LIBRARY)/api .
