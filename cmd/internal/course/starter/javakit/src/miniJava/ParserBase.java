package miniJava;

// if peeks
import java.util.ArrayList;
// fi
import java.util.List;

/** What each rule of the Parser is made of: accept, acceptIt, at and syntaxError. It is given. */
abstract class ParserBase {
    /** Leaves every rule at once, so the parser stops at its first error. */
    static final class SyntaxError extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Scanner scanner;
    private final ErrorReporter errors;
    // if peeks
    private final List<Token> scanned = new ArrayList<>(); // every token so far, and those that peek has seen
    private int index; // of currentToken in that
    // fi
    // if tries-ahead
    private int trying; // how many calls of lookingAt are under way
    // fi

    /** The first token that has not been accepted. */
    protected Token currentToken;

    ParserBase(Scanner scanner, ErrorReporter errors) {
        this.scanner = scanner;
        this.errors = errors;
        currentToken = scanner.scan();
        // if peeks
        scanned.add(currentToken);
        // fi
    }

    /** Returns whether the current token is of one of the kinds. */
    protected boolean at(TokenKind... kinds) {
        return List.of(kinds).contains(currentToken.kind());
    }

    /** Returns where the current token starts. Ask before you accept it, since a node is where its first token is. */
    protected Position position() {
        return currentToken.position();
    }

    /** Accepts the current token, whatever it is, and returns it. */
    protected Token acceptIt() {
        Token accepted = currentToken;
        // if tries-ahead
        if (trying == 0) {
            errors.tookToken();
        }
        // fi
        // if !tries-ahead
        errors.tookToken();
        // fi
        // if peeks
        index++;
        currentToken = peek(0);
        // fi
        // if !peeks
        currentToken = scanner.scan();
        // fi
        return accepted;
    }

    /** Accepts the current token, which must be of the given kind, and returns it. */
    protected Token accept(TokenKind expected) {
        if (!at(expected)) {
            throw syntaxError(expected == TokenKind.EOT ? "the end of the text" : "'" + expected.text() + "'");
        }
        return acceptIt();
    }

    /** Accepts the current token if it is of the given kind, and returns whether it was. Use it for [ ] and { }. */
    protected boolean acceptIf(TokenKind kind) {
        if (!at(kind)) {
            return false;
        }
        acceptIt();
        return true;
    }

    // if peeks
    /** Returns a later token: 1 is the one after the current token. Use it where one token cannot choose. */
    protected Token peek(int distance) {
        while (scanned.size() <= index + distance) {
            scanned.add(scanner.scan());
        }
        return scanned.get(index + distance);
    }
    // fi

    // if tries-ahead
    /** Returns whether some code can parse what comes next. It accepts nothing, and reports no syntax error. */
    protected boolean lookingAt(Runnable parse) {
        int start = index;
        trying++;
        try {
            parse.run();
            return true;
        } catch (SyntaxError e) {
            return false;
        } finally {
            trying--;
            index = start;
            currentToken = peek(0);
        }
    }
    // fi

    // if unreserved
    /** Returns whether the current token is a word that a rule spells out, but that is no keyword. */
    protected boolean atName(String spelling) {
        return currentToken.spelling().equals(spelling);
    }

    /** Accepts the current token, which must be that word. */
    protected void acceptName(String spelling) {
        if (!atName(spelling)) {
            throw syntaxError("'" + spelling + "'");
        }
        acceptIt();
    }
    // fi

    /** Reports an error at the current token. Throw what it returns. */
    protected SyntaxError syntaxError(String expected) {
        // if tries-ahead
        if (trying > 0) {
            return new SyntaxError();
        }
        // fi
        String found = at(TokenKind.EOT) ? "the end of the text" : "'" + currentToken.spelling() + "'";
        errors.error(currentToken.position(), "expected " + expected + " but found " + found);
        return new SyntaxError();
    }
}
