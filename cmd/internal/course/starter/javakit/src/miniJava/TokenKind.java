package miniJava;

import java.util.List;

/** The classes of tokens. It is given. */
public enum TokenKind {
    // insert kinds
    // inserted

    private final String text;

    TokenKind(String text) {
        this.text = text;
    }

    /** Returns the spelling of a keyword or a symbol, and otherwise the name of the class. */
    public String text() {
        return text;
    }

    /** Returns the one of some kinds that has this spelling, or null. */
    public static TokenKind find(List<TokenKind> kinds, String spelling) {
        for (TokenKind kind : kinds) {
            if (kind.text.equals(spelling)) {
                return kind;
            }
            // if any-case
            if (CASELESS.contains(kind) && kind.text.equalsIgnoreCase(spelling)) {
                return kind;
            }
            // fi
        }
        return null;
    }
}
