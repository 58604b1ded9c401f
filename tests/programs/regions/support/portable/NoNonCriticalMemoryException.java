package portable;

/** A program's own denial class, which lets it run on any JVM. */
public class NoNonCriticalMemoryException extends RuntimeException {}
