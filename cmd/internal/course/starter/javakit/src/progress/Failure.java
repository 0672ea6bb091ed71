package progress;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How a test has failed. The line is that of the input where it shows, or 0 if there is no such line. */
record Failure(String expected, String actual, int line) {
    private static final int WIDTH = 100;
    private static final int MOST_LINES = 4; // of the input
    private static final int MOST_LINES_OF_A_FIELD = 6;

    Failure(String expected, String actual) {
        this(expected, actual, 0);
    }

    /** Returns a report that fits on one screen, below the list of stages. */
    String describe(TestCase test) throws IOException {
        String command = "java Progress.java " + test.stage().number() + " " + test.number();
        return String.join("\n",
                field("test:", test.path() + "   (to run only this one: " + command + ")"),
                field("about:", test.about()),
                field("input:", show(test.input())),
                field("expected:", expected),
                field("actual:", actual));
    }

    private static String field(String label, String text) {
        List<String> lines = text.lines().limit(MOST_LINES_OF_A_FIELD).map(Failure::clip).toList();
        return String.format("%-10s", label) + String.join("\n" + " ".repeat(10), lines);
    }

    private static String clip(String line) {
        return line.length() <= WIDTH + 20 ? line : line.substring(0, WIDTH + 16) + " ...";
    }

    private String show(String input) {
        List<String> lines = input.lines().toList();
        if (!input.endsWith("\n") && input.length() <= WIDTH) { // Its blanks may be the point.
            return '"' + input.replace("\t", "\\t").replace("\r", "\\r").replace("\n", "\\n") + '"';
        }
        if (line > 0 || lines.size() <= MOST_LINES) {
            return around(lines);
        }
        return input.strip().replaceAll("\\s+", " ").replaceAll("(.{1," + WIDTH + "})( |$)", "$1\n");
    }

    /** Shows a few lines with their numbers, up to the one after the failure's. */
    private String around(List<String> lines) {
        int last = Math.min(lines.size(), Math.max(line + 1, MOST_LINES));
        List<String> shown = new ArrayList<>();
        for (int number = Math.max(1, last - MOST_LINES + 1); number <= last; number++) {
            shown.add(String.format("%2d | %s", number, lines.get(number - 1)));
        }
        return String.join("\n", shown);
    }
}
