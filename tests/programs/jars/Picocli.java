// jars: picocli.jar
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Debian's picocli: typed options, wrapped help, and the messages for wrong calls. */
@Command(name = "dose", mixinStandardHelpOptions = true, description = "Opens each valve for a "
        + "well-measured time (in real-time, of course), and writes what it did to a log file.")
public class Picocli implements Callable<Integer> {
    @Option(names = {"-t", "--time"}, description = "How long; ${DEFAULT-VALUE} unless given.")
    Duration time = Duration.ofSeconds(90);

    @Option(names = "--unit", description = "One of ${COMPLETION-CANDIDATES}.")
    TimeUnit unit;

    @Option(names = "-V:", split = ",")
    Map<String, BigDecimal> valves;

    @Parameters(arity = "1..*")
    List<Path> logs;

    @Override
    public Integer call() {
        System.out.println(time + " " + unit + " " + valves + " " + logs);
        return logs.size();
    }

    public static void main(String[] args) {
        for (String call : List.of("-t PT2M --unit=DAYS -V: a=0.5,b=2 x.log y.log", "--help",
                "--unit weeks x.log", "--tim 3 x.log")) {
            CommandLine line = new CommandLine(new Picocli());
            line.setErr(new PrintWriter(System.out, true));
            System.out.println("status " + line.execute(call.split(" ")));
        }
    }
}
