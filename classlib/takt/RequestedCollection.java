package takt;

import takt.internal.Servers;
import takt.internal.Waits;

/** A collection that one or more {@link AperiodicJob}s wait for. */
final class RequestedCollection {
    // The VM keeps the ends of these two only. Any before them has ended, and has noted when.
    private static RequestedCollection newest;
    private static RequestedCollection previous;

    private long number;
    private long end = Servers.NEVER;

    private RequestedCollection() {}

    static synchronized RequestedCollection request() {
        RequestedCollection fresh = new RequestedCollection();
        fresh.number = Servers.requestCollection();
        if (newest == null || fresh.number > newest.number) {
            if (previous != null) {
                previous.end();
            }
            previous = newest;
            newest = fresh;
            if (previous != null) {
                previous.end();
            }
        }
        return newest;
    }

    /** {@link Servers#NEVER} until it has ended. */
    synchronized long end() {
        if (end == Servers.NEVER) {
            end = Servers.collectionEnd(number, false);
        }
        return end;
    }

    void await() throws InterruptedException {
        while (Servers.collectionEnd(number, true) == Servers.NEVER) {
            Waits.checkInterrupt();
        }
    }
}
