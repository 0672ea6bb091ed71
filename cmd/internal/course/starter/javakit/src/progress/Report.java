package progress;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** Runs the stages, and prints what Progress.java shows. The package progress is given, and you need not read it. */
public final class Report {
    // A script can read these exit codes.
    private static final int ALL_PASS = 0;
    private static final int SOME_FAIL = 1;
    private static final int WRONG_USAGE = 2;

    private final PrintStream screen = System.out;

    private Report() { }

    public static void main(String[] args) throws IOException, InterruptedException {
        Attempt.holdBackExits();
        Report report = new Report();
        int exitCode = report.show(args);
        report.screen.flush();
        Runtime.getRuntime().halt(exitCode); // System.exit would wait for an exit that is held back.
    }

    private int show(String[] args) throws IOException, InterruptedException {
        List<Stage> stages = Stage.all();
        if (args.length == 0) {
            return showStages(stages, "Every stage passes. Well done!");
        }
        Stage stage = numbered(args[0], stages);
        if (stage != null && args.length == 1) {
            return showStages(List.of(stage), "This stage passes.");
        }
        TestCase test = stage != null && args.length == 2 ? numbered(args[1], stage.tests()) : null;
        if (test != null) {
            return showTest(test);
        }
        screen.println("usage: java Progress.java [STAGE [TEST]]");
        screen.println("STAGE is a number from 1 to " + stages.size() + ", and TEST the number of a test in its folder.");
        return WRONG_USAGE;
    }

    /** Returns the item with a number, counted from 1, or null. */
    private static <T> T numbered(String digits, List<T> items) {
        int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
        return 1 <= number && number <= items.size() ? items.get(number - 1) : null;
    }

    private int showStages(List<Stage> stages, String praise) throws IOException, InterruptedException {
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        System.setOut(nowhere); // What you print to debug would come hundreds of times.
        System.setErr(nowhere);
        String next = null; // about the first stage that does not pass
        for (Stage stage : stages) {
            if (next != null) {
                screen.println("  later  " + stage.title());
                continue;
            }
            Stage.Result result = stage.run();
            String count = " (" + result.passed() + " of " + result.total() + " tests pass)";
            screen.println((result.firstFailure() == null ? "  passes " : "> next   ") + stage.title() + count);
            if (result.firstFailure() != null) {
                next = "Read " + stage.brief() + " for what to do. This is the first test that fails:\n" + result.firstFailure();
            }
        }
        screen.println();
        screen.println(next == null ? praise : next);
        return next == null ? ALL_PASS : SOME_FAIL;
    }

    private int showTest(TestCase test) throws IOException, InterruptedException {
        Failure failure = test.judge();
        screen.println(failure == null ? test.path() + " passes." : failure.describe(test));
        return failure == null ? ALL_PASS : SOME_FAIL;
    }
}
