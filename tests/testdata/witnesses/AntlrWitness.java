import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.Grammar;

/** Reads lines of a grammar's number and a program, and prints each program's shape, "invalid" or "refused". */
public class AntlrWitness {
    public static void main(String[] args) throws Exception {
        Map<String, Grammar> grammars = new HashMap<>();
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            String[] parts = line.split(" ", 2);
            Grammar grammar = grammars.computeIfAbsent(parts[0], number -> Grammar.load("G" + number + ".g4"));
            System.out.println(answer(grammar, parts[1]));
        }
    }

    private static final class Stopper extends BaseErrorListener {
        @Override
        public void syntaxError(
                Recognizer<?, ?> from, Object token, int line, int column, String message, RecognitionException cause) {
            throw new IllegalArgumentException(message);
        }
    }

    private static String answer(Grammar grammar, String program) {
        if (grammar.tool.getNumErrors() > 0) {
            return "refused";
        }
        var lexer = grammar.createLexerInterpreter(CharStreams.fromString(program));
        ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
        for (Recognizer<?, ?> recognizer : new Recognizer<?, ?>[] {lexer, parser}) {
            recognizer.removeErrorListeners();
            recognizer.addErrorListener(new Stopper());
        }
        try {
            return shapeOf(parser.parse(0));
        } catch (IllegalArgumentException rejection) {
            return "invalid";
        }
    }

    private static String shapeOf(ParseTree node) {
        if (node instanceof TerminalNode) {
            return node.getText().replace("<EOF>", "");
        }
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < node.getChildCount(); i++) {
            parts.add(shapeOf(node.getChild(i)));
        }
        parts.removeIf(String::isEmpty);
        return parts.size() < 2 ? String.join("", parts) : "[" + String.join(" ", parts) + "]";
    }
}
