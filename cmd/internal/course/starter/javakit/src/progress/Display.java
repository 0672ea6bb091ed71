// if tree
package progress;

import java.util.ArrayList;
import java.util.List;

/** The lines of a tree's display. A node is a line, and its children are the lines below it with a wider margin. */
record Display(List<String> lines) {
    /** Shows the first line that differs. If that is within an expression, it shows the expression in brackets. */
    static Failure difference(List<String> expectedLines, List<String> actualLines, int at) {
        Display expected = new Display(expectedLines);
        Display actual = new Display(actualLines);
        int root = expected.expressionAround(at);
        if (root >= 0 && actual.isExpression(root) && !expected.inBrackets(root).equals(actual.inBrackets(root))) {
            return new Failure(expected.inBrackets(root), actual.inBrackets(root));
        }
        return new Failure(expected.from(at), actual.from(at));
    }

    /** Compares the positions of the nodes, line by line, where both are known. Returns null if they agree. */
    Failure misplacedNode(List<String> expected, List<String> actual) {
        // Backwards, so that a child is blamed before a parent that has taken its position.
        for (int node = Math.min(expected.size(), actual.size()) - 1; node >= 0; node--) {
            String right = expected.get(node);
            String yours = actual.get(node);
            boolean areKnown = !right.isEmpty() && !yours.isEmpty();
            if (areKnown && !right.equals(yours)) {
                return new Failure("the node for " + label(node) + " has the position of its first token, " + right,
                        "the node in that place of the tree has the position " + yours, TestCase.lineOf(right));
            }
        }
        return null;
    }

    /** Returns a line, the one before it and the one after it. */
    private String from(int at) {
        List<String> shown = new ArrayList<>();
        for (int i = Math.max(0, at - 1); i < Math.min(lines.size(), at + 2); i++) {
            shown.add((i == at ? "> " : "  ") + lines.get(i));
        }
        return shown.isEmpty() ? "nothing" : String.join("\n", shown);
    }

    private String label(int node) {
        return lines.get(node).replaceFirst("^[. ]*", "");
    }

    private int margin(int node) {
        return lines.get(node).length() - label(node).length();
    }

    private boolean isExpression(int node) {
        return node < lines.size() && label(node).endsWith("Expr");
    }

    /** Returns the outermost expression that holds a line, or -1. */
    private int expressionAround(int at) {
        int outermost = -1;
        int margin = Integer.MAX_VALUE;
        for (int node = Math.min(at, lines.size() - 1); node >= 0; node--) {
            if (margin(node) < margin) {
                margin = margin(node);
                outermost = isExpression(node) ? node : outermost;
            }
        }
        return outermost;
    }

    private String inBrackets(int node) {
        List<String> parts = new ArrayList<>();
        for (int i = node + 1; i < lines.size() && margin(i) > margin(node); i++) {
            if (margin(i) == margin(node) + 2) {
                parts.add(inBrackets(i));
            }
        }
        String label = label(node);
        String quoted = label.replaceFirst("^\"(.*)\".*", "$1");
        boolean isOperator = label.endsWith(" Operator");
        if (isOperator && parts.size() == 2) {
            return "(" + parts.get(0) + " " + quoted + " " + parts.get(1) + ")";
        } else if (isOperator) {
            return "(" + quoted + String.join("", parts) + ")";
        } else if (label.equals("IxExpr") && parts.size() == 2) {
            return parts.get(0) + "[" + parts.get(1) + "]";
        } else if (label.equals("QualRef") && parts.size() == 2) {
            return parts.get(1) + "." + parts.get(0);
        } else if (label.startsWith("ExprList")) {
            return "(" + String.join(", ", parts) + ")";
        } else if (label.startsWith("New")) {
            return "new " + String.join(" ", parts);
        }
        return parts.isEmpty() ? quoted.replace("ThisRef", "this") : String.join("", parts);
    }
}
// fi
