package progress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One step of the work: a brief, and a folder of tests that are all run with one command. */
record Stage(int number, String command) {
    // insert commands
    // inserted

    /** The first failure is null if all tests pass. */
    record Result(int passed, int total, String firstFailure) { }

    static List<Stage> all() {
        List<Stage> stages = new ArrayList<>();
        for (String command : COMMANDS) {
            stages.add(new Stage(stages.size() + 1, command));
        }
        return stages;
    }

    Path brief() {
        return Path.of("stages", "stage" + number + ".md");
    }

    String title() throws IOException {
        return Files.readAllLines(brief()).get(0).replace("# ", "");
    }

    List<TestCase> tests() throws IOException {
        Path folder = Path.of("stages", "stage" + number);
        List<TestCase> tests = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve("tests.tsv"))) {
            String[] cells = line.split("\t", -1);
            tests.add(new TestCase(this, tests.size() + 1, folder.resolve(cells[0]), cells[1], cells[2]));
        }
        return tests;
    }

    Result run() throws IOException, InterruptedException {
        List<TestCase> tests = tests();
        int passed = 0;
        String firstFailure = null;
        for (TestCase test : tests) {
            Failure failure = test.judge();
            if (failure == null) {
                passed++;
            } else if (firstFailure == null) {
                firstFailure = failure.describe(test);
            }
            if (Attempt.isStuck()) {
                break;
            }
        }
        return new Result(passed, tests.size(), firstFailure);
    }
}
