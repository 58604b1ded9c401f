package java.lang;

import java.io.Serializable;
import java.util.Objects;
import takt.internal.Traces;

/** One frame of a stack trace. */
public final class StackTraceElement implements Serializable {
    private static final int NATIVE_LINE = -2;

    private final String classLoaderName;
    private final String moduleName;
    private final String moduleVersion;
    private final String declaringClass;
    private final String methodName;
    private final String fileName;
    private final int lineNumber;

    public StackTraceElement(
            String declaringClass, String methodName, String fileName, int lineNumber) {
        this(null, null, null, declaringClass, methodName, fileName, lineNumber);
    }

    public StackTraceElement(
            String classLoaderName,
            String moduleName,
            String moduleVersion,
            String declaringClass,
            String methodName,
            String fileName,
            int lineNumber) {
        this.classLoaderName = classLoaderName;
        this.moduleName = moduleName;
        this.moduleVersion = moduleVersion;
        this.declaringClass = Objects.requireNonNull(declaringClass, "Declaring class is null");
        this.methodName = Objects.requireNonNull(methodName, "Method name is null");
        this.fileName = fileName;
        this.lineNumber = lineNumber;
    }

    /** Decodes the VM's frames; null gives an empty trace. */
    static StackTraceElement[] decode(long[] frames) {
        int count = frames == null ? 0 : frames.length;
        if (count > 0 && isThreadEntry(frames[count - 1])) {
            count--;
        }
        StackTraceElement[] trace = new StackTraceElement[count];
        for (int i = 0; i < trace.length; i++) {
            // The frames of a runaway recursion share elements, so that it fits a small heap.
            int same = i - 1;
            int oldest = Math.max(0, i - 16);
            while (same >= oldest && frames[same] != frames[i]) {
                same--;
            }
            trace[i] = same >= oldest ? trace[same] : decode(frames[i]);
        }
        return trace;
    }

    /** To a program, a thread begins in run(). */
    private static boolean isThreadEntry(long frame) {
        return Traces.declaringClass(frame) == Thread.class
                && Traces.methodName(frame).equals("runThread");
    }

    private static StackTraceElement decode(long frame) {
        return new StackTraceElement(
                Traces.declaringClass(frame).getName(),
                Traces.methodName(frame),
                Traces.fileName(frame),
                Traces.lineNumber(frame));
    }

    public String getClassLoaderName() {
        return classLoaderName;
    }

    public String getModuleName() {
        return moduleName;
    }

    public String getModuleVersion() {
        return moduleVersion;
    }

    public String getClassName() {
        return declaringClass;
    }

    public String getMethodName() {
        return methodName;
    }

    public String getFileName() {
        return fileName;
    }

    public int getLineNumber() {
        return lineNumber;
    }

    public boolean isNativeMethod() {
        return lineNumber == NATIVE_LINE;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        if (isGiven(classLoaderName)) {
            text.append(classLoaderName).append('/');
        }
        if (isGiven(moduleName)) {
            text.append(moduleName);
            if (isGiven(moduleVersion)) {
                text.append('@').append(moduleVersion);
            }
        }
        if (text.length() > 0) {
            text.append('/');
        }
        text.append(declaringClass).append('.').append(methodName).append('(');
        if (isNativeMethod()) {
            text.append("Native Method");
        } else if (fileName == null) {
            text.append("Unknown Source");
        } else {
            text.append(fileName);
            if (lineNumber >= 0) {
                text.append(':').append(lineNumber);
            }
        }
        return text.append(')').toString();
    }

    private static boolean isGiven(String name) {
        return name != null && !name.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StackTraceElement that
                && lineNumber == that.lineNumber
                && declaringClass.equals(that.declaringClass)
                && methodName.equals(that.methodName)
                && Objects.equals(fileName, that.fileName)
                && Objects.equals(classLoaderName, that.classLoaderName)
                && Objects.equals(moduleName, that.moduleName)
                && Objects.equals(moduleVersion, that.moduleVersion);
    }

    @Override
    public int hashCode() {
        return (declaringClass.hashCode() * 31 + methodName.hashCode()) * 31 + lineNumber;
    }
}
