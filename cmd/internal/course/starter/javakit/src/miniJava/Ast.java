// if tree
package miniJava;

import java.util.List;
import java.util.Objects;

/** The nodes of the tree. Parentheses leave no node. It is given. */
public final class Ast {
    private Ast() { }

    /** Any node. It is equal only to itself, so a later pass can use nodes as the keys of a map. */
    public abstract static class Node {
        /** Where its first token starts. */
        public final Position position;

        Node(Position position) {
            this.position = Objects.requireNonNull(position, "a node needs a position");
        }

        /** Calls the visitor's method for this kind of node. */
        public abstract <R> R accept(Visitor<R> visitor);
    }

    // if modifiers
    /** The words before a member. Whatever is not private is shown as public. */
    public record Modifiers(boolean isPrivate, boolean isStatic) { }
    // fi

    // insert nodes
    // inserted
}
// fi
