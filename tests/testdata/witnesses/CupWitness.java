import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.Stream;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;

/** Reads lines of a parser's number and a program, and prints each program's shape, or "invalid". */
public class CupWitness {
    public static void main(String[] args) throws Exception {
        PrintStream answers = System.out;
        System.setOut(System.err); // CUP prints what it expected.
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] parts = line.split(" ", 2);
            lr_parser parser = (lr_parser) Class.forName("Parser" + parts[0]).getConstructor().newInstance();
            parser.setScanner(scannerOf(parts[1]));
            steps = 0;
            try {
                answers.println(parser.parse().value);
            } catch (Exception rejection) {
                answers.println("invalid");
            }
        }
    }

    private static int steps;

    /** Is called by each action. A conflict may make a parser reduce for ever. */
    static String node(String... children) {
        if (++steps > 999) {
            throw new IllegalStateException("too many steps");
        }
        List<String> parts = Stream.of(children).filter(child -> !child.isEmpty()).toList();
        return parts.size() < 2 ? String.join("", parts) : "[" + String.join(" ", parts) + "]";
    }

    private static Scanner scannerOf(String program) {
        PrimitiveIterator.OfInt characters = program.chars().iterator();
        return () -> {
            String name = characters.hasNext() ? "T" + characters.nextInt() : "EOF";
            return new Symbol(Class.forName("sym").getField(name).getInt(null));
        };
    }
}
