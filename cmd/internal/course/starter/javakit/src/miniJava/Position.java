package miniJava;

/** Where something starts. Both numbers count from 1. */
public record Position(int line, int column) {
    @Override
    public String toString() {
        return line + ":" + column;
    }
}
