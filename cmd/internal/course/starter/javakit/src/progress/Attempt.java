package progress;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import miniJava.Compiler;
import miniJava.ErrorReporter;
import miniJava.ToDo;

/** One run of your code on one text. It ends even if your code does not. */
final class Attempt {
    private static final int PATIENCE_IN_MILLISECONDS = 3000;
    private static final int LOOK_EVERY = 50;
    private static final Pattern GIVEN = Pattern.compile(
            "miniJava\\.(Compiler|ErrorReporter|ParserBase|Patterns|Token|Ast|Node)\\w*[.$].*|.*\\.lambda\\$.*"
            + "|miniJava\\.Scanner\\.(scan|markStart|nextChar|peekChar|isAt|isAtAny|skip|spelling|token|is[A-Z]\\w*|at[A-Z]\\w*)");

    private static volatile Thread latest;

    private final ErrorReporter errors = new ErrorReporter();
    private final ShortText output = new ShortText();
    private volatile String crash;

    Attempt(Stage stage, String command, String text) throws InterruptedException {
        errors.followTokens();
        latest = new Thread(() -> run(stage, command, text));
        latest.setDaemon(true);
        latest.start();
        for (int waited = 0; waited < PATIENCE_IN_MILLISECONDS && latest.isAlive(); waited += LOOK_EVERY) {
            latest.join(LOOK_EVERY);
            if (isExiting()) {
                crash = "your code calls System.exit. Report the error and go on, or throw syntaxError(...)."
                        + yourMethodsIn(latest.getStackTrace());
                return;
            }
        }
        if (latest.isAlive()) {
            crash = "an endless loop. Does each loop move on, and stop at the end of the text?"
                    + yourMethodsIn(latest.getStackTrace());
        }
    }

    private void run(Stage stage, String command, String text) {
        try {
            Compiler.process(command, text, errors, new PrintStream(output, true, StandardCharsets.UTF_8));
        } catch (ToDo toDo) {
            crash = describe(toDo, stage);
        } catch (StackOverflowError e) {
            crash = "a method calls itself for ever. Does each rule accept a token before it calls itself?"
                    + yourMethodsIn(e.getStackTrace());
        } catch (OutOfMemoryError e) {
            crash = "an endless loop that fills the memory. Does each loop move on?" + yourMethodsIn(e.getStackTrace());
        } catch (IllegalStateException e) { // The given code throws these, in words that are meant for you.
            crash = e.getMessage() + yourMethodsIn(e.getStackTrace());
        } catch (RuntimeException | Error e) {
            crash = e + yourMethodsIn(e.getStackTrace());
        }
    }

    /** No test needs a later stage. If your code gets there, it has gone wrong before. */
    private static String describe(ToDo toDo, Stage stage) {
        if (toDo.stage() <= stage.number()) {
            return toDo.getMessage() + yourMethodsIn(toDo.getStackTrace());
        }
        String callers = yourMethodsIn(Stream.of(toDo.getStackTrace()).skip(1).toArray(StackTraceElement[]::new));
        if (stage.command().equals("tokens")) {
            return "the scanner has lost its place. The token or comment before this one has ended too early or too late." + callers;
        }
        return "your code calls a method that this test has no need of." + callers;
    }

    /** Names the innermost of your own methods in a stack, each on a line of its own. */
    static String yourMethodsIn(StackTraceElement[] frames) {
        return yours(frames)
                .map(frame -> "\n  in " + describe(frame))
                .distinct()
                .limit(3)
                .collect(Collectors.joining());
    }

    /** Says who took the last token before the error. A method that forgets its last accept has returned since. */
    String lastToken() {
        List<StackTraceElement> taking = yours(errors.lastTokenStack()).toList();
        if (taking.isEmpty()) {
            return "";
        }
        List<String> running = yours(errors.firstErrorStack()).map(StackTraceElement::getMethodName).toList();
        List<String> returned = new ArrayList<>(); // the outermost first
        for (StackTraceElement frame : taking.subList(1, taking.size())) {
            if (!running.contains(frame.getMethodName()) && !returned.contains(frame.getMethodName())) {
                returned.add(0, frame.getMethodName());
            }
        }
        String callers = returned.isEmpty() ? "" : "\n  within " + String.join(" > ", returned);
        return "\nThe token before that was taken in " + describe(taking.get(0)) + callers;
    }

    private static Stream<StackTraceElement> yours(StackTraceElement[] frames) {
        return Stream.of(frames)
                .filter(frame -> frame.getClassName().startsWith("miniJava."))
                .filter(frame -> !GIVEN.matcher(frame.getClassName() + "." + frame.getMethodName()).matches());
    }

    private static String describe(StackTraceElement frame) {
        return frame.getMethodName() + ", at " + frame.getFileName() + ":" + frame.getLineNumber();
    }

    /** Returns what went wrong, or null if your code came to its end. */
    String crash() {
        return crash;
    }

    ErrorReporter errors() {
        return errors;
    }

    List<String> printed() {
        return output.toString(StandardCharsets.UTF_8).lines().toList();
    }

    /** Returns whether your code is still running. Nothing can stop it, so no more tests should be run. */
    static boolean isStuck() {
        return latest.isAlive();
    }

    /** Keeps System.exit in your code from ending the report: the JVM waits for this hook. */
    static void holdBackExits() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            while (latest != null && isExiting()) {
                LockSupport.park();
            }
        }));
    }

    private static boolean isExiting() {
        return latest.isAlive() && Stream.of(latest.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime") && frame.getMethodName().equals("exit"));
    }

    /** Collects what is printed, and ends a run that would print for ever. */
    private static final class ShortText extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int start, int length) {
            if (size() > 1 << 20) {
                throw new IllegalStateException("an endless loop of tokens. Is nextChar() missing?");
            }
            super.write(bytes, start, length);
        }
    }
}
