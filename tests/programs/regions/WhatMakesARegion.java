// oracle: none
// takt: --deny=all
import takt.NoNonCriticalMemoryException;

/** A range is a region if it catches a class whose simple name is NoNonCriticalMemoryException. */
public class WhatMakesARegion {
    static class Outer {
        static class NoNonCriticalMemoryException extends IllegalStateException {}
    }

    static class MyNoNonCriticalMemoryException extends RuntimeException {}

    static class NoNonCriticalMemoryException2 extends RuntimeException {}

    static class Subclass extends NoNonCriticalMemoryException {}

    public static void main(String[] args) {
        Check.that(shippedClassMakesARegion(), "takt's class");
        Check.that(ownClassInAnyPackageMakesARegion(), "a class in another package");
        Check.that(nestedClassMakesARegion(), "a nested class");
        Check.that(localClassMakesARegion(), "a local class");
        Check.that(multiCatchMakesARegion(), "a multi-catch");
        Check.that(laterCatchClauseMakesARegion(), "a second catch clause");
        catchOfASuperclassMakesNoRegion();
        similarNameMakesNoRegion();
    }

    static boolean shippedClassMakesARegion() {
        try {
            Probe.sink = new Object();
            return false;
        } catch (NoNonCriticalMemoryException denied) {
            return true;
        }
    }

    static boolean ownClassInAnyPackageMakesARegion() {
        try {
            Probe.sink = new int[1];
            return false;
        } catch (portable.NoNonCriticalMemoryException denied) {
            return true;
        }
    }

    static boolean nestedClassMakesARegion() {
        try {
            Probe.sink = new String[1];
            return false;
        } catch (Outer.NoNonCriticalMemoryException denied) {
            return true;
        }
    }

    static boolean localClassMakesARegion() {
        class NoNonCriticalMemoryException extends RuntimeException {}
        try {
            Probe.sink = new int[2][2];
            return false;
        } catch (NoNonCriticalMemoryException denied) {
            return true;
        }
    }

    static boolean multiCatchMakesARegion() {
        int[] original = {1};
        try {
            Probe.sink = original.clone();
            return false;
        } catch (ArithmeticException | NoNonCriticalMemoryException | AssertionError caught) {
            return caught instanceof NoNonCriticalMemoryException;
        }
    }

    static boolean laterCatchClauseMakesARegion() {
        try {
            Probe.sink = new Object();
            return false;
        } catch (IllegalStateException other) {
            return false;
        } catch (NoNonCriticalMemoryException denied) {
            return true;
        }
    }

    static void catchOfASuperclassMakesNoRegion() {
        try {
            Probe.sink = new Object();
        } catch (RuntimeException denied) {
            Check.that(false, "RuntimeException makes no region");
        } catch (Throwable denied) {
            Check.that(false, "Throwable makes no region");
        }
    }

    static void similarNameMakesNoRegion() {
        try {
            Probe.sink = new Object();
        } catch (MyNoNonCriticalMemoryException | NoNonCriticalMemoryException2 | Subclass denied) {
            Check.that(false, "only the exact simple name makes a region");
        }
    }
}
