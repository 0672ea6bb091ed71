// if patterns
package miniJava;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Leaves the classes of tokens to Java's regular expressions. It is given. */
final class Patterns {
    /** A text, which may be empty, and the class that it is of. */
    record Match(TokenKind kind, String text) { }

    private record Entry(TokenKind kind, Pattern pattern) { }

    /** Of two patterns that match the same text, the earlier wins. */
    private static final List<Entry> ALL = List.of(
            // insert patterns
            // inserted

    private Patterns() { }

    /** Returns the longest part of a text, from an index on, that some pattern matches. */
    static Match longestMatch(String text, int start) {
        Match longest = new Match(null, "");
        for (Entry entry : ALL) {
            Matcher matcher = entry.pattern().matcher(text);
            // By itself a Matcher finds the first way to match, and not the longest.
            boolean mayGoOn = true;
            for (int end = start + 1; end <= text.length() && mayGoOn; end++) {
                boolean matches = matcher.region(start, end).matches();
                if (matches && end - start > longest.text().length()) {
                    longest = new Match(entry.kind(), text.substring(start, end));
                }
                mayGoOn = matches || matcher.hitEnd();
            }
        }
        return longest;
    }
}
// fi
