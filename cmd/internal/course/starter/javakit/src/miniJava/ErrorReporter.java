package miniJava;

import java.util.ArrayList;
import java.util.List;

/** Collects the errors and warnings of one file. It is given. */
public final class ErrorReporter {
    /** No more are kept, so that a loop which never ends cannot fill the memory. */
    private static final int MOST_KEPT = 100;

    private final List<String> diagnostics = new ArrayList<>();
    private StackTraceElement[] firstErrorStack; // null until there is an error
    private boolean followsTokens;
    private Throwable lastTaking = new Throwable(); // only for its stack

    /** Reports something that makes the program invalid. */
    public void error(Position at, String message) {
        if (!hasErrors()) {
            firstErrorStack = new Throwable().getStackTrace();
        }
        add(at + ": error: " + message);
    }

    /** Reports something that is allowed, but probably not meant. */
    public void warning(Position at, String message) {
        add(at + ": warning: " + message);
    }

    public boolean hasErrors() {
        return firstErrorStack != null;
    }

    /** Returns the methods that were running at the first error, so that Progress.java can name yours. */
    public StackTraceElement[] firstErrorStack() {
        return firstErrorStack.clone();
    }

    /** Makes tookToken keep the methods that are running. That takes time, so only Progress.java asks for it. */
    public void followTokens() {
        followsTokens = true;
    }

    void tookToken() {
        if (followsTokens && !hasErrors()) {
            lastTaking = new Throwable();
        }
    }

    /** Returns the methods that were running when the last token before any error was accepted. */
    public StackTraceElement[] lastTokenStack() {
        return lastTaking.getStackTrace();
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
