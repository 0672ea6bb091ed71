package miniJava;

/** What a gap throws until you have filled it. It is given. */
public final class ToDo extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int stage;

    ToDo(String method, int stage) {
        super(method + " is still to do, in stage " + stage);
        this.stage = stage;
    }

    public int stage() {
        return stage;
    }
}
