# The C here is compiled against the JDK's jni.h; tests/cli/jni.sh builds and runs it.
JNI_INCLUDES = -isystem $(JDK)/include -isystem $(JDK)/include/linux
$(BUILD)/lint/tests/jni/%.ok: TAKT_CFLAGS += $(JNI_INCLUDES)
$(BUILD)/lint/tests/jni/%.ok: TIDY_FLAGS += $(JNI_INCLUDES)
