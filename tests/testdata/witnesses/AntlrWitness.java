import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.tool.Grammar;

/** Reads lines of a grammar's number and a program, and prints each program's shape, or "invalid". */
public class AntlrWitness {
    public static void main(String[] args) throws Exception {
        Map<String, Grammar> grammars = new HashMap<>();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] parts = line.split(" ");
            Grammar grammar = grammars.computeIfAbsent(parts[0], number -> Grammar.load("G" + number + ".g4"));
            var tokens = new CommonTokenStream(grammar.createLexerInterpreter(CharStreams.fromString(parts[1])));
            ParserInterpreter parser = grammar.createParserInterpreter(tokens);
            parser.removeErrorListeners();
            ParseTree tree = parser.parse(0);
            System.out.println(parser.getNumberOfSyntaxErrors() > 0 ? "invalid" : shapeOf(tree.getChild(0)));
        }
    }

    private static String shapeOf(ParseTree node) {
        if (node.getChildCount() < 2) {
            return node.getText();
        }
        StringJoiner shape = new StringJoiner(" ", "[", "]");
        for (int i = 0; i < node.getChildCount(); i++) {
            shape.add(shapeOf(node.getChild(i)));
        }
        return shape.toString();
    }
}
