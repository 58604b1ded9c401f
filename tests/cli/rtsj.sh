#!/usr/bin/env bash
# Real-time threads and handlers in the statistics and the trace, with --eager, and packed.
. "$(dirname "$0")/support/harness.sh"

cat >Late.java <<'END'
import javax.realtime.*;

public class Late {
    static void spin(long millis) {
        for (long end = System.nanoTime() + millis * 1_000_000; System.nanoTime() < end; ) {}
    }

    public static void main(String[] args) throws InterruptedException {
        AsyncEvent event = new AsyncEvent();
        event.addHandler(new AsyncEventHandler(new PriorityParameters(30),
                new SporadicParameters(new RelativeTime(5, 0)), null, null, null, () -> {}));
        LTMemory scope = new LTMemory(4096, event::fire);
        Thread control = new RealtimeThread(null, new PeriodicParameters(new RelativeTime(10, 0))) {
            public void run() {
                spin(25);
                for (int onTime = 0; onTime < 3; scope.enter()) {
                    onTime += waitForNextPeriod() ? 1 : 0;
                }
            }
        };
        control.setName("control");
        control.start();
        control.join();
        Thread.sleep(20);
        System.out.println("done");
    }
}

/** The timer's thread is started by a thread that never waits. */
class Spinner implements Interruptible {
    public void run(AsynchronouslyInterruptedException e)
            throws AsynchronouslyInterruptedException {
        for (long end = System.nanoTime() + 500_000_000; System.nanoTime() < end; ) {}
    }

    public void interruptAction(AsynchronouslyInterruptedException e) {
        System.out.println("cut short");
    }

    public static void main(String[] args) {
        new RealtimeThread(() -> new Timed(new RelativeTime(1, 0)).doInterruptible(new Spinner()))
                .start();
    }
}
END
"$("$root/tools/setup/find-jdk.sh")/bin/javac" -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 \
    -cp "$build/takt-api.jar" -d classes Late.java || exit

holds() {
    jq -e "$2" "$1" >/dev/null
}

prints 'done' --clock=virtual --stats=stats.json --trace=trace.json -cp classes Late
check 'the statistics count the jobs and the misses' holds stats.json \
    '.threads[] | select(.name == "control") | .jobs == 5 and .deadline_misses == 2'
check "and a handler's jobs" holds stats.json \
    '.threads[] | select(.name == "AsyncEventHandler-0") | .jobs == 5 and .deadline_misses == 0'
check 'the trace has each job' holds trace.json \
    '[.traceEvents[] | select(.cat == "job") | .args.missed] | group_by(.) | map(length) == [8, 2]'

one_processor=$(taskset -cp $$ | grep -oE '[0-9]+$')
capture taskset -c "$one_processor" "$takt" -cp classes Spinner
check 'an urgent new thread gets the only processor' test "$status:$out" = '0:cut short'

prints 'done' --eager --clock=virtual -cp classes Late

capture "$build/takt-pack" -cp classes Late --with-main -o app.c
read -ra extra <<<"${CFLAGS:-}"
check 'a packed program compiles' cc "${extra[@]}" "-I$root/vm/include" app.c "$build/libtakt.a" \
    -Wl,--gc-sections -lffi -lz -lm -o app
capture ./app
check 'and runs' test "$status:$out:$err" = 0:done:
