package miniArith;

/** Turns a line into tokens. It looks at one character at a time: currentChar. */
final class Scanner {
    /** The classes of tokens. */
    enum TokenKind { NUMBER, PLUS, TIMES, LEFT_PAREN, RIGHT_PAREN, ILLEGAL, EOT }

    /** One token, and the column where it starts. */
    record Token(TokenKind kind, int column) { }

    private static final int END_OF_TEXT = -1;

    private final String text;
    private int column; // of currentChar
    private int currentChar;

    Scanner(String text) {
        this.text = text;
        nextChar();
    }

    /** Skips blanks, and lets the first character decide what token follows. */
    Token scan() {
        while (currentChar == ' ' || currentChar == '\t') {
            nextChar();
        }
        int start = column;
        if (isDigit(currentChar)) {
            // The longest match wins: 12 is one number, not two.
            while (isDigit(currentChar)) {
                nextChar();
            }
            return new Token(TokenKind.NUMBER, start);
        }
        TokenKind kind = switch (currentChar) {
            case '+' -> TokenKind.PLUS;
            case '*' -> TokenKind.TIMES;
            case '(' -> TokenKind.LEFT_PAREN;
            case ')' -> TokenKind.RIGHT_PAREN;
            case END_OF_TEXT -> TokenKind.EOT;
            default -> TokenKind.ILLEGAL;
        };
        nextChar();
        return new Token(kind, start);
    }

    private void nextChar() {
        currentChar = column < text.length() ? text.charAt(column) : END_OF_TEXT;
        column++;
    }

    private static boolean isDigit(int c) {
        return '0' <= c && c <= '9';
    }
}
