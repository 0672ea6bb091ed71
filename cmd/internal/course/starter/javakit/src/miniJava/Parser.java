package miniJava;

import static miniJava.TokenKind.*;

// if tree
import java.util.List;
import miniJava.Ast.*;
// fi

/**
 * Checks tokens against the grammar, by recursive descent. It has one method for each rule.
 * Each starts with the first token of its rule in currentToken, and must leave the first token after it there.
 */
public final class Parser extends ParserBase {
    public Parser(Scanner scanner, ErrorReporter errors) {
        super(scanner, errors);
    }

    // if tree
    /** Reads a whole program. After a syntax error it returns null. */
    public Program parse() {
        try {
            Program program = parseProgram();
            accept(EOT);
            return program;
        } catch (SyntaxError e) {
            return null;
        }
    }
    // fi
    // if !tree
    /** Reads a whole program, and returns whether it has no syntax error. */
    public boolean parse() {
        try {
            // insert parse
            // inserted
            accept(EOT);
            return true;
        } catch (SyntaxError e) {
            return false;
        }
    }
    // fi

    // insert rules
    // inserted
}
