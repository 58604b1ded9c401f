// jars: junit4.jar hamcrest.jar
import static org.hamcrest.CoreMatchers.hasItem;
import static org.hamcrest.CoreMatchers.startsWith;
import static org.hamcrest.MatcherAssert.assertThat;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CountDownLatch;
import junit.framework.TestCase;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.FixMethodOrder;
import org.junit.Ignore;
import org.junit.Rule;
import org.junit.Test;
import org.junit.experimental.theories.DataPoints;
import org.junit.experimental.theories.Theories;
import org.junit.experimental.theories.Theory;
import org.junit.internal.TextListener;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.TestName;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.RunWith;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runners.MethodSorters;
import org.junit.runners.Parameterized;
import org.junit.runners.Suite;

/** JUnit finds and runs tests that pass, fail, time out and are skipped, and reports on them. */
public class JUnitRun {
    public static void main(String[] args) {
        ByteArrayOutputStream report = new ByteArrayOutputStream();
        JUnitCore core = new JUnitCore();
        core.addListener(new TextListener(new PrintStream(report, true)));
        core.addListener(
                new RunListener() {
                    @Override
                    public void testStarted(Description test) {
                        System.out.println("started " + test);
                    }

                    @Override
                    public void testAssumptionFailure(Failure failure) {
                        System.out.println("skipped " + failure.getTestHeader());
                    }
                });
        Result result = core.run(All.class);
        System.out.println(result.getRunCount() + " run, " + result.getIgnoreCount() + " ignored");
        // The time varies, and so do the frames of each VM's own library.
        report.toString()
                .lines()
                .filter(line -> !line.startsWith("Time: "))
                .filter(line -> !line.startsWith("\t") || line.contains("$Basics.fails"))
                .forEach(System.out::println);
    }

    @RunWith(Suite.class)
    @Suite.SuiteClasses({Basics.class, Squares.class, Signs.class, Old.class})
    public static class All {}

    @FixMethodOrder(MethodSorters.NAME_ASCENDING)
    public static class Basics {
        @Rule public final TestName name = new TestName();
        @Rule public final TemporaryFolder folder = new TemporaryFolder();

        @BeforeClass
        public static void announce() {
            System.out.println("before the class");
        }

        @After
        public void finish() {
            System.out.println("after " + name.getMethodName());
        }

        @Test
        public void passes() throws IOException {
            assertTrue(folder.newFile("made").isFile());
            assertThat(List.of("alpha", "beta"), hasItem(startsWith("be")));
            assertThrows(NumberFormatException.class, () -> Integer.parseInt("x"));
        }

        @Test
        public void failsOnText() {
            assertEquals("ball and beam", "ball or beam");
        }

        @Test
        public void failsOnArray() {
            assertArrayEquals(new double[] {1, 2.5}, new double[] {1, 2.75}, 0.1);
        }

        @Test
        public void failsOnMatcher() {
            assertThat(List.of(1, 2), hasItem(3));
        }

        @Test(expected = IllegalStateException.class)
        public void throwsAsExpected() {
            new Scanner("").match();
        }

        @Test(timeout = 50)
        public void waitsForever() throws InterruptedException {
            new CountDownLatch(1).await();
        }

        @Test
        public void assumes() {
            assumeTrue(name.getMethodName().isEmpty());
        }

        @Ignore
        @Test
        public void ignored() {
            throw new AssertionError("must not run");
        }
    }

    @RunWith(Parameterized.class)
    public static class Squares {
        @Parameterized.Parameter(0)
        public int root;

        @Parameterized.Parameter(1)
        public int square;

        @Parameterized.Parameters(name = "{index}: {0} squared is {1}")
        public static Object[][] cases() {
            return new Object[][] {{2, 4}, {40, 1600}, {3, 10}};
        }

        @Test
        public void squares() {
            assertEquals(square, root * root);
        }
    }

    @RunWith(Theories.class)
    public static class Signs {
        @DataPoints public static final int[] VALUES = {-3, 0, Integer.MIN_VALUE};

        @Theory
        public void magnitudeIsNotNegative(int value) {
            assertTrue(Math.abs(value) >= 0);
        }
    }

    public static class Old extends TestCase {
        public void testByName() {
            assertEquals("testByName", getName());
        }
    }
}
