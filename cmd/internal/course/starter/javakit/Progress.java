import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Builds your front end, and shows which stages pass and what to do next. Run: java Progress.java */
public class Progress {
    private static final Path SOURCES = Path.of("src");
    private static final Path CLASSES = Path.of("out");
    private static final Path STAGES = Path.of("stages");
    private static final String ACCEPTED = "it is accepted";
    private static final String REJECTED = "it is rejected";

    private final Method frontEnd;

    private Progress(Method frontEnd) {
        this.frontEnd = frontEnd;
    }

    public static void main(String[] args) throws Exception {
        if (!Files.isDirectory(STAGES)) {
            System.out.println("Run this in the folder that holds Progress.java.");
            System.exit(2);
        }
        if (!build()) {
            System.exit(1);
        }
        URL[] path = {CLASSES.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Class<?> compiler = loader.loadClass("miniJava.Compiler");
            Method run = compiler.getMethod("run", String[].class, PrintStream.class, PrintStream.class);
            System.exit(new Progress(run).showStages() ? 0 : 1);
        }
    }

    private static boolean build() throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-d", CLASSES.toString()));
        try (Stream<Path> files = Files.walk(SOURCES)) {
            files.filter(file -> file.getFileName().toString().matches("[^.].*\\.java"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        boolean isBuilt = javac.run(null, System.out, System.out, arguments.toArray(new String[0])) == 0;
        if (!isBuilt) {
            System.out.println("Your code does not compile.");
        }
        return isBuilt;
    }

    private boolean showStages() throws IOException, InterruptedException {
        String next = null; // the brief and the failure of the first stage that does not pass
        for (int stage = 1; Files.exists(briefOf(stage)); stage++) {
            String brief = read(briefOf(stage));
            String title = brief.lines().findFirst().orElse("").replace("# ", "");
            if (next != null) {
                System.out.println("  later  " + title);
                continue;
            }
            String failure = firstFailure(stage);
            System.out.println((failure == null ? "  passes " : "> next   ") + title);
            if (failure != null) {
                next = brief + "\n## The first test that fails\n\n" + failure;
            }
        }
        System.out.println();
        System.out.println(next == null ? "Every stage passes. Well done!" : next);
        return next == null;
    }

    private static Path briefOf(int stage) {
        return STAGES.resolve("stage" + stage + ".md");
    }

    private static String commandOf(int stage) {
        // if tree
        if (stage == 8) {
            return "ast";
        }
        // fi
        return stage <= 4 ? "tokens" : "check";
    }

    /** Runs a stage's tests in their order. Returns null if all pass. */
    private String firstFailure(int stage) throws IOException, InterruptedException {
        List<Path> tests;
        try (Stream<Path> files = Files.list(STAGES.resolve("stage" + stage))) {
            tests = files.filter(file -> file.getFileName().toString().matches("\\d+\\.(in)?valid\\.\\w+"))
                    .sorted()
                    .toList();
        }
        for (Path test : tests) {
            Answer answer = judge(commandOf(stage), test);
            if (!answer.expected().equals(answer.actual())) {
                return "test:     " + test
                        + "\ninput:    " + showInput(Files.readString(test))
                        + "\nexpected: " + show(answer.expected())
                        + "\nactual:   " + show(answer.actual());
            }
        }
        return null;
    }

    /** Two texts that are the same if a test passes. */
    private record Answer(String expected, String actual) { }

    private Answer judge(String command, Path test) throws IOException, InterruptedException {
        ShortText out = new ShortText();
        ShortText err = new ShortText();
        String expected = test.getFileName().toString().contains(".invalid.") ? REJECTED : ACCEPTED;
        String actual = attempt(new String[] {command, test.toString()}, out, err);
        if (actual.equals(REJECTED) && expected.equals(ACCEPTED)) {
            actual += " at " + err.text().replace(test + ":", "");
        }
        if (!actual.equals(expected)) {
            return new Answer(expected, actual);
        }
        Path output = Path.of(test + ".out");
        if (Files.exists(output) && !read(output).equals(out.text())) {
            return new Answer(read(output), out.text());
        }
        Path places = Path.of(test + ".err");
        if (Files.exists(places)) {
            Stream<MatchResult> found = Pattern.compile("\\d+:\\d+: (error|warning)").matcher(err.text()).results();
            return new Answer(read(places).strip(), String.join("\n", found.map(MatchResult::group).toList()));
        }
        return new Answer(expected, actual);
    }

    /** Runs your code, and says what came of it. */
    private String attempt(String[] args, ShortText out, ShortText err) throws InterruptedException {
        FutureTask<Integer> run = new FutureTask<>(() -> (Integer) frontEnd.invoke(null, args, out.stream(), err.stream()));
        Thread thread = new Thread(run);
        thread.setDaemon(true);
        thread.start();
        try {
            return run.get(3, TimeUnit.SECONDS) == 0 ? ACCEPTED : REJECTED;
        } catch (TimeoutException e) {
            return "an endless loop. Does each loop move on, and stop at the end of the text?"
                    + placeIn(thread.getStackTrace());
        } catch (ExecutionException e) {
            return describe(e.getCause() instanceof InvocationTargetException ? e.getCause().getCause() : e.getCause());
        }
    }

    private static String describe(Throwable thrown) {
        String what = thrown.toString();
        if (thrown instanceof UnsupportedOperationException && thrown.getMessage() != null) {
            what = thrown.getMessage();
        } else if (thrown instanceof StackOverflowError) {
            what = "a method calls itself for ever. Does each rule accept a token before it recurs?";
        } else if (thrown instanceof OutOfMemoryError) {
            what = "an endless loop that fills the memory. Does each loop move on?";
        }
        return what + placeIn(thrown.getStackTrace());
    }

    private static String placeIn(StackTraceElement[] frames) {
        List<String> own = Stream.of(frames)
                .filter(frame -> frame.getClassName().startsWith("miniJava."))
                .limit(3)
                .map(frame -> "\n  in " + frame.getMethodName() + ", at " + frame.getFileName() + ":" + frame.getLineNumber())
                .toList();
        return String.join("", own);
    }

    /** Collects what is printed, and ends a run that would print for ever. */
    private static final class ShortText extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int start, int length) {
            if (size() > 1 << 20) {
                throw new UnsupportedOperationException("an endless loop of tokens. Is nextChar() missing?");
            }
            super.write(bytes, start, length);
        }

        PrintStream stream() {
            return new PrintStream(this, true, StandardCharsets.UTF_8);
        }

        String text() {
            return toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    /** Makes the blanks in a short input visible. */
    private static String showInput(String input) {
        if (input.endsWith("\n")) {
            return show(input);
        }
        return '"' + input.replace("\t", "\\t").replace("\r", "\\r").replace("\n", "\\n") + '"';
    }

    private static String show(String text) {
        return text.isEmpty() ? "nothing" : text.stripTrailing().replace("\n", "\n          ");
    }
}
