package miniJava;

import static miniJava.TokenKind.*;

import miniJava.Node.Rule;

/** A solution for tiny.ebnf. */
public final class Parser extends ParserBase {
    private static final int LEVEL_OF_NOT = 5;

    public Parser(Scanner scanner, ErrorReporter errors) {
        super(scanner, errors);
    }

    public Node parse() {
        try {
            Rule program = parseStatement();
            while (!at(EOT)) {
                program = new Rule(program.position, "Program").add(program).add(parseStatement());
            }
            return program;
        } catch (SyntaxError e) {
            return null;
        }
    }

    private Rule parseStatement() {
        Rule node = new Rule(position(), "Statement");
        if (at(IF)) {
            node.add(acceptIt()).add(accept(LEFT_PAREN)).add(parseAssignment()).add(accept(RIGHT_PAREN)).add(parseStatement());
            return at(ELSE) ? node.add(acceptIt()).add(parseStatement()) : node;
        } else if (at(LEFT_BRACE)) {
            node.add(acceptIt());
            while (!at(RIGHT_BRACE)) {
                node.add(parseStatement());
            }
            return node.add(acceptIt());
        } else if (peek(1).kind() == COLON) {
            Rule label = new Rule(position(), "Label").add(accept(IDENTIFIER)).add(acceptIt());
            return node.add(label).add(parseStatement());
        }
        return node.add(parseAssignment()).add(accept(SEMICOLON));
    }

    private Rule parseAssignment() {
        boolean assigns = lookingAt(() -> {
            parseVariable();
            accept(EQUALS);
        });
        if (assigns) {
            return new Rule(position(), "Assignment").add(parseVariable()).add(acceptIt()).add(parseAssignment());
        }
        return parseExpr(1);
    }

    private Rule parseVariable() {
        Rule node = new Rule(position(), "Variable").add(accept(IDENTIFIER));
        return at(LEFT_BRACKET) ? node.add(acceptIt()).add(parseAssignment()).add(accept(RIGHT_BRACKET)) : node;
    }

    private Rule parseExpr(int loosest) {
        Rule left = parseOperand();
        while (level() >= loosest) {
            int level = level();
            boolean compares = at(LESS);
            left = new Rule(left.position, "Expr").add(left).add(acceptIt()).add(parseExpr(level + 1));
            if (compares && at(LESS)) {
                throw syntaxError("no second '<'");
            }
        }
        return left;
    }

    private int level() {
        return switch (currentToken.kind()) {
            case AND -> 1;
            case LESS -> 2;
            case PLUS, MINUS -> 3;
            case TIMES -> 4;
            default -> 0;
        };
    }

    private Rule parseOperand() {
        Rule node = new Rule(position(), "Expr");
        if (at(NOT)) {
            return node.add(acceptIt()).add(parseExpr(LEVEL_OF_NOT + 1));
        } else if (at(LEFT_PAREN)) {
            return node.add(acceptIt()).add(parseAssignment()).add(accept(RIGHT_PAREN));
        }
        return at(INTEGER) ? node.add(acceptIt()) : parseVariable();
    }
}
