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
        List<ClassDecl> classes = new ArrayList<>();
        while (at(CLASS)) {
            classes.add(parseClass());
        }
        return new Program(classes);
        // end
    }

    // Class = "class" id "{" { Field | Method } "}" .
    private ClassDecl parseClass() {
        // gap 5: call parseMember for a field or a method.
        accept(CLASS);
        String name = accept(IDENTIFIER).spelling();
        accept(LEFT_BRACE);
        List<Member> members = new ArrayList<>();
        while (!acceptIf(RIGHT_BRACE)) {
            members.add(parseMember());
        }
        return new ClassDecl(name, members);
        // end
    }

    // Parses what a Field and a Method start with, and then the rest of the one that it is.
    private Member parseMember() {
        // gap 5: only a method can be void. Otherwise, decide after the name.
        // choices Class
        Modifiers modifiers = parseModifiers();
        if (acceptIf(VOID)) {
            Type result = new BaseType(VOID);
            return parseMethod(modifiers, result, accept(IDENTIFIER).spelling());
        }
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        if (at(LEFT_PAREN)) {
            return parseMethod(modifiers, type, name);
        }
        return parseField(modifiers, type, name);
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
    private Member parseField(Modifiers modifiers, Type type, String name) {
        // gap 5: all up to the name has been parsed.
        accept(SEMICOLON);
        return new FieldDecl(modifiers, type, name);
        // end
    }

    // Method = Modifiers ( Type | "void" ) id "(" [ Params ] ")" "{" { Statement } "}" .
    private Member parseMethod(Modifiers modifiers, Type result, String name) {
        // gap 5: all up to the name has been parsed.
        accept(LEFT_PAREN);
        List<Param> params = at(RIGHT_PAREN) ? List.of() : parseParams();
        accept(RIGHT_PAREN);
        List<Stmt> body = parseStatements();
        return new MethodDecl(modifiers, result, name, params, body);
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
            Type type = parseType();
            String name = accept(IDENTIFIER).spelling();
            Param param = new Param(type, name);
            params.add(param);
        } while (acceptIf(COMMA));
        return params;
        // end
    }

    // Type = ( "int" | id ) [ "[" "]" ] | "boolean" .
    private Type parseType() {
        // gap 5: there is no boolean[].
        if (acceptIf(BOOLEAN)) {
            return new BaseType(BOOLEAN);
        }
        Type element = parseElementType();
        if (!acceptIf(LEFT_BRACKET)) {
            return element;
        }
        accept(RIGHT_BRACKET);
        return new ArrayType(element);
        // end
    }

    // Parses ( "int" | id ).
    private Type parseElementType() {
        // gap 5: these are the types that there are arrays of.
        if (acceptIf(INT)) {
            return new BaseType(INT);
        }
        String name = accept(IDENTIFIER).spelling();
        return new ClassType(name);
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
        if (at(LEFT_BRACE)) {
            List<Stmt> statements = parseStatements();
            return new Block(statements);
        } else if (atLocal()) {
            return parseLocal();
        } else if (acceptIf(IF)) {
            Expr condition = parseCondition();
            Stmt then = parseStatement();
            Stmt otherwise = acceptIf(ELSE) ? parseStatement() : null;
            return new IfStmt(condition, then, otherwise);
        } else if (acceptIf(WHILE)) {
            Expr condition = parseCondition();
            Stmt body = parseStatement();
            return new WhileStmt(condition, body);
        } else if (acceptIf(RETURN)) {
            Expr value = at(SEMICOLON) ? null : parseExpr();
            accept(SEMICOLON);
            return new ReturnStmt(value);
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
        Type type = parseType();
        String name = accept(IDENTIFIER).spelling();
        accept(ASSIGN);
        Expr value = parseExpr();
        accept(SEMICOLON);
        return new VarDecl(type, name, value);
        // end
    }

    // Simple = Target "=" Expr | Call .
    private Stmt parseSimple() {
        // gap 6: both choices start with a Ref. Parse that, and then decide.
        // choices Simple
        Expr ref = parseRef();
        if (at(LEFT_PAREN)) {
            return parseCall(ref);
        }
        Expr target = parseTarget(ref);
        accept(ASSIGN);
        Expr value = parseExpr();
        return new AssignStmt(target, value);
        // end
    }

    // Ref = ( "this" | id ) { "." id } .
    private Expr parseRef() {
        // gap 6: take every "." id that there is, also the last one before Args.
        Expr ref;
        if (acceptIf(THIS)) {
            ref = new ThisExpr();
        } else {
            String name = accept(IDENTIFIER).spelling();
            ref = new Ident(name);
        }
        while (acceptIf(DOT)) {
            String name = accept(IDENTIFIER).spelling();
            ref = new SelectorExpr(ref, name);
        }
        return ref;
        // end
    }

    // Call = Ref "." id Args | ( "this" | id ) Args .
    private Stmt parseCall(Expr method) {
        // gap 6: either choice is a Ref and then Args, and that Ref has been parsed.
        List<Expr> args = parseArgs();
        return new CallStmt(method, args);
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
        return new IndexExpr(ref, index);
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
            left = new BinaryExpr(operator, left, right);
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
        if (!at(MINUS, NOT)) {
            return parsePostfix();
        }
        TokenKind operator = acceptIt().kind();
        Expr operand = parseOperand();
        return new UnaryExpr(operator, operand);
        // end
    }

    // Postfix = Ref [ "[" Expr "]" | "." id Args ] | ( "this" | id ) Args | Primary .
    private Expr parsePostfix() {
        // gap 7: as in a statement, a call is a Ref and then Args.
        // choices Postfix
        if (!at(THIS, IDENTIFIER)) {
            return parsePrimary();
        }
        Expr ref = parseRef();
        if (!at(LEFT_PAREN)) {
            return parseTarget(ref);
        }
        List<Expr> args = parseArgs();
        return new CallExpr(ref, args);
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
        // gap 7: after "new", use peek.
        // choices Primary
        if (at(LEFT_PAREN)) {
            return parseCondition();
        } else if (!acceptIf(NEW)) {
            return parseLiteral();
        } else if (peek(1).kind() == LEFT_PAREN) {
            String name = accept(IDENTIFIER).spelling();
            accept(LEFT_PAREN);
            accept(RIGHT_PAREN);
            return new NewObjectExpr(new ClassType(name));
        }
        Type element = parseElementType();
        accept(LEFT_BRACKET);
        Expr size = parseExpr();
        accept(RIGHT_BRACKET);
        return new NewArrayExpr(element, size);
        // end
    }

    // Literal = integer | "true" | "false" .
    private Expr parseLiteral() {
        // gap 7: for any other token, throw syntaxError("an expression").
        if (!at(INTEGER, TRUE, FALSE)) {
            throw syntaxError("an expression");
        }
        Token token = acceptIt();
        return new Literal(token);
        // end
    }
}
