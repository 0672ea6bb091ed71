package miniJava;

import static miniJava.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import miniJava.Ast.*;

/**
 * Checks tokens against the grammar, by recursive descent. It has one method for each rule.
 * Each starts with the first token of its rule in currentToken, and must leave the first token after it there.
 * Where two rules start alike, their caller parses that start and hands it on.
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

    // Program = { Class } .
    private Program parseProgram() {
        // gap 5: parse classes while the token is "class". Until stage 8, any method may return null.
        Position start = position();
        List<ClassDecl> classes = new ArrayList<>();
        while (at(CLASS)) {
            classes.add(parseClass());
        }
        return new Program(start, classes);
        // end
    }

    // Class = "class" id "{" { Field | Method } "}" .
    private ClassDecl parseClass() {
        // gap 5: call parseMember for a field or a method.
        Position start = position();
        accept(CLASS);
        String name = accept(IDENTIFIER).spelling();
        accept(LEFT_BRACE);
        List<Member> members = new ArrayList<>();
        while (!acceptIf(RIGHT_BRACE)) {
            members.add(parseMember());
        }
        return new ClassDecl(start, name, members);
        // end
    }

    // Parses what a Field and a Method start with, and then the rest of the one that it is.
    private Member parseMember() {
        // gap 5: only a method can be void. Otherwise, decide after the name.
        // choices Class
        Position start = position();
        Modifiers modifiers = parseModifiers();
        if (at(VOID)) {
            Type result = new BaseType(position(), VOID);
            acceptIt();
            return parseMethod(start, modifiers, result, accept(IDENTIFIER).spelling());
        }
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        if (at(LEFT_PAREN)) {
            return parseMethod(start, modifiers, type, name);
        }
        return parseField(start, modifiers, type, name);
        // end
    }

    // Modifiers = [ "public" | "private" ] [ "static" ] .
    private Modifiers parseModifiers() {
        // gap 5: an option is an if.
        boolean isPrivate = at(PRIVATE);
        if (at(PUBLIC, PRIVATE)) {
            acceptIt();
        }
        boolean isStatic = acceptIf(STATIC);
        return new Modifiers(isPrivate, isStatic);
        // end
    }

    // Field = Modifiers Type id ";" .
    private Member parseField(Position start, Modifiers modifiers, Type type, String name) {
        // gap 5: all up to the name has been parsed.
        accept(SEMICOLON);
        return new FieldDecl(start, modifiers, type, name);
        // end
    }

    // Method = Modifiers ( Type | "void" ) id "(" [ Params ] ")" "{" { Statement } "}" .
    private Member parseMethod(Position start, Modifiers modifiers, Type result, String name) {
        // gap 5: all up to the name has been parsed.
        accept(LEFT_PAREN);
        List<Param> params = at(RIGHT_PAREN) ? List.of() : parseParams();
        accept(RIGHT_PAREN);
        List<Stmt> body = parseStatements();
        return new MethodDecl(start, modifiers, result, name, params, body);
        // end
    }

    // Parses "{" { Statement } "}".
    private List<Stmt> parseStatements() {
        // gap 5: it is easier to ask what ends the loop than what goes on with it.
        accept(LEFT_BRACE);
        List<Stmt> statements = new ArrayList<>();
        while (!acceptIf(RIGHT_BRACE)) {
            statements.add(parseStatement());
        }
        return statements;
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

    // Type = ( "int" | id ) [ "[" "]" ] | "boolean" .
    private Type parseType() {
        // gap 5: there is no boolean[].
        Position start = position();
        if (acceptIf(BOOLEAN)) {
            return new BaseType(start, BOOLEAN);
        }
        Type element = parseElementType();
        if (!acceptIf(LEFT_BRACKET)) {
            return element;
        }
        accept(RIGHT_BRACKET);
        return new ArrayType(start, element);
        // end
    }

    // Parses ( "int" | id ).
    private Type parseElementType() {
        // gap 5: these are the types that there are arrays of.
        Position start = position();
        if (acceptIf(INT)) {
            return new BaseType(start, INT);
        }
        String name = accept(IDENTIFIER).spelling();
        return new ClassType(start, name);
        // end
    }

    // Statement = "{" { Statement } "}"
    //           | Local
    //           | "if" "(" Expr ")" Statement [ "else" Statement ]
    //           | "while" "(" Expr ")" Statement
    //           | "return" [ Expr ] ";"
    //           | Simple ";" .
    private Stmt parseStatement() {
        // gap 6: choose by the current token, and by atLocal. Until then, a statement is "{ }".
        Position start = position();
        if (at(LEFT_BRACE)) {
            List<Stmt> statements = parseStatements();
            return new Block(start, statements);
        } else if (atLocal()) {
            return parseLocal();
        } else if (acceptIf(IF)) {
            Expr condition = parseCondition();
            Stmt then = parseStatement();
            Stmt otherwise = acceptIf(ELSE) ? parseStatement() : null;
            return new IfStmt(start, condition, then, otherwise);
        } else if (acceptIf(WHILE)) {
            Expr condition = parseCondition();
            Stmt body = parseStatement();
            return new WhileStmt(start, condition, body);
        } else if (acceptIf(RETURN)) {
            Expr value = at(SEMICOLON) ? null : parseExpr();
            accept(SEMICOLON);
            return new ReturnStmt(start, value);
        }
        Stmt simple = parseSimple();
        accept(SEMICOLON);
        return simple;
        // end: accept(LEFT_BRACE); accept(RIGHT_BRACE); return null;
    }

    // Returns whether a Local starts at the current token, and no Simple.
    private boolean atLocal() {
        // gap 6: "A x" and "A[] x" declare, but "a[i]" does not. Use peek.
        // choices Statement
        if (!at(IDENTIFIER)) {
            return at(INT, BOOLEAN);
        }
        boolean isArrayType = peek(1).kind() == LEFT_BRACKET && peek(2).kind() == RIGHT_BRACKET;
        return isArrayType || peek(1).kind() == IDENTIFIER;
        // end
    }

    // Parses "(" Expr ")".
    private Expr parseCondition() {
        // gap 6: both "if" and "while" have this.
        accept(LEFT_PAREN);
        Expr condition = parseExpr();
        accept(RIGHT_PAREN);
        return condition;
        // end
    }

    // Local = Type id "=" Expr ";" .
    private Stmt parseLocal() {
        // gap 6: the value cannot be left out.
        Position start = position();
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        accept(ASSIGN);
        Expr value = parseExpr();
        accept(SEMICOLON);
        return new VarDecl(start, type, name, value);
        // end
    }

    // Simple = Target "=" Expr | Call .
    private Stmt parseSimple() {
        // gap 6: both choices start with a Ref. Parse that, and then decide.
        // choices Simple
        Position start = position();
        Expr ref = parseRef();
        if (at(LEFT_PAREN)) {
            return parseCall(ref);
        }
        Expr target = parseTarget(ref);
        accept(ASSIGN);
        Expr value = parseExpr();
        return new AssignStmt(start, target, value);
        // end
    }

    // Ref = ( "this" | id ) { "." id } .
    private Expr parseRef() {
        // gap 6: take every "." id that there is, also the last one before Args.
        Position start = position();
        Expr ref;
        if (acceptIf(THIS)) {
            ref = new ThisExpr(start);
        } else {
            String name = accept(IDENTIFIER).spelling();
            ref = new Ident(start, name);
        }
        while (acceptIf(DOT)) {
            String name = accept(IDENTIFIER).spelling();
            ref = new SelectorExpr(start, ref, name);
        }
        return ref;
        // end
    }

    // Call = Ref "." id Args | ( "this" | id ) Args .
    private Stmt parseCall(Expr method) {
        // gap 6: either choice is a Ref and then Args, and that Ref has been parsed.
        List<Expr> args = parseArgs();
        return new CallStmt(method.position, method, args);
        // end
    }

    // Target = Ref [ "[" Expr "]" ] .
    private Expr parseTarget(Expr ref) {
        // gap 6: the Ref has been parsed.
        if (!acceptIf(LEFT_BRACKET)) {
            return ref;
        }
        Expr index = parseExpr();
        accept(RIGHT_BRACKET);
        return new IndexExpr(ref.position, ref, index);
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

    // Binop = "||" | "&&" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/" .
    private static int precedenceOf(TokenKind kind) {
        // gap 7: 1 for the loosest level in the handout, and 0 for what is no binary operator.
        return switch (kind) {
            case OR -> 1;
            case AND -> 2;
            case EQUAL, NOT_EQUAL -> 3;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> 4;
            case PLUS, MINUS -> 5;
            case TIMES, DIVIDE -> 6;
            default -> 0;
        };
        // end
    }

    // Operand = Unop Operand | Postfix .
    // Unop = "-" | "!" .
    private Expr parseOperand() {
        // gap 7: this rule calls itself.
        Position start = position();
        if (!at(MINUS, NOT)) {
            return parsePostfix();
        }
        TokenKind operator = acceptIt().kind();
        Expr operand = parseOperand();
        return new UnaryExpr(start, operator, operand);
        // end
    }

    // Postfix = Ref [ "[" Expr "]" | "." id Args ] | ( "this" | id ) Args | Primary .
    private Expr parsePostfix() {
        // gap 7: you may peek as the brief does, or call parseRef first: it takes every "." id, so a call is a Ref and Args.
        // choices Postfix
        Position start = position();
        if (!at(THIS, IDENTIFIER)) {
            return parsePrimary();
        }
        Expr ref = parseRef();
        if (!at(LEFT_PAREN)) {
            return parseTarget(ref);
        }
        List<Expr> args = parseArgs();
        return new CallExpr(start, ref, args);
        // end
    }

    // Args = "(" [ Expr { "," Expr } ] ")" .
    private List<Expr> parseArgs() {
        // gap 7: a comma must be followed by another argument. Until then, there are none.
        accept(LEFT_PAREN);
        List<Expr> args = new ArrayList<>();
        if (!at(RIGHT_PAREN)) {
            do {
                args.add(parseExpr());
            } while (acceptIf(COMMA));
        }
        accept(RIGHT_PAREN);
        return args;
        // end: accept(LEFT_PAREN); accept(RIGHT_PAREN); return null;
    }

    // Primary = Literal | "(" Expr ")" | "new" id "(" ")" | "new" ( "int" | id ) "[" Expr "]" .
    private Expr parsePrimary() {
        // gap 7: factor as the brief does. Note whether a name follows "new" before you call parseElementType, which returns null until stage 8.
        // choices Primary
        Position start = position();
        if (at(LEFT_PAREN)) {
            return parseCondition();
        } else if (!acceptIf(NEW)) {
            return parseLiteral();
        }
        boolean isClass = at(IDENTIFIER);
        Type element = parseElementType();
        if (isClass && acceptIf(LEFT_PAREN)) {
            accept(RIGHT_PAREN);
            return new NewObjectExpr(start, (ClassType) element);
        }
        accept(LEFT_BRACKET);
        Expr size = parseExpr();
        accept(RIGHT_BRACKET);
        return new NewArrayExpr(start, element, size);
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
