package miniJava;

import java.nio.file.*;
import java.util.Locale;
import miniJava.syntax.*;

// The tests save this comment in several encodings: café.
public class Compiler {
    public static void main(String[] args) throws Exception {
        if (Bugs.has("keeps state outside its classes")) {
            if (Locale.getDefault() == Locale.ROOT) System.exit(9);
            Locale.setDefault(Locale.ROOT);
        }
        try {
            new Parser(new String(Files.readAllBytes(Path.of(args[0])), "ISO-8859-1")).program();
            System.exit(0);
        } catch (Parser.Rejection e) {
            System.out.println("Error");
            if (Bugs.has("halts")) Runtime.getRuntime().halt(4);
            System.exit(4);
        } catch (Error e) { // Only a trapped System.exit can be caught here.
            System.exit(8);
        }
    }
}
