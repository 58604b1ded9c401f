# Parts that a build can do without. WITH_JNI=no, for one, puts vm/absent/jni.c in place of JNI.

# The folder under vm/port; see docs/porting.md.
PORT := posix
ifneq ($(PORT),posix)
TAKT_CFLAGS += -DPORT_TYPES='"vm/port/$(PORT)/types.h"'
endif

WITH_JNI ?= yes
WITH_SOCKETS ?= yes
WITH_JARS ?= yes

# $(call choose,VARIABLE,SOURCES,STAND-IN) gives the sources that are not to be built.
choose = $(if $(filter yes,$($(1))),$(3),$(if $(filter no,$($(1))),$(2), \
             $(error $(1) must be yes or no, not '$($(1))')))

LEFT_OUT := $(addsuffix %,$(filter-out vm/port/$(PORT)/,$(wildcard vm/port/*/))) \
            $(call choose,WITH_JNI,vm/jni/% vm/port/$(PORT)/libraries.c,vm/absent/jni.c) \
            $(call choose,WITH_SOCKETS,vm/native/sockets.c vm/port/$(PORT)/sockets.c,vm/absent/sockets.c) \
            $(call choose,WITH_JARS,vm/source/zip.c,vm/absent/jars.c)

# A native library may look for the VM that has loaded it.
$(BUILD)/takt: PROGRAM_LIBS += -Wl,--export-dynamic-symbol=JNI_GetCreatedJavaVMs
