// if !tree
package miniJava;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A node of the tree: one use of a rule, or one token. It is given.
 * A node is equal only to itself, so a later pass can use nodes as the keys of a map.
 */
public abstract class Node {
    /** Where its first token starts. For a rule that takes no token, where the next one does. */
    public final Position position;

    private Node(Position position) {
        this.position = Objects.requireNonNull(position, "a node needs a position");
    }

    /** Calls the visitor's method for this kind of node. */
    public abstract <R> R accept(Visitor<R> visitor);

    /** A pass over the tree. NodePrinter is an example to follow. */
    public interface Visitor<R> {
        R visitRule(Rule rule);

        R visitLeaf(Leaf leaf);
    }

    /** One use of a rule, with a child for each token and rule that it is made of. */
    public static final class Rule extends Node {
        public final String name;
        public final List<Node> children = new ArrayList<>();

        public Rule(Position position, String name) {
            super(position);
            this.name = name;
        }

        /** Adds the node of another rule. Until the last stage, that may be null. */
        public Rule add(Node child) {
            children.add(child);
            return this;
        }

        /** Adds a leaf. */
        public Rule add(Token token) {
            return add(new Leaf(token));
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitRule(this);
        }
    }

    /** One token. */
    public static final class Leaf extends Node {
        public final Token token;

        public Leaf(Token token) {
            super(token.position());
            this.token = token;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.visitLeaf(this);
        }
    }
}
// fi
