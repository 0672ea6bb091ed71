package miniJava;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs your scanner and parser on a file. It is given. */
public final class Compiler {
    // Grading scripts read these exit codes.
    private static final int VALID = 0;
    private static final int UNFINISHED = 1;
    private static final int WRONG_USAGE = 2;
    private static final int UNREADABLE = 3;
    private static final int INVALID = 4;

    /** What the program can do. The last is the default. */
    private static final List<String> COMMANDS = List.of("tokens", "check", "ast");

    private Compiler() { }

    public static void main(String[] args) {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        System.exit(run(args, out, System.err));
    }

    /** Does all that main does, but returns the exit code. */
    public static int run(String[] args, PrintStream out, PrintStream err) {
        String command = args.length == 2 ? args[0] : COMMANDS.get(COMMANDS.size() - 1);
        if (args.length < 1 || args.length > 2 || !COMMANDS.contains(command)) {
            err.println("usage: java miniJava.Compiler [" + String.join("|", COMMANDS) + "] FILE");
            return WRONG_USAGE;
        }
        String path = args[args.length - 1];
        String text;
        try {
            text = read(path);
        } catch (IOException e) {
            err.println("cannot read " + path);
            return UNREADABLE;
        }

        ErrorReporter errors = new ErrorReporter();
        try {
            process(command, text, errors, out);
        } catch (ToDo toDo) {
            err.println("This file needs a method that you have not written yet. To see what to do next: java Progress.java");
            return UNFINISHED;
        }
        for (String diagnostic : errors.diagnostics()) {
            err.println(path + ":" + diagnostic);
        }
        return errors.hasErrors() ? INVALID : VALID;
    }

    /** Carries out a command on a text. Progress.java calls this. */
    public static void process(String command, String text, ErrorReporter errors, PrintStream out) {
        Scanner scanner = new Scanner(text, errors);
        if (command.equals("tokens")) {
            printTokens(scanner, out);
            return;
        }
        // if tree
        Ast.Program program = new Parser(scanner, errors).parse();
        if (command.equals("ast") && !errors.hasErrors()) {
            out.print(AstPrinter.display(program));
        } else if (command.equals("positions")) {
            out.print(AstPrinter.positions(program));
        }
        // fi
        // if !tree
        Node program = new Parser(scanner, errors).parse();
        if (command.equals("ast") && !errors.hasErrors()) {
            out.print(NodePrinter.display(program));
        }
        // fi
    }

    private static String read(String path) throws IOException {
        String text = new String(Files.readAllBytes(Path.of(path)), StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text; // Some editors put this mark first.
    }

    private static void printTokens(Scanner scanner, PrintStream out) {
        Token token = scanner.scan();
        while (token.kind() != TokenKind.EOT) {
            out.println(token.position() + "\t" + token.kind().text() + "\t" + token.spelling());
            token = scanner.scan();
        }
        out.println(token.position() + "\t" + token.kind().text());
    }
}
