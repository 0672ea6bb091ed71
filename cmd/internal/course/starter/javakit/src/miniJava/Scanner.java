package miniJava;

// if symbols|operators
import java.util.List;
// fi

/**
 * Turns text into tokens. Each method starts with the first character of its token in
 * currentChar, and must leave the first character after it there.
 */
public final class Scanner {
    /** What currentChar is once the text is used up. */
    private static final int END_OF_TEXT = -1;

    private final int[] text;
    private final ErrorReporter errors;

    private int currentChar;
    private int offset; // of currentChar
    private Position position = new Position(1, 1); // of currentChar

    private int startOffset = -1; // of the token or comment that is being read
    private Position start;

    // if patterns
    private final String source; // the text again, as regular expressions need it
    private int index; // of currentChar in that
    // fi

    public Scanner(String text, ErrorReporter errors) {
        this.text = text.codePoints().toArray();
        this.errors = errors;
        // if patterns
        source = text;
        // fi
        currentChar = peekChar(0);
    }

    /** Returns the next token. At the end of the text it returns EOT, each time. */
    public Token scan() {
        while (true) {
            skipBlanks();
            markStart();
            if (currentChar == END_OF_TEXT) {
                return token(TokenKind.EOT);
            // insert cases
            // inserted
            } else {
                skipIllegal();
            }
        }
    }

    /** Moves past the characters that only separate tokens. */
    private void skipBlanks() {
        // gap 1: call nextChar() for as long as isBlank(currentChar).
        while (isBlank(currentChar)) {
            nextChar();
        }
        // end: nothing
    }

    // if symbols
    /** Scans one of TokenKind.SYMBOLS, which have one character. */
    private Token scanSymbol() {
        // gap 1: move past it. Then TokenKind.find gives the kind for spelling(), and token(kind) makes the token.
        nextChar();
        return token(TokenKind.find(TokenKind.SYMBOLS, spelling()));
        // end
    }
    // fi

    // if operators
    /** Scans one of TokenKind.OPERATORS, which have several characters. */
    private Token scanOperator() {
        // gap 2: the longest match wins. See isAt and skip.
        String longest = "";
        for (TokenKind operator : TokenKind.OPERATORS) {
            if (isAt(operator.text()) && operator.text().length() > longest.length()) {
                longest = operator.text();
            }
        }
        skip(longest);
        return token(TokenKind.find(TokenKind.OPERATORS, longest));
        // end
    }
    // fi

    // if patterns
    /** Scans a token that has many spellings, such as a name or a number. */
    private Token scanPattern() {
        // gap 2: longestMatch() finds it. Take it whole, and then see whether it is among TokenKind.KEYWORDS.
        Patterns.Match match = longestMatch();
        skip(match.text());
        TokenKind keyword = TokenKind.find(TokenKind.KEYWORDS, match.text());
        return token(keyword != null ? keyword : match.kind());
        // end
    }
    // fi

    // if names
    // if !underscore-names
    // identifier = letter { letter | digit | "_" } .
    // fi
    // if underscore-names
    // identifier = ( letter | "_" ) { letter | digit | "_" } .
    // fi
    private Token scanName() {
        // gap 2: take the whole name first, and then see whether it is among TokenKind.KEYWORDS.
        while (isLetter(currentChar) || isDigit(currentChar) || currentChar == '_') {
            nextChar();
        }
        TokenKind keyword = TokenKind.find(TokenKind.KEYWORDS, spelling());
        return token(keyword != null ? keyword : TokenKind.IDENTIFIER);
        // end
    }

    // integer = digit { digit } .
    // if no-leading-zeros
    // It is an error if one of several digits starts with 0.
    // fi
    // if reals
    // Digits and then the rest of a real, or a dot and digits, are a real.
    // fi
    private Token scanNumber() {
        // gap 2: any number of digits will do, so do not work out the value.
        while (isDigit(currentChar)) {
            nextChar();
        }
        // if reals
        if (skipRestOfReal()) {
            return token(TokenKind.REAL);
        }
        // fi
        // if no-leading-zeros
        if (spelling().length() > 1 && spelling().startsWith("0")) {
            errors.error(start, "only 0 itself may start with 0");
        }
        // fi
        return token(TokenKind.INTEGER);
        // end
    }

    // if reals
    // Moves past what a real has after its first digits, and returns whether there was any:
    // [ "." { digit } ] [ ( "e" | "E" ) [ "+" | "-" ] digit { digit } ] [ "d" | "D" | "f" | "F" ] .
    private boolean skipRestOfReal() {
        // gap 2: in "1e+" the number ends before the "e", so look ahead with peekChar.
        int before = offset;
        if (currentChar == '.') {
            do {
                nextChar();
            } while (isDigit(currentChar));
        }
        boolean hasSign = peekChar(1) == '+' || peekChar(1) == '-';
        if ((currentChar == 'e' || currentChar == 'E') && isDigit(peekChar(hasSign ? 2 : 1))) {
            nextChar();
            do {
                nextChar();
            } while (isDigit(currentChar));
        }
        if ("dDfF".indexOf(currentChar) >= 0) {
            nextChar();
        }
        return offset > before;
        // end
    }
    // fi
    // fi

    // if line-comments
    /** Moves from the start of a comment to the end of its line. */
    private void skipLineComment() {
        // gap 3: the text may end before the line does. See atLineEnd.
        while (!atLineEnd()) {
            nextChar();
        }
        // end
    }
    // fi

    // if block-comments
    /** Moves from an opener past the next closer. */
    private void skipBlockComment(String opener, String closer) {
        // gap 3: no character belongs to both the opener and the closer. Stop at the end of the text too.
        skip(opener);
        boolean hasWarned = false;
        while (!isAt(closer)) {
            if (currentChar == END_OF_TEXT) {
                reportRunawayComment();
                return;
            }
            if (isAt(opener) && !hasWarned) {
                warnOfSecondOpener();
                hasWarned = true;
            }
            nextChar();
        }
        skip(closer);
        // end
    }
    // fi

    // if nested-comments
    /** Moves from an opener past the closer that belongs to it. */
    private void skipNestedComment(String opener, String closer) {
        // gap 3: count how many comments are open. Stop at the end of the text too.
        skip(opener);
        int depth = 1;
        while (depth > 0) {
            if (currentChar == END_OF_TEXT) {
                reportRunawayComment();
                return;
            } else if (isAt(closer)) {
                skip(closer);
                depth--;
            } else if (isAt(opener)) {
                skip(opener);
                depth++;
            } else {
                nextChar();
            }
        }
        // end
    }
    // fi

    // A scanner never stops at an error, and never gives the parser an error token.
    // It reports to errors, repairs or deletes the text, and goes on.

    /** Deletes a character that starts no token. */
    private void skipIllegal() {
        // gap 4: report an error at start, and move past the character.
        errors.error(start, "illegal character");
        nextChar();
        // end
    }

    // if lone-halves
    /** Goes on as if currentChar had been doubled. */
    private Token repairLoneHalf() {
        // gap 4: report an error, move past the character, and return a token of the whole operator's kind.
        nextChar();
        String whole = spelling() + spelling();
        errors.error(start, "did you mean '" + whole + "'?");
        return token(TokenKind.find(TokenKind.OPERATORS, whole));
        // end
    }
    // fi

    // if refuses-strings
    /** Deletes "...". The language has no strings, but their text must not be read as code. */
    private void skipString() {
        // gap 4: report one error at start. A runaway string, which has no closing quote, ends with its line.
        errors.error(start, "this language has no strings");
        do {
            nextChar();
        } while (currentChar != '"' && !atLineEnd());
        if (currentChar == '"') {
            nextChar();
        }
        // end
    }
    // fi

    // if strings
    /** Scans "...", which must end on the line where it starts. */
    private Token scanString() {
        // gap 4: use skipQuotedChar. If the line ends first, report an error at start and return the token all the same.
        nextChar();
        while (currentChar != '"') {
            if (atLineEnd()) {
                errors.error(start, "this string has no closing quote");
                return token(TokenKind.STRING);
            }
            skipQuotedChar();
        }
        nextChar();
        return token(TokenKind.STRING);
        // end
    }
    // fi

    // if characters
    /** Scans one character or escape between single quotes. */
    private Token scanCharacter() {
        // gap 4: use skipQuotedChar. For anything else, report an error at start and return the token all the same.
        nextChar();
        boolean isEmpty = currentChar == '\'' || atLineEnd();
        if (!isEmpty) {
            skipQuotedChar();
        }
        if (isEmpty || currentChar != '\'') {
            errors.error(start, "there must be one character between single quotes");
        }
        if (currentChar == '\'') {
            nextChar();
        }
        return token(TokenKind.CHARACTER);
        // end
    }
    // fi

    // if strings|characters
    /** Moves past one character between quotes, or a backslash and its letter. */
    private void skipQuotedChar() {
        // gap 4: the letters are b t n f r " ' and \. For another, report an error at the backslash. Stay on the line.
        Position backslash = position;
        boolean isEscape = currentChar == '\\';
        nextChar();
        if (!isEscape || atLineEnd()) {
            return;
        }
        if ("btnfr\"'\\".indexOf(currentChar) < 0) {
            errors.error(backslash, "unknown escape");
        }
        nextChar();
        // end
    }
    // fi

    // if block-comments|nested-comments
    /** Is for a text that ends inside a comment. */
    private void reportRunawayComment() {
        // gap 4: report an error where the comment starts. Call this from your code for comments.
        errors.error(start, "this comment is never closed");
        // end
    }
    // fi

    // if block-comments
    /** Is for an opener at currentChar, inside a comment. */
    private void warnOfSecondOpener() {
        // gap 4: give a warning at position. Call this from skipBlockComment, once a comment.
        errors.warning(position, "possible unclosed comment");
        // end
    }
    // fi

    // The rest is given.

    /** Notes where a token or a comment starts. It also stops at two slips that would be hard to find later. */
    private void markStart() {
        if (isBlank(currentChar)) {
            throw new IllegalStateException("skipBlanks has stopped at a blank, at " + position);
        }
        if (offset == startOffset && currentChar != END_OF_TEXT) {
            throw new IllegalStateException("the method that skips the text at " + position + " has not moved. Is nextChar() missing?");
        }
        startOffset = offset;
        start = position;
    }

    /** Moves on by one character. */
    private void nextChar() {
        if (currentChar == END_OF_TEXT) {
            return;
        }
        if (currentChar == '\n' || currentChar == '\r' && peekChar(1) != '\n') {
            position = new Position(position.line() + 1, 1);
        } else {
            position = new Position(position.line(), position.column() + 1);
        }
        // if patterns
        index += Character.charCount(currentChar);
        // fi
        offset++;
        currentChar = peekChar(0);
    }

    /** Returns a later character: 1 is the one after currentChar. */
    private int peekChar(int distance) {
        return offset + distance < text.length ? text[offset + distance] : END_OF_TEXT;
    }

    /** Returns whether the text goes on with these characters, from currentChar. */
    private boolean isAt(String characters) {
        int[] wanted = characters.codePoints().toArray();
        for (int i = 0; i < wanted.length; i++) {
            if (peekChar(i) != wanted[i]) {
                return false;
            }
        }
        return true;
    }

    // if symbols|operators
    private boolean isAtAny(List<TokenKind> kinds) {
        return kinds.stream().anyMatch(kind -> isAt(kind.text()));
    }
    // fi

    // if operators|patterns|block-comments|nested-comments
    /** Moves past characters that the scanner is at. */
    private void skip(String characters) {
        characters.codePoints().forEach(character -> nextChar());
    }
    // fi

    /** Returns the characters passed since the start of the token. */
    private String spelling() {
        return new String(text, startOffset, offset - startOffset);
    }

    /** Makes a token of those characters. */
    private Token token(TokenKind kind) {
        if (offset == startOffset && kind != TokenKind.EOT) {
            throw new IllegalStateException("the token at " + start + " has no characters. Is nextChar() missing?");
        }
        if (kind == null) {
            throw new IllegalStateException("the token \"" + spelling() + "\" has null for its kind: "
                    + "TokenKind.find has not found it in that list");
        }
        return new Token(kind, spelling(), start);
    }

    // if patterns
    /** Returns the longest text at currentChar that a pattern matches. */
    private Patterns.Match longestMatch() {
        return Patterns.longestMatch(source, index);
    }

    /** Returns whether a pattern matches at currentChar, and no operator matches more. */
    private boolean atPattern() {
        String match = longestMatch().text();
        // if operators
        for (TokenKind operator : TokenKind.OPERATORS) {
            if (isAt(operator.text()) && operator.text().length() > match.length()) {
                return false;
            }
        }
        // fi
        return !match.isEmpty();
    }
    // fi

    // if line-comments|strings|refuses-strings|characters
    /** Returns whether the line, or the whole text, ends at currentChar. */
    private boolean atLineEnd() {
        return currentChar == '\n' || currentChar == '\r' || currentChar == END_OF_TEXT;
    }
    // fi

    private static boolean isBlank(int c) {
        // insert blanks
        // inserted
    }

    // if names
    private static boolean isLetter(int c) {
        return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z';
    }

    private static boolean isDigit(int c) {
        return '0' <= c && c <= '9';
    }
    // fi
}
