package miniJava;

import static miniJava.TokenKind.*;

// if tree
import java.util.List;
import miniJava.Ast.*;
// fi
// if !tree
import miniJava.Node.Rule;
// fi

/**
 * Checks tokens against the grammar, by recursive descent. It has one method for each rule.
 * Each starts with the first token of its rule in currentToken, and must leave the first token after it there.
 */
public final class Parser extends ParserBase {
    public Parser(Scanner scanner, ErrorReporter errors) {
        super(scanner, errors);
    }

    /** Reads a whole program. After a syntax error it returns null. */
    // if tree
    public Program parse() {
    // fi
    // if !tree
    public Node parse() {
    // fi
        try {
            // insert parse
            // inserted
            accept(EOT);
            return program;
        } catch (SyntaxError e) {
            return null;
        }
    }

    // insert rules
    // inserted
}
