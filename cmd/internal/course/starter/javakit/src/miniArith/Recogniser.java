package miniArith;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.text.ParseException;

/** Says whether each line that you type is an expression of miniArith. This is a complete example to read first. */
public final class Recogniser {
    private Recogniser() { }

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            System.out.println(judge(String.join(" ", args)));
            return;
        }
        System.out.println("Type an expression, such as (1 + 2) * 3. Ctrl-C ends.");
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            System.out.println(judge(line));
        }
    }

    private static String judge(String line) {
        try {
            new Parser(new Scanner(line)).parseS();
            return "valid";
        } catch (ParseException e) {
            return "invalid, at column " + e.getErrorOffset() + ": " + e.getMessage();
        }
    }
}
