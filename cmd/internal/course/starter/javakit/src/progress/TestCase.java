package progress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One test. Its fault is the first error of an invalid program, with its place; otherwise that is empty. */
record TestCase(Stage stage, int number, Path path, String about, String fault) {
    String input() throws IOException {
        return Files.readString(path);
    }

    /** Runs your code. Returns null if the test passes. */
    Failure judge() throws IOException, InterruptedException {
        Attempt attempt = new Attempt(stage, stage.command(), input());
        List<String> expected = linesBeside(".out");
        List<String> printed = attempt.printed();
        int same = Difference.sharedLines(expected, printed);
        if (expected != null && same < printed.size()) { // A wrong token comes before the crash that it leads to.
            return Difference.between(expected, printed, stage.command());
        }
        if (attempt.crash() != null) {
            boolean lacksToken = expected != null && stage.command().equals("tokens") && same < expected.size();
            return new Failure(lacksToken ? Difference.token(expected, same) : verdict(), attempt.crash(), lineOf(fault));
        }
        if (isValid() && attempt.errors().hasErrors()) {
            String error = attempt.errors().diagnostics().get(0);
            String where = Attempt.yourMethodsIn(attempt.errors().firstErrorStack());
            return new Failure(verdict(), "it is rejected at " + error + where + attempt.lastToken(), lineOf(error));
        }
        if (!isValid() && !attempt.errors().hasErrors()) {
            return new Failure(verdict(), "it is accepted, with no error", lineOf(fault));
        }
        if (expected != null && same < expected.size()) {
            return Difference.between(expected, printed, stage.command());
        }
        // if tree
        List<String> positions = linesBeside(".pos");
        if (positions != null) {
            return new Display(expected).misplacedNode(positions, new Attempt(stage, "positions", input()).printed());
        }
        // fi
        return judgePlaces(attempt.errors().diagnostics());
    }

    private Failure judgePlaces(List<String> diagnostics) throws IOException {
        List<String> listed = linesBeside(".err");
        if (listed == null) {
            return null;
        }
        List<String> actual = diagnostics.stream().map(d -> d.replaceFirst("(?s)(error|warning): .*", "$1")).toList();
        List<String> expected = listed.stream()
                .filter(place -> !place.endsWith("?") || actual.contains(place.replace("?", ""))) // It may be left out.
                .map(place -> place.replace("?", ""))
                .toList();
        if (expected.equals(actual)) {
            return null;
        }
        return new Failure(String.join(", ", expected), actual.isEmpty() ? "no error or warning" : String.join(", ", actual));
    }

    private boolean isValid() {
        return !path.getFileName().toString().contains(".invalid.");
    }

    private String verdict() {
        if (isValid()) {
            return "it is accepted";
        }
        return fault.isEmpty() ? "it is rejected" : "it is rejected, as at " + fault;
    }

    /** Returns 3 for "3:14: some message", and 0 for an empty text. */
    static int lineOf(String error) {
        return error.isEmpty() ? 0 : Integer.parseInt(error.split(":")[0]);
    }

    /** Returns null if there is no such file. */
    private List<String> linesBeside(String extension) throws IOException {
        Path file = Path.of(path + extension);
        return Files.exists(file) ? Files.readAllLines(file) : null;
    }
}
