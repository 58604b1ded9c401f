package java.util.stream;

/**
 * Receives the elements of any kind of stream. An object travels in {@code object}; an int, a long
 * or the raw bits of a double travel in {@code bits}. So one set of stages serves all four kinds.
 */
interface Sink {
    /** Returns whether it wants another element. */
    boolean accept(Object object, long bits);
}
