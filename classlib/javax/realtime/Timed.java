package javax.realtime;

/** An exception that fires itself if doInterruptible has not ended by a time. */
public class Timed extends AsynchronouslyInterruptedException {
    private final transient Alarm limit = new Alarm() {
        @Override
        void ring(long now) {
            expire();
        }
    };

    private volatile long encodedTime;

    /** A relative time counts from each call of doInterruptible. */
    public Timed(HighResolutionTime time) {
        encodedTime = StartTimes.encode(Arguments.required(time, "time"));
    }

    /** For the next call of doInterruptible. Null changes nothing. */
    public void resetTime(HighResolutionTime time) {
        if (time != null) {
            encodedTime = StartTimes.encode(time);
        }
    }

    @Override
    final void setTimeLimit(boolean running) {
        limit.setAlarm(
                running ? StartTimes.resolve(encodedTime, System.nanoTime()) : Releases.NEVER);
    }
}
