/**
 * On takt, a try block that catches a class with this name is a non-critical region: an allocation
 * in it may be denied, and then throws this. Any other JVM sees a handler that never runs.
 */
class NoNonCriticalMemoryException extends RuntimeException {}
