import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds your front end, and shows which stages pass and what to do next. Run: java Progress.java */
public class Progress {
    private static final Path SOURCES = Path.of("src");
    private static final Path CLASSES = Path.of("out");
    private static final List<String> TEST_FOLDERS = List.of("test", "tests");
    private static final Pattern TEST_IMPORT = Pattern.compile("import\\s+(static\\s+)?(org\\.junit|junit|org\\.testng)\\.");

    public static void main(String[] args) throws Exception {
        if (!Files.isDirectory(Path.of("stages"))) {
            System.out.println("Run this in the folder that holds Progress.java.");
            System.exit(2);
        }
        if (!build()) {
            System.out.println("Your code does not compile.");
            System.exit(1);
        }
        URL[] path = {CLASSES.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            loader.loadClass("progress.Report").getMethod("main", String[].class).invoke(null, (Object) args);
        }
    }

    private static boolean build() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-d", CLASSES.toString()));
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.toList()) {
                if (file.getFileName().toString().matches("[^.].*\\.java") && !isYourOwnTest(file)) {
                    arguments.add(file.toString());
                }
            }
        }
        return ToolProvider.getSystemJavaCompiler().run(null, System.out, System.out, arguments.toArray(new String[0])) == 0;
    }

    /** Your unit tests need a library that only your IDE has, so they are left to it. */
    private static boolean isYourOwnTest(Path file) throws IOException {
        for (Path folder : file) {
            if (TEST_FOLDERS.contains(folder.toString())) {
                return true;
            }
        }
        return TEST_IMPORT.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find();
    }
}
