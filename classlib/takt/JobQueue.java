package takt;

import takt.internal.Servers;
import takt.internal.Waits;

/** A server's jobs in the order of their arrival, and the thread that does them. */
final class JobQueue implements Runnable {
    private final long server;
    private final Thread worker;

    /** The first stays here while it runs. */
    private AperiodicJob first;

    private AperiodicJob last;

    JobQueue(String name, long server, int priority) {
        this.server = server;
        worker = new Thread(null, this, name, 0, false);
        worker.setDaemon(true);
        Servers.setPriority(worker, priority);
        synchronized (this) {
            worker.start();
            announceFirst();
        }
    }

    synchronized void add(AperiodicJob job) {
        job.release();
        if (first == null) {
            first = job;
            announceFirst();
            notify();
        } else {
            last.next = job;
        }
        last = job;
    }

    @Override
    public void run() {
        while (true) {
            AperiodicJob job = awaitFirst();
            Servers.awaitCapacity();
            job.run();
            report(job.failure());
            job = null; // An idle server keeps nothing alive.
            removeFirst();
            Servers.awaitCapacity();
        }
    }

    /** An interrupt was meant for a job that is over. */
    private synchronized AperiodicJob awaitFirst() {
        while (first == null) {
            Waits.awaitUninterruptibly(this);
        }
        Thread.interrupted();
        return first;
    }

    private synchronized void removeFirst() {
        AperiodicJob done = first;
        first = done.next;
        done.next = null;
        if (first == null) {
            last = null;
        }
        announceFirst();
    }

    /** The dispatcher orders it and the collector's job by their arrivals. */
    private void announceFirst() {
        Servers.setJob(worker, server, first != null ? first.releaseTime() : Servers.NEVER);
    }

    private void report(Throwable failure) {
        try {
            if (failure != null) {
                worker.getUncaughtExceptionHandler().uncaughtException(worker, failure);
            }
        } catch (Throwable ignored) {
            // As at the end of any thread. The server has to go on.
        }
    }
}
