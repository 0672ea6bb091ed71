package miniArith;

import java.text.ParseException;

/** Says whether its argument is an expression of miniArith. This is a complete example to read first. */
public final class Recogniser {
    private Recogniser() { }

    public static void main(String[] args) {
        try {
            new Parser(new Scanner(String.join(" ", args))).parseS();
            System.out.println("valid");
        } catch (ParseException e) {
            System.out.println("invalid, at column " + e.getErrorOffset() + ": " + e.getMessage());
        }
    }
}
