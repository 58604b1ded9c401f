// oracle: none
// takt: --deny=every:3 -Dexpect=++-++-++-++-
// takt: --deny=every:1 -Dexpect=------------
// takt: --deny=all -Dexpect=------------
// takt: --deny=nth:1 -Dexpect=-+++++++++++
// takt: --deny=nth:5 -Dexpect=++++-+++++++
// takt: --deny=nth:13 -Dexpect=++++++++++++
// takt: --deny=random:0:1 -Dexpect=++++++++++++
// takt: --deny=random:1:1 -Dexpect=------------
// takt: --deny=random:0.25:1 -Dpercent=25
// takt: --deny=random:0.75:2 -Dpercent=75
// takt: --deny=nth:1000 --reserve=100% -Dexpect=------------
import takt.Memory;

/** Each form of --deny. They count non-critical requests only, and never grant more. */
public class DenyOption {
    public static void main(String[] args) {
        String expected = System.getProperty("expect");
        String outcomes = request(expected == null ? 10_000 : expected.length());
        long denials = outcomes.chars().filter(outcome -> outcome == '-').count();
        Check.equal(denials, Memory.denied(), "denials counted");
        Check.equal(outcomes.length(), Probe.requests(), "requests counted");
        if (expected != null) {
            Check.same(expected, outcomes, "grants and denials");
            return;
        }
        long mean = Integer.getInteger("percent") * 100;
        Check.between(mean - 200, mean + 200, denials, "denials among 10000");
        Check.that(outcomes.contains("-----") && outcomes.contains("+++++"), "they are irregular");
    }

    static String request(int count) {
        Log log = new Log(0);
        StringBuilder outcomes = new StringBuilder();
        for (int i = 0; i < count; i++) {
            outcomes.append(log.add() ? '+' : '-');
            Probe.churn(1);
        }
        return outcomes.toString();
    }
}
