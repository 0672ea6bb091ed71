package miniJava;

import java.util.ArrayList;
import java.util.List;

/** Collects the errors and warnings of one file. It is given. */
public final class ErrorReporter {
    /** No more are kept, so that a loop which never ends cannot fill the memory. */
    private static final int MOST_KEPT = 100;

    private final List<String> diagnostics = new ArrayList<>();
    private boolean hasErrors;

    /** Reports something that makes the program invalid. */
    public void error(Position at, String message) {
        hasErrors = true;
        add(at + ": error: " + message);
    }

    /** Reports something that is allowed, but probably not meant. */
    public void warning(Position at, String message) {
        add(at + ": warning: " + message);
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public List<String> diagnostics() {
        return List.copyOf(diagnostics);
    }

    private void add(String diagnostic) {
        if (diagnostics.size() < MOST_KEPT) {
            diagnostics.add(diagnostic);
        }
    }
}
