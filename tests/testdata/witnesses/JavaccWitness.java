import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.InvocationTargetException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Reads lines of a parser's number and a program, and prints each program's shape, or "invalid". */
public class JavaccWitness {
    private static final Set<List<Integer>> NODES = new HashSet<>();

    public static void main(String[] args) throws Exception {
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] parts = line.split(" ", 2);
            Class<?> parser = Class.forName("Parser" + parts[0]);
            NODES.clear();
            try {
                parser.getMethod("s").invoke(parser.getConstructor(Reader.class).newInstance(new StringReader(parts[1])));
                System.out.println(shapeOf(parts[1]));
            } catch (InvocationTargetException rejection) {
                System.out.println("invalid");
            }
        }
    }

    /** Is called at the end of each rule. Each token is one character, so a column is the number of a token. */
    static void node(Token before, Token last) {
        if (last.endColumn - before.endColumn > 1) {
            NODES.add(List.of(before.endColumn, last.endColumn - 1));
        }
    }

    private static String shapeOf(String program) {
        StringJoiner shape = new StringJoiner(" ");
        for (int i = 0; i < program.length(); i++) {
            shape.add("[".repeat(count(0, i)) + program.charAt(i) + "]".repeat(count(1, i)));
        }
        return shape.toString();
    }

    private static int count(int end, int token) {
        return (int) NODES.stream().filter(node -> node.get(end) == token).count();
    }
}
