// oracle: none
// takt: --deny=all
import takt.NoNonCriticalMemoryException;

/** A denial throws one preallocated instance of the class that the innermost region names. */
public class WhatADenialThrows {
    static class WithMessage {
        static class NoNonCriticalMemoryException extends RuntimeException {
            NoNonCriticalMemoryException(String message) {
                super(message);
            }
        }
    }

    public static void main(String[] args) {
        instanceIsPreallocated();
        innermostRegionNamesTheClass();
        classNeedsNoDefaultConstructor();
        sharedInstanceGathersNothing();
    }

    static RuntimeException deny() {
        try {
            Probe.sink = new Object();
            return null;
        } catch (NoNonCriticalMemoryException denied) {
            return denied;
        }
    }

    static void instanceIsPreallocated() {
        RuntimeException first = deny();
        Check.that(first != null, "it is denied");
        for (int i = 0; i < 1000; i++) {
            Check.that(deny() == first, "every denial throws the same instance");
        }
        System.gc();
        Check.that(deny() == first, "also after a collection");
    }

    static void innermostRegionNamesTheClass() {
        try {
            try {
                Check.that(Probe.denial() instanceof portable.NoNonCriticalMemoryException, "own");
                Check.that(deny() instanceof NoNonCriticalMemoryException, "a callee's own");
                Probe.sink = new Object();
                Check.that(false, "it is denied");
            } catch (portable.NoNonCriticalMemoryException denied) {
                Check.that(Probe.denial() instanceof NoNonCriticalMemoryException, "outer again");
            }
        } catch (NoNonCriticalMemoryException denied) {
            Check.that(false, "the inner handler takes the denial");
        }
    }

    static void classNeedsNoDefaultConstructor() {
        try {
            Probe.sink = new Object();
            Check.that(false, "it is denied");
        } catch (WithMessage.NoNonCriticalMemoryException denied) {
            Check.same(denied.getClass().getName(), denied.toString(), "its description");
        }
    }

    static void sharedInstanceGathersNothing() {
        deny().addSuppressed(new IllegalStateException());
        Check.equal(0, deny().getSuppressed().length, "suppressed exceptions");
        Check.equal(0, deny().getStackTrace().length, "frames of some earlier denial");
    }
}
