package minijavac;

import java.util.Locale;
import javax.tools.ToolProvider;

/** Is javac, as a main class that Host can run many times. */
public final class Javac {
    private Javac() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ENGLISH);
        System.exit(ToolProvider.getSystemJavaCompiler().run(null, System.out, System.err, args));
    }
}
