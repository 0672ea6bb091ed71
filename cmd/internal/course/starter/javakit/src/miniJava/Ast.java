// if tree
package miniJava;

import java.util.List;

/** The nodes of the tree. Parentheses leave no node. It is given. */
public final class Ast {
    private Ast() { }

    /** A whole file. */
    public record Program(
            // if imports
            Expr packageName, // null if there is none
            List<Import> imports,
            // fi
            List<ClassDecl> classes) { }

    // if imports
    /** "import name;" or "import name.*;". A name with dots is made of SelectorExprs. */
    public record Import(Expr name, boolean hasStar) { }
    // fi

    /** "class name { members }". */
    public record ClassDecl(
            // if public-class
            boolean isPublic,
            // fi
            String name,
            // if extends
            String superclass, // null if there is none
            // fi
            List<Member> members) { }

    /** What a class holds. */
    public sealed interface Member { }

    // if modifiers
    /** The words before a member. Whatever is not private is shown as public. */
    public record Modifiers(boolean isPrivate, boolean isStatic) { }
    // fi

    /** A field. */
    public record FieldDecl(
            // if modifiers
            Modifiers modifiers,
            // fi
            Type type,
            // if field-initialisers
            String name,
            Expr value) implements Member { } // The value is null if there is none.
            // fi
            // if !field-initialisers
            String name) implements Member { }
            // fi

    // if several-variables
    /** Two or more fields of one type. */
    public record FieldGroupDecl(
            // if modifiers
            Modifiers modifiers,
            // fi
            Type type,
            List<Variable> variables) implements Member { }

    /** One of two or more that share a type. The value is null if there is none. */
    public record Variable(
            String name,
            // if trailing-brackets
            int brackets, // the pairs after the name
            // fi
            Expr value) { }
    // fi

    /** "result name(params) { body }". */
    public record MethodDecl(
            // if modifiers
            Modifiers modifiers,
            // fi
            // if !modifiers
            boolean isStatic, // as only main is
            // fi
            Type result,
            String name,
            List<Param> params,
            // if throws
            List<Expr> exceptions, // a name with dots is made of SelectorExprs
            // fi
            List<Stmt> body) implements Member { }

    // if constructors
    /** "name(params) { body }". */
    public record ConstructorDecl(
            // if modifiers
            Modifiers modifiers,
            // fi
            String name,
            List<Param> params,
            // if throws
            List<Expr> exceptions,
            // fi
            List<Stmt> body) implements Member { }
    // fi

    /** "type name". */
    public record Param(Type type, String name) { }

    /** A type. */
    public sealed interface Type { }

    /** "int", "boolean" or "void". */
    public record BaseType(TokenKind kind) implements Type { }

    /** The name of a class. */
    public record ClassType(String name) implements Type { }

    /** "element[]". */
    public record ArrayType(Type element) implements Type { }

    /** A statement. */
    public sealed interface Stmt { }

    /** "{ statements }". */
    public record Block(List<Stmt> statements) implements Stmt { }

    // if locals
    // if initialised-locals
    /** "type name = value;". A value that is not there is null. */
    public record VarDecl(Type type, String name, Expr value) implements Stmt { }
    // fi
    // if !initialised-locals
    /** "type name;". */
    public record VarDecl(Type type, String name) implements Stmt { }
    // fi

    // if several-variables
    /** Two or more local variables of one type. */
    public record VarGroupDecl(Type type, List<Variable> variables) implements Stmt { }
    // fi
    // fi

    /** "target = value;". For an element of an array, the target is an IndexExpr. */
    public record AssignStmt(Expr target, Expr value) implements Stmt { }

    // if compound-assignment
    /** "target += value;" or its like. */
    public record CompoundAssignStmt(TokenKind operator, Expr target, Expr value) implements Stmt { }
    // fi

    /** "method(args);". */
    public record CallStmt(Expr method, List<Expr> args) implements Stmt { }

    /** "return value;". A value that is not there is null. */
    public record ReturnStmt(Expr value) implements Stmt { }

    // if optional-else
    /** "if (condition) then else otherwise". The last is null if there is no "else". */
    // fi
    // if !optional-else
    /** "if (condition) then else otherwise". */
    // fi
    public record IfStmt(Expr condition, Stmt then, Stmt otherwise) implements Stmt { }

    /** "while (condition) body". */
    public record WhileStmt(Expr condition, Stmt body) implements Stmt { }

    // if for
    /** "for (init; condition; step) body". Each of the first three may be null. */
    public record ForStmt(Stmt init, Expr condition, Stmt step, Stmt body) implements Stmt { }
    // fi

    // if do-while
    /** "do body while (condition);". */
    public record DoStmt(Stmt body, Expr condition) implements Stmt { }
    // fi

    // if break
    /** "break;". */
    public record BreakStmt() implements Stmt { }

    /** "continue;". */
    public record ContinueStmt() implements Stmt { }
    // fi

    // if empty-statement
    /** ";". */
    public record EmptyStmt() implements Stmt { }
    // fi

    // if expression-statements|increment
    /** "value;", where that is no call and no assignment. */
    public record ExprStmt(Expr value) implements Stmt { }
    // fi

    /** An expression. */
    public sealed interface Expr { }

    /** A name. */
    public record Ident(String name) implements Expr { }

    /** "this". */
    public record ThisExpr() implements Expr { }

    /** "object.name". */
    public record SelectorExpr(Expr object, String name) implements Expr { }

    /** A value of one token, such as 1 or true. */
    public record Literal(Token token) implements Expr { }

    /** "operator operand". */
    public record UnaryExpr(TokenKind operator, Expr operand) implements Expr { }

    /** "left operator right". */
    public record BinaryExpr(TokenKind operator, Expr left, Expr right) implements Expr { }

    /** "array[index]". */
    public record IndexExpr(Expr array, Expr index) implements Expr { }

    /** "method(args)". In "a.f()", the method is the SelectorExpr "a.f". */
    public record CallExpr(Expr method, List<Expr> args) implements Expr { }

    // if constructors
    /** "new type(args)". */
    public record NewObjectExpr(ClassType type, List<Expr> args) implements Expr { }
    // fi
    // if !constructors
    /** "new type()". */
    public record NewObjectExpr(ClassType type) implements Expr { }
    // fi

    // if nested-arrays
    /** "new element[size]". More has the size in each further pair of brackets, or null for "[]". */
    public record NewArrayExpr(Type element, Expr size, List<Expr> more) implements Expr { }
    // fi
    // if !nested-arrays
    /** "new element[size]". */
    public record NewArrayExpr(Type element, Expr size) implements Expr { }
    // fi

    // if array-initialisers
    /** "{ values }". */
    public record ArrayInitExpr(List<Expr> values) implements Expr { }

    /** "new type init", where that type is an array. */
    public record NewArrayInitExpr(Type type, Expr init) implements Expr { }
    // fi

    // if assignment-expressions
    /** "target operator value", where that is not a whole statement. */
    public record AssignExpr(TokenKind operator, Expr target, Expr value) implements Expr { }
    // fi

    // if increment
    /** "++target" or "--target". */
    public record PrefixExpr(TokenKind operator, Expr target) implements Expr { }

    /** "target++" or "target--". */
    public record PostfixExpr(TokenKind operator, Expr target) implements Expr { }
    // fi

    // if casts
    /** "(type) operand". */
    public record CastExpr(Type type, Expr operand) implements Expr { }
    // fi

    // if instanceof
    /** "operand instanceof type". */
    public record InstanceOfExpr(Expr operand, Type type) implements Expr { }
    // fi
}
// fi
