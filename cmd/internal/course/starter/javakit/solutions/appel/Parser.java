package miniJava;

import static miniJava.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import miniJava.Ast.*;

/**
 * Checks tokens against the grammar, by recursive descent. It has one method for each rule.
 * Each starts with the first token of its rule in currentToken, and must leave the first token after it there.
 */
public final class Parser extends ParserBase {
    public Parser(Scanner scanner, ErrorReporter errors) {
        super(scanner, errors);
    }

    /** Reads a whole program. After a syntax error it returns null. */
    public Program parse() {
        try {
            Program program = parseProgram();
            accept(EOT);
            return program;
        } catch (SyntaxError e) {
            return null;
        }
    }

    // Program = Main { Class } .
    private Program parseProgram() {
        // gap 5: after Main, parse classes while the token is "class". Until stage 8, any method may return null.
        Position start = position();
        List<ClassDecl> classes = new ArrayList<>();
        classes.add(parseMain());
        while (at(CLASS)) {
            classes.add(parseClass());
        }
        return new Program(start, classes);
        // end
    }

    // Main = "class" id "{" MainMethod "}" .
    private ClassDecl parseMain() {
        // gap 5: accept returns the token, so you can keep its spelling.
        Position start = position();
        accept(CLASS);
        String name = accept(IDENTIFIER).spelling();
        accept(LEFT_BRACE);
        Member main = parseMainMethod();
        accept(RIGHT_BRACE);
        return new ClassDecl(start, name, null, List.of(main));
        // end
    }

    // MainMethod = "public" "static" "void" "main" "(" "String" "[" "]" id ")" "{" Statement "}" .
    private Member parseMainMethod() {
        // gap 5: "main" and "String" are no keywords, so use acceptName.
        Position start = position();
        accept(PUBLIC);
        accept(STATIC);
        Token result = accept(VOID);
        acceptName("main");
        accept(LEFT_PAREN);
        Position type = position();
        acceptName("String");
        accept(LEFT_BRACKET);
        accept(RIGHT_BRACKET);
        String name = accept(IDENTIFIER).spelling();
        accept(RIGHT_PAREN);
        accept(LEFT_BRACE);
        Stmt body = parseStatement();
        accept(RIGHT_BRACE);
        Param args = new Param(type, new ArrayType(type, new ClassType(type, "String")), name);
        return new MethodDecl(start, true, new BaseType(result.position(), VOID), "main", List.of(args), List.of(body));
        // end
    }

    // Class = "class" id [ "extends" id ] "{" { Field } { Method } "}" .
    private ClassDecl parseClass() {
        // gap 5: only a method starts with "public".
        Position start = position();
        accept(CLASS);
        String name = accept(IDENTIFIER).spelling();
        String superclass = acceptIf(EXTENDS) ? accept(IDENTIFIER).spelling() : null;
        accept(LEFT_BRACE);
        List<Member> members = new ArrayList<>();
        while (at(INT, BOOLEAN, IDENTIFIER)) {
            members.add(parseField());
        }
        while (at(PUBLIC)) {
            members.add(parseMethod());
        }
        accept(RIGHT_BRACE);
        return new ClassDecl(start, name, superclass, members);
        // end
    }

    // Field = Type id ";" .
    private Member parseField() {
        // gap 5: a rule is a call, and a token is an accept.
        Position start = position();
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        accept(SEMICOLON);
        return new FieldDecl(start, type, name);
        // end
    }

    // Method = "public" Type id "(" [ Params ] ")" "{" { Local } { Statement } "return" Expr ";" "}" .
    private Member parseMethod() {
        // gap 5: use peek to tell a local from a statement.
        // choices Method
        Position start = position();
        accept(PUBLIC);
        Type result = parseType();
        String name = accept(IDENTIFIER).spelling();
        accept(LEFT_PAREN);
        List<Param> params = at(RIGHT_PAREN) ? List.of() : parseParams();
        accept(RIGHT_PAREN);
        accept(LEFT_BRACE);
        List<Stmt> body = new ArrayList<>();
        while (at(INT, BOOLEAN) || at(IDENTIFIER) && peek(1).kind() == IDENTIFIER) {
            body.add(parseLocal());
        }
        while (!at(RETURN)) {
            body.add(parseStatement());
        }
        Token keyword = acceptIt();
        Expr value = parseExpr();
        accept(SEMICOLON);
        accept(RIGHT_BRACE);
        Stmt last = new ReturnStmt(keyword.position(), value);
        body.add(last);
        return new MethodDecl(start, false, result, name, params, body);
        // end
    }

    // Params = Type id { "," Type id } .
    private List<Param> parseParams() {
        // gap 5: a comma must be followed by another parameter.
        List<Param> params = new ArrayList<>();
        do {
            Position start = position();
            Type type = parseType();
            String name = accept(IDENTIFIER).spelling();
            Param param = new Param(start, type, name);
            params.add(param);
        } while (acceptIf(COMMA));
        return params;
        // end
    }

    // Type = "int" [ "[" "]" ] | "boolean" | id .
    private Type parseType() {
        // gap 5: the only arrays are of int.
        Position start = position();
        if (acceptIf(BOOLEAN)) {
            return new BaseType(start, BOOLEAN);
        } else if (at(IDENTIFIER)) {
            String name = acceptIt().spelling();
            return new ClassType(start, name);
        }
        accept(INT);
        if (!acceptIf(LEFT_BRACKET)) {
            return new BaseType(start, INT);
        }
        accept(RIGHT_BRACKET);
        return new ArrayType(start, new BaseType(start, INT));
        // end
    }

    // Local = Type id ";" .
    private Stmt parseLocal() {
        // gap 5: this is like a field, but for its node.
        Position start = position();
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        accept(SEMICOLON);
        return new VarDecl(start, type, name);
        // end
    }

    // Statement = "{" { Statement } "}"
    //           | "if" "(" Expr ")" Statement "else" Statement
    //           | "while" "(" Expr ")" Statement
    //           | Simple ";" .
    private Stmt parseStatement() {
        // gap 6: choose by the current token. Until then, a statement is "{ }".
        Position start = position();
        if (acceptIf(LEFT_BRACE)) {
            List<Stmt> statements = new ArrayList<>();
            while (!acceptIf(RIGHT_BRACE)) {
                statements.add(parseStatement());
            }
            return new Block(start, statements);
        } else if (acceptIf(IF)) {
            Expr condition = parseBetween(LEFT_PAREN, RIGHT_PAREN);
            Stmt then = parseStatement();
            accept(ELSE);
            Stmt otherwise = parseStatement();
            return new IfStmt(start, condition, then, otherwise);
        } else if (acceptIf(WHILE)) {
            Expr condition = parseBetween(LEFT_PAREN, RIGHT_PAREN);
            Stmt body = parseStatement();
            return new WhileStmt(start, condition, body);
        }
        Stmt simple = parseSimple();
        accept(SEMICOLON);
        return simple;
        // end: accept(LEFT_BRACE); accept(RIGHT_BRACE); return null;
    }

    // Parses an Expr between two brackets.
    private Expr parseBetween(TokenKind opener, TokenKind closer) {
        // gap 6: many rules have "(" Expr ")" or "[" Expr "]".
        accept(opener);
        Expr inner = parseExpr();
        accept(closer);
        return inner;
        // end
    }

    // Simple = "System" "." "out" "." "println" "(" Expr ")" | Target "=" Expr .
    private Stmt parseSimple() {
        // gap 6: none of these words is a keyword. Use atName and peek.
        // choices Simple
        Position start = position();
        if (atName("System") && peek(1).kind() == DOT) {
            acceptName("System");
            accept(DOT);
            acceptName("out");
            accept(DOT);
            acceptName("println");
            Expr argument = parseBetween(LEFT_PAREN, RIGHT_PAREN);
            Expr method = new SelectorExpr(start, new SelectorExpr(start, new Ident(start, "System"), "out"), "println");
            return new CallStmt(start, method, List.of(argument));
        }
        Expr target = parseTarget();
        accept(ASSIGN);
        Expr value = parseExpr();
        return new AssignStmt(start, target, value);
        // end
    }

    // Target = id [ "[" Expr "]" ] .
    private Expr parseTarget() {
        // gap 6: there is one index at the most.
        Position start = position();
        String name = accept(IDENTIFIER).spelling();
        if (!at(LEFT_BRACKET)) {
            return new Ident(start, name);
        }
        Expr index = parseBetween(LEFT_BRACKET, RIGHT_BRACKET);
        return new IndexExpr(start, new Ident(start, name), index);
        // end
    }

    // Expr = Operand { Binop Operand } .
    private Expr parseExpr() {
        // gap 7: call parseLevel for the loosest level. Until then, an expression is one name.
        return parseLevel(1);
        // end: accept(IDENTIFIER); return null;
    }

    // Parses operands that are joined by operators of the given precedence, or by tighter ones.
    private Expr parseLevel(int loosest) {
        // gap 7: a right operand holds only tighter operators, so that a-b-c is (a-b)-c.
        Expr left = parseOperand();
        while (precedenceOf(currentToken.kind()) >= loosest) {
            TokenKind operator = acceptIt().kind();
            Expr right = parseLevel(precedenceOf(operator) + 1);
            left = new BinaryExpr(left.position, operator, left, right);
        }
        return left;
        // end
    }

    // Binop = "&&" | "<" | "+" | "-" | "*" .
    private static int precedenceOf(TokenKind kind) {
        // gap 7: 1 for the loosest level in the handout, and 0 for what is no binary operator.
        return switch (kind) {
            case AND -> 1;
            case LESS -> 2;
            case PLUS, MINUS -> 3;
            case TIMES -> 4;
            default -> 0;
        };
        // end
    }

    // Operand = Unop Operand | Postfix .
    // Unop = "!" .
    private Expr parseOperand() {
        // gap 7: this rule calls itself.
        Position start = position();
        if (!acceptIf(NOT)) {
            return parsePostfix();
        }
        Expr operand = parseOperand();
        return new UnaryExpr(start, NOT, operand);
        // end
    }

    // Postfix = ( "this" | id | Primary ) { "[" Expr "]" | "." "length" | "." id Args } .
    private Expr parsePostfix() {
        // gap 7: parse the start, and then call parseSuffix for as long as one follows.
        Position start = position();
        Expr expression;
        if (acceptIf(THIS)) {
            expression = new ThisExpr(start);
        } else if (at(IDENTIFIER)) {
            String name = acceptIt().spelling();
            expression = new Ident(start, name);
        } else {
            expression = parsePrimary();
        }
        while (at(LEFT_BRACKET, DOT)) {
            expression = parseSuffix(expression);
        }
        return expression;
        // end
    }

    // Parses one of the suffixes in Postfix, after the expression that it belongs to.
    private Expr parseSuffix(Expr before) {
        // gap 7: decide after the name. A method may be called "length" too.
        // choices Postfix
        if (at(LEFT_BRACKET)) {
            Expr index = parseBetween(LEFT_BRACKET, RIGHT_BRACKET);
            return new IndexExpr(before.position, before, index);
        }
        accept(DOT);
        String name = accept(IDENTIFIER).spelling();
        if (name.equals("length") && !at(LEFT_PAREN)) {
            return new SelectorExpr(before.position, before, name);
        }
        List<Expr> args = parseArgs();
        return new CallExpr(before.position, new SelectorExpr(before.position, before, name), args);
        // end
    }

    // Args = "(" [ Expr { "," Expr } ] ")" .
    private List<Expr> parseArgs() {
        // gap 7: a comma must be followed by another argument.
        accept(LEFT_PAREN);
        List<Expr> args = new ArrayList<>();
        if (!at(RIGHT_PAREN)) {
            do {
                args.add(parseExpr());
            } while (acceptIf(COMMA));
        }
        accept(RIGHT_PAREN);
        return args;
        // end
    }

    // Primary = Literal | "(" Expr ")" | "new" id "(" ")" | "new" "int" "[" Expr "]" .
    private Expr parsePrimary() {
        // gap 7: accept "new", and then decide.
        // choices Primary
        Position start = position();
        if (at(LEFT_PAREN)) {
            return parseBetween(LEFT_PAREN, RIGHT_PAREN);
        } else if (!acceptIf(NEW)) {
            return parseLiteral();
        } else if (at(INT)) {
            Token element = acceptIt();
            Expr size = parseBetween(LEFT_BRACKET, RIGHT_BRACKET);
            return new NewArrayExpr(start, new BaseType(element.position(), INT), size);
        }
        Token name = accept(IDENTIFIER);
        accept(LEFT_PAREN);
        accept(RIGHT_PAREN);
        return new NewObjectExpr(start, new ClassType(name.position(), name.spelling()));
        // end
    }

    // Literal = integer | "true" | "false" .
    private Expr parseLiteral() {
        // gap 7: for any other token, throw syntaxError("an expression").
        if (!at(INTEGER, TRUE, FALSE)) {
            throw syntaxError("an expression");
        }
        Token token = acceptIt();
        return new Literal(token.position(), token);
        // end
    }
}
