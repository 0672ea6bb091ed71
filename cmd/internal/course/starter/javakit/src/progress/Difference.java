package progress;

import java.util.List;

/** Finds the first place where your output is not what a test expects. */
final class Difference {
    private Difference() { }

    /** Returns how many lines are the same, from the first on. The expected lines may be null. */
    static int sharedLines(List<String> expected, List<String> actual) {
        int both = expected == null ? 0 : Math.min(expected.size(), actual.size());
        int same = 0;
        while (same < both && expected.get(same).equals(actual.get(same))) {
            same++;
        }
        return same;
    }

    static Failure between(List<String> expected, List<String> actual, String command) {
        int at = sharedLines(expected, actual);
        if (command.equals("tokens")) {
            return new Failure(token(expected, at), token(actual, at));
        }
        // if tree
        return Display.difference(expected, actual, at);
        // fi
        // if !tree
        return betweenShapes(String.join(" ", expected), String.join(" ", actual));
        // fi
    }

    /** Puts a line of the list of tokens into words. */
    static String token(List<String> lines, int at) {
        if (at >= lines.size()) {
            return "no more tokens";
        }
        String[] cells = lines.get(at).split("\t", 3); // its place, its kind and its spelling
        if (cells.length < 3) {
            return "the end of the text, at " + cells[0];
        }
        return "the token \"" + cells[2] + "\" of the kind " + cells[1] + ", at " + cells[0];
    }

    // if !tree
    /** Shows a few words around the first that differs. */
    private static Failure betweenShapes(String expected, String actual) {
        List<String> expectedWords = List.of(expected.split(" "));
        List<String> actualWords = List.of(actual.split(" "));
        int at = sharedLines(expectedWords, actualWords);
        return new Failure(wordsAround(expectedWords, at), wordsAround(actualWords, at));
    }

    private static String wordsAround(List<String> words, int at) {
        int from = Math.max(0, at - 3);
        int to = Math.min(words.size(), at + 12);
        return (from > 0 ? "... " : "") + String.join(" ", words.subList(from, to)) + (to < words.size() ? " ..." : "");
    }
    // fi
}
