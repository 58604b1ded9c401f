package java.io;

/** Marks classes that other platforms can serialise. Object serialisation itself is absent. */
public interface Serializable {}
