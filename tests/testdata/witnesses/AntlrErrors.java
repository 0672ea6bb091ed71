import java.nio.file.Path;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.tool.Grammar;

/** Takes a grammar, its start, a folder of numbered files and their count. Prints the lines of each file's errors. */
public class AntlrErrors {
    private static final class Printer extends BaseErrorListener {
        @Override
        public void syntaxError(
                Recognizer<?, ?> from, Object token, int line, int column, String message, RecognitionException cause) {
            System.out.print(line + " ");
        }
    }

    public static void main(String[] args) throws Exception {
        Grammar grammar = Grammar.load(args[0]);
        for (int i = 0; i < Integer.parseInt(args[3]); i++) {
            var lexer = grammar.createLexerInterpreter(CharStreams.fromPath(Path.of(args[2], String.valueOf(i))));
            var parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
            for (Recognizer<?, ?> recognizer : new Recognizer<?, ?>[] {lexer, parser}) {
                recognizer.removeErrorListeners();
                recognizer.addErrorListener(new Printer());
            }
            parser.parse(grammar.getRule(args[1]).index);
            System.out.println();
        }
    }
}
