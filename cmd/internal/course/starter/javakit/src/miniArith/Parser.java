package miniArith;

import java.text.ParseException;
import miniArith.Scanner.Token;
import miniArith.Scanner.TokenKind;

/**
 * Recognises miniArith, by recursive descent. Each rule is a method: a choice is an if,
 * a repetition is a loop, a token is accepted, and another rule is called.
 */
final class Parser {
    private final Scanner scanner;
    private Token currentToken;

    Parser(Scanner scanner) {
        this.scanner = scanner;
        currentToken = scanner.scan();
    }

    // S = E eot .
    void parseS() throws ParseException {
        parseE();
        accept(TokenKind.EOT);
    }

    // E = T { ( "+" | "*" ) T } .
    private void parseE() throws ParseException {
        parseT();
        while (currentToken.kind() == TokenKind.PLUS || currentToken.kind() == TokenKind.TIMES) {
            acceptIt();
            parseT();
        }
    }

    // T = num | "(" E ")" .
    private void parseT() throws ParseException {
        if (currentToken.kind() == TokenKind.LEFT_PAREN) {
            acceptIt();
            parseE();
            accept(TokenKind.RIGHT_PAREN);
        } else {
            accept(TokenKind.NUMBER);
        }
    }

    /** Accepts the current token, which must be of the given kind. */
    private void accept(TokenKind expected) throws ParseException {
        if (currentToken.kind() != expected) {
            throw new ParseException("expected " + expected + " but found " + currentToken.kind(), currentToken.column());
        }
        acceptIt();
    }

    /** Accepts the current token, whatever it is. */
    private void acceptIt() {
        currentToken = scanner.scan();
    }
}
