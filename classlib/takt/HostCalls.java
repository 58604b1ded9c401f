package takt;

import java.util.List;
import takt.internal.Threads;

/** What takt.h's calls for applications come down to. */
final class HostCalls {
    private HostCalls() {}

    static Application start(String name, String[] words) {
        if (name == null) {
            throw new IllegalArgumentException("an application needs a name");
        }
        return StartOptions.parse(name, List.of(words)).start();
    }

    /** The numbers of a takt_application_status, in their order. */
    static long[] await(Object handle, long nanos) throws InterruptedException {
        Application application = application(handle);
        if (nanos == Threads.FOREVER) {
            application.awaitEnd();
        } else {
            application.awaitEnd(nanos);
        }
        Application.State state = application.state();
        Application.Figures figures = application.figures();
        Budget budget = application.budget();
        return new long[] {
            state.ordinal(),
            state.hasEnded() ? application.exitStatus() : 0,
            budget.memory(),
            Negotiation.rateForVm(budget),
            figures.heapSize(),
            figures.heapFree(),
            figures.allocated(),
            figures.collections(),
            figures.panics(),
            figures.immortalUsed(),
            figures.threads(),
            figures.deadlineMisses()
        };
    }

    static String failure(Object handle) {
        return application(handle).failure();
    }

    static void stop(Object handle) {
        application(handle).stop();
    }

    private static Application application(Object handle) {
        if (handle instanceof Application application) {
            return application;
        }
        throw new IllegalArgumentException("the handle is not to an application");
    }
}
