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
    private final List<Token> ahead = new ArrayList<>(); // what peek has scanned beyond currentToken
    // fi

    /** The first token that has not been accepted. */
    protected Token currentToken;

    ParserBase(Scanner scanner, ErrorReporter errors) {
        this.scanner = scanner;
        this.errors = errors;
        currentToken = scanner.scan();
    }

    /** Returns whether the current token is of one of the kinds. */
    protected boolean at(TokenKind... kinds) {
        return List.of(kinds).contains(currentToken.kind());
    }

    /** Accepts the current token, whatever it is, and returns it. */
    protected Token acceptIt() {
        Token accepted = currentToken;
        // if peeks
        currentToken = ahead.isEmpty() ? scanner.scan() : ahead.remove(0);
        // fi
        // if !peeks
        currentToken = scanner.scan();
        // fi
        return accepted;
    }

    /** Accepts the current token, which must be of the given kind, and returns it. */
    protected Token accept(TokenKind expected) {
        if (!at(expected)) {
            throw syntaxError("'" + expected.text() + "'");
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
        while (ahead.size() < distance) {
            ahead.add(scanner.scan());
        }
        return ahead.get(distance - 1);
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
        String found = at(TokenKind.EOT) ? "the end of the text" : "'" + currentToken.spelling() + "'";
        errors.error(currentToken.position(), "expected " + expected + " but found " + found);
        return new SyntaxError();
    }
}
