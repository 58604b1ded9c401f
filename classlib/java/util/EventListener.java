package java.util;

/** Marks the interfaces of event listeners. */
public interface EventListener {}
