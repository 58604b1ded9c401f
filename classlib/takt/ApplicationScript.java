package takt;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The program behind takt --applications=FILE. A file runs only if all of it can be understood,
 * while each command on standard input runs when it has been read. A command that fails is
 * reported, and does not disturb the applications that run.
 */
final class ApplicationScript {
    private record Step(int line, ScriptCommands.Command command) {}

    private final ScriptCommands commands = new ScriptCommands();
    private final String source;
    private volatile boolean hasComplained;

    private ApplicationScript(String source) {
        this.source = source;
    }

    public static void main(String[] arguments) throws InterruptedException {
        // It must be able to stop an application that spins.
        Thread.currentThread().setPriority(Thread.MAX_PRIORITY);
        boolean typed = arguments[0].equals("-");
        ApplicationScript script = new ApplicationScript(typed ? "standard input" : arguments[0]);
        try {
            if (typed) {
                script.runAsTyped();
            } else {
                script.runFile();
            }
        } catch (IOException unreadable) {
            System.err.println("takt: cannot read the commands: " + unreadable.getMessage());
            script.hasComplained = true;
        }
        int status = script.commands.finish();
        System.exit(script.hasComplained ? 1 : status);
    }

    private void runAsTyped() throws IOException, InterruptedException {
        ScriptReader reader = new ScriptReader(System.in);
        for (Step step = read(reader); step != null; step = read(reader)) {
            run(step);
        }
    }

    private void runFile() throws IOException, InterruptedException {
        List<Step> steps = new ArrayList<>();
        try (InputStream in = new BufferedInputStream(new FileInputStream(source))) {
            ScriptReader reader = new ScriptReader(in);
            for (Step step = read(reader); step != null; step = read(reader)) {
                if (hasComplained) {
                    return;
                }
                steps.add(step);
            }
        }
        if (steps.isEmpty()) {
            complain(1, "the file has no commands");
        }
        for (Step step : steps) {
            run(step);
        }
    }

    /** Null at the end. A wrong command is reported, and then does nothing. */
    private Step read(ScriptReader reader) throws IOException {
        try {
            List<String> words = reader.nextCommand();
            int line = reader.line();
            return words == null
                    ? null
                    : new Step(line, commands.parse(words, cause -> complain(line, cause)));
        } catch (IllegalArgumentException wrong) {
            complain(reader.line(), wrong.getMessage());
            return new Step(reader.line(), () -> {});
        }
    }

    private void run(Step step) throws InterruptedException {
        try {
            step.command.run();
        } catch (IllegalArgumentException
                | IllegalStateException
                | AdmissionException
                | OutOfMemoryError refusal) {
            complain(step.line, refusal.getMessage());
        }
    }

    private void complain(int line, String cause) {
        hasComplained = true;
        System.err.println("takt: " + source + ":" + line + ": " + cause);
    }
}
