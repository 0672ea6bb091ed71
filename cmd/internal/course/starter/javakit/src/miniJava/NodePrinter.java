// if !tree
package miniJava;

import java.util.ArrayList;
import java.util.List;

/** Writes the shape of a tree, such as [1 + [2 * 3]]. It is given, and is the visitor to copy for a pass of your own. */
public final class NodePrinter implements Node.Visitor<String> {
    private NodePrinter() { }

    /** Returns the shape of a program, as one line. */
    public static String display(Node program) {
        if (program == null) {
            throw new IllegalStateException("the method for the start rule has returned null, and not its node");
        }
        return program.accept(new NodePrinter()) + "\n";
    }

    /** A rule has brackets only if several of its children have tokens. */
    @Override
    public String visitRule(Node.Rule rule) {
        List<String> parts = new ArrayList<>();
        for (Node child : rule.children) {
            if (child == null) {
                throw new IllegalStateException("a node for " + rule.name + " has null for a child. "
                        + "Does each method that it calls return its node?");
            }
            String part = child.accept(this);
            if (part.isEmpty()) {
                continue;
            }
            if (parts.isEmpty() && !rule.position.equals(child.position)) {
                throw new IllegalStateException("a node for " + rule.name + " has the position " + rule.position
                        + ", but its first token is at " + child.position);
            }
            parts.add(part);
        }
        String joined = String.join(" ", parts);
        return parts.size() > 1 ? "[" + joined + "]" : joined;
    }

    @Override
    public String visitLeaf(Node.Leaf leaf) {
        return leaf.token.spelling();
    }
}
// fi
