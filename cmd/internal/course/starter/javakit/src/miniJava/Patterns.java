// if patterns
package miniJava;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Matches the classes of tokens. It is given. Each has an automaton that was made from its regular expression.
 * Java's own matcher finds the first way to match and not the longest, and overflows the stack on a long token.
 */
final class Patterns {
    /** A text, which may be empty, and the class that it is of. */
    record Match(TokenKind kind, String text) { }

    /** An edge of an automaton, for any one of some characters. */
    private record Move(int from, Pattern characters, int to) { }

    /** An automaton starts in state 0. */
    private record Automaton(TokenKind kind, List<Integer> accepting, Move... moves) {
        /** Returns -1 if there is no move for the character. */
        int next(int state, int character) {
            for (Move move : moves) {
                if (move.from() == state && move.characters().matcher(Character.toString(character)).matches()) {
                    return move.to();
                }
            }
            return -1;
        }
    }

    /** Of two that match the same text, the earlier wins. */
    private static final List<Automaton> ALL = List.of(
            // insert patterns
            // inserted

    private Patterns() { }

    /** Returns the longest part of a text, from an index on, that some automaton accepts. */
    static Match longestMatch(String text, int start) {
        TokenKind kind = null;
        int longestEnd = start;
        for (Automaton automaton : ALL) {
            int state = 0;
            int end = start;
            while (state >= 0 && end < text.length()) {
                state = automaton.next(state, text.codePointAt(end));
                end = text.offsetByCodePoints(end, 1);
                if (end > longestEnd && automaton.accepting().contains(state)) {
                    kind = automaton.kind();
                    longestEnd = end;
                }
            }
        }
        return new Match(kind, text.substring(start, longestEnd));
    }
}
// fi
