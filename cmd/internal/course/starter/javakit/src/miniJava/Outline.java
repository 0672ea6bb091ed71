// if tree
package miniJava;

import java.util.ArrayList;
import java.util.List;

/** A line of the tree's display, with the outlines below it. It is given. */
final class Outline {
    private final String line;
    private final String mark; // what each child has before it
    private final List<Outline> children = new ArrayList<>();
    private Position position; // of the node that it shows, or null

    private Outline(String line, String mark) {
        this.line = line;
        this.mark = mark;
    }

    static Outline node(String line, Outline... children) {
        return new Outline(line, "  ").with(children);
    }

    static Outline quoted(String text, String suffix) {
        return node('"' + text + '"' + suffix);
    }

    static Outline list(String label, List<Outline> items) {
        return new Outline(label + " [" + items.size() + "]", ". ").with(items.toArray(new Outline[0]));
    }

    /** Returns null for an empty list, which then does not show. */
    static Outline listIfAny(String label, List<Outline> items) {
        return items.isEmpty() ? null : list(label, items);
    }

    /** Adds children, but none that is null. */
    Outline with(Outline... more) {
        for (Outline child : more) {
            if (child != null) {
                children.add(child);
            }
        }
        return this;
    }

    Outline at(Position start) {
        position = start;
        return this;
    }

    /** Writes a line for each that write does. It has the node's position, or is empty. */
    void writePositions(StringBuilder text) {
        text.append(position == null ? "" : position).append('\n');
        for (Outline child : children) {
            child.writePositions(text);
        }
    }

    void write(StringBuilder text, String margin) {
        text.append(margin).append(line).append('\n');
        for (Outline child : children) {
            child.write(text, margin + mark);
        }
    }
}
// fi
