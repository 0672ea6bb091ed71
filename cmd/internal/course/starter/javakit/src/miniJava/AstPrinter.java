// if tree
package miniJava;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import miniJava.Ast.*;

/**
 * Writes a tree in the course's display. It is given. Graders compare the
 * display line by line, so its oddities are part of the format.
 */
public final class AstPrinter {
    /** A line with the outlines below it. */
    private record Outline(String line, String mark, List<Outline> children) {
        /** Adds children, but none that is null. */
        Outline with(Outline... more) {
            for (Outline child : more) {
                if (child != null) {
                    children.add(child);
                }
            }
            return this;
        }

        void write(StringBuilder text, String margin) {
            text.append(margin).append(line).append('\n');
            for (Outline child : children) {
                child.write(text, margin + mark);
            }
        }
    }

    private AstPrinter() { }

    /** Returns the display of a program. */
    public static String display(Program program) {
        if (program == null) {
            throw new UnsupportedOperationException("parseProgram must return its node, in stage 8");
        }
        Outline root = node("Package");
        // if imports
        if (program.packageName() != null) {
            root.with(node("PackageDecl", reference(program.packageName())));
        }
        root.with(listIfAny("ImportDeclList", program.imports(), AstPrinter::importDecl));
        // fi
        root.with(list("ClassDeclList", program.classes(), AstPrinter::classDecl));

        StringBuilder text = new StringBuilder("======= AST Display =========================\n");
        root.write(text, "");
        return text.append("=============================================\n").toString();
    }

    private static Outline node(String line, Outline... children) {
        return new Outline(line, "  ", new ArrayList<>()).with(children);
    }

    private static Outline quoted(String text, String suffix) {
        return node('"' + text + '"' + suffix);
    }

    private static <T> Outline list(String label, List<T> items, Function<T, Outline> show) {
        Outline list = new Outline(label + " [" + items.size() + "]", ". ", new ArrayList<>());
        for (T item : items) {
            list.with(show.apply(item));
        }
        return list;
    }

    // if imports|constructors|throws|nested-arrays
    private static <T> Outline listIfAny(String label, List<T> items, Function<T, Outline> show) {
        return items.isEmpty() ? null : list(label, items, show);
    }
    // fi

    // if for
    /** Shows a part that may be missing as a list of it or of nothing. */
    private static Outline option(String label, Outline part) {
        return list(label, part == null ? List.of() : List.of(part), Function.identity());
    }
    // fi

    // if imports
    private static Outline importDecl(Import decl) {
        return node(decl.hasStar() ? "(*) ImportDecl" : "ImportDecl", reference(decl.name()));
    }
    // fi

    private static Outline classDecl(ClassDecl decl) {
        if (decl == null) {
            return null;
        }
        List<Member> fields = new ArrayList<>();
        // if constructors
        List<Member> constructors = new ArrayList<>();
        // fi
        List<Member> methods = new ArrayList<>();
        for (Member member : decl.members()) {
            if (member instanceof MethodDecl) {
                methods.add(member);
            // if constructors
            } else if (member instanceof ConstructorDecl) {
                constructors.add(member);
            // fi
            } else {
                fields.add(member);
            }
        }
        // if public-class
        return node(decl.isPublic() ? "(public) ClassDecl" : "ClassDecl",
        // fi
        // if !public-class
        return node("ClassDecl",
        // fi
                quoted(decl.name(), " classname"),
                // if extends
                decl.superclass() == null ? null : quoted(decl.superclass(), " superclassname"),
                // fi
                list("FieldDeclList", fields, AstPrinter::member),
                // if constructors
                listIfAny("ConstructorDeclList", constructors, AstPrinter::member),
                // fi
                list("MethodDeclList", methods, AstPrinter::member));
    }

    // if modifiers
    private static String words(Modifiers modifiers) {
        return (modifiers.isPrivate() ? "(private" : "(public") + (modifiers.isStatic() ? " static)" : ")");
    }
    // fi

    private static Outline member(Member member) {
        if (member instanceof FieldDecl field) {
            // if modifiers
            return node(words(field.modifiers()) + " FieldDecl",
            // fi
            // if !modifiers
            return node("(public) FieldDecl",
            // fi
                    type(field.type()),
                    // if field-initialisers
                    quoted(field.name(), " fieldname"),
                    expression(field.value()));
                    // fi
                    // if !field-initialisers
                    quoted(field.name(), " fieldname"));
                    // fi
        // if several-variables
        } else if (member instanceof FieldGroupDecl group) {
            // if modifiers
            return node(words(group.modifiers()) + " FieldGroupDecl",
            // fi
            // if !modifiers
            return node("(public) FieldGroupDecl",
            // fi
                    type(group.type()),
                    list("VariableList", group.variables(), AstPrinter::variable));
        // fi
        // if constructors
        } else if (member instanceof ConstructorDecl constructor) {
            // if modifiers
            return node(words(constructor.modifiers()) + " ConstructorDecl",
            // fi
            // if !modifiers
            return node("(public) ConstructorDecl",
            // fi
                    quoted(constructor.name(), " constructorname"),
                    list("ParameterDeclList", constructor.params(), AstPrinter::param),
                    // if throws
                    listIfAny("ThrowsList", constructor.exceptions(), AstPrinter::reference),
                    // fi
                    list("StmtList", constructor.body(), AstPrinter::statement));
        // fi
        } else if (member instanceof MethodDecl method) {
            // if modifiers
            return node(words(method.modifiers()) + " MethodDecl",
            // fi
            // if !modifiers
            return node(method.isStatic() ? "(public static) MethodDecl" : "(public) MethodDecl",
            // fi
                    type(method.result()),
                    quoted(method.name(), " methodname"),
                    list("ParameterDeclList", method.params(), AstPrinter::param),
                    // if throws
                    listIfAny("ThrowsList", method.exceptions(), AstPrinter::reference),
                    // fi
                    list("StmtList", method.body(), AstPrinter::statement));
        }
        return null;
    }

    // if several-variables
    private static Outline variable(Variable variable) {
        // if trailing-brackets
        return node("Variable" + "[]".repeat(variable.brackets()),
        // fi
        // if !trailing-brackets
        return node("Variable",
        // fi
                quoted(variable.name(), " varname"),
                expression(variable.value()));
    }
    // fi

    private static Outline param(Param param) {
        return param == null ? null : node("ParameterDecl", type(param.type()), quoted(param.name(), "parametername "));
    }

    private static Outline type(Type type) {
        if (type instanceof BaseType base) {
            return node(base.kind().text().toUpperCase(Locale.ROOT) + " BaseType");
        } else if (type instanceof ClassType named) {
            return node("ClassType", quoted(named.name(), " Identifier"));
        } else if (type instanceof ArrayType array) {
            return node("ArrayType", type(array.element()));
        }
        return null;
    }

    private static Outline statement(Stmt statement) {
        if (statement instanceof Block s) {
            return node("BlockStmt", list("StatementList", s.statements(), AstPrinter::statement));
        // if locals
        } else if (statement instanceof VarDecl s) {
            Outline declaration = node("VarDecl", type(s.type()), quoted(s.name(), " varname"));
            // if initialised-locals
            return node("VarDeclStmt", declaration, expression(s.value()));
            // fi
            // if !initialised-locals
            return node("VarDeclStmt", declaration);
            // fi
        // if several-variables
        } else if (statement instanceof VarGroupDecl s) {
            return node("VarGroupDeclStmt", type(s.type()), list("VariableList", s.variables(), AstPrinter::variable));
        // fi
        // fi
        } else if (statement instanceof AssignStmt s) {
            if (s.target() instanceof IndexExpr element) {
                return node("IxAssignStmt", reference(element.array()), expression(element.index()), expression(s.value()));
            }
            return node("AssignStmt", reference(s.target()), expression(s.value()));
        // if compound-assignment
        } else if (statement instanceof CompoundAssignStmt s) {
            return node("CompoundAssignStmt", operator(s.operator(), s.target(), s.value()));
        // fi
        } else if (statement instanceof CallStmt s) {
            return node("CallStmt", reference(s.method()), list("ExprList", s.args(), AstPrinter::expression));
        } else if (statement instanceof ReturnStmt s) {
            return node("ReturnStmt", expression(s.value()));
        } else if (statement instanceof IfStmt s) {
            return node("IfStmt", expression(s.condition()), statement(s.then()), statement(s.otherwise()));
        } else if (statement instanceof WhileStmt s) {
            return node("WhileStmt", expression(s.condition()), statement(s.body()));
        // if for
        } else if (statement instanceof ForStmt s) {
            return node("ForStmt",
                    option("InitList", statement(s.init())),
                    option("ConditionList", expression(s.condition())),
                    option("StepList", statement(s.step())),
                    statement(s.body()));
        // fi
        // if do-while
        } else if (statement instanceof DoStmt s) {
            return node("DoStmt", statement(s.body()), expression(s.condition()));
        // fi
        // if break
        } else if (statement instanceof BreakStmt) {
            return node("BreakStmt");
        } else if (statement instanceof ContinueStmt) {
            return node("ContinueStmt");
        // fi
        // if empty-statement
        } else if (statement instanceof EmptyStmt) {
            return node("EmptyStmt");
        // fi
        // if expression-statements|increment
        } else if (statement instanceof ExprStmt s) {
            return node("ExprStmt", expression(s.value()));
        // fi
        }
        return null;
    }

    private static Outline expression(Expr expression) {
        if (expression instanceof Ident || expression instanceof ThisExpr || expression instanceof SelectorExpr) {
            return node("RefExpr", reference(expression));
        } else if (expression instanceof Literal e) {
            return node("LiteralExpr", literal(e.token()));
        } else if (expression instanceof UnaryExpr e) {
            return node("UnaryExpr", operator(e.operator(), e.operand(), null));
        } else if (expression instanceof BinaryExpr e) {
            return node("BinaryExpr", operator(e.operator(), e.left(), e.right()));
        } else if (expression instanceof IndexExpr e) {
            return node("IxExpr", reference(e.array()), expression(e.index()));
        } else if (expression instanceof CallExpr e) {
            return node("CallExpr", reference(e.method()), list("ExprList +", e.args(), AstPrinter::expression));
        } else if (expression instanceof NewObjectExpr e) {
            // if constructors
            return node("NewObjectExpr", type(e.type()), listIfAny("ExprList +", e.args(), AstPrinter::expression));
            // fi
            // if !constructors
            return node("NewObjectExpr", type(e.type()));
            // fi
        } else if (expression instanceof NewArrayExpr e) {
            // if nested-arrays
            return node("NewArrayExpr", type(e.element()), expression(e.size()),
                    listIfAny("DimensionList", e.more(), size -> node("Dimension", expression(size))));
            // fi
            // if !nested-arrays
            return node("NewArrayExpr", type(e.element()), expression(e.size()));
            // fi
        // if array-initialisers
        } else if (expression instanceof ArrayInitExpr e) {
            return node("ArrayInitExpr", list("ExprList", e.values(), AstPrinter::expression));
        } else if (expression instanceof NewArrayInitExpr e) {
            return node("NewArrayInitExpr", type(e.type()), expression(e.init()));
        // fi
        // if assignment-expressions
        } else if (expression instanceof AssignExpr e) {
            return node("AssignExpr", operator(e.operator(), e.target(), e.value()));
        // fi
        // if increment
        } else if (expression instanceof PrefixExpr e) {
            return node("PrefixExpr", operator(e.operator(), e.target(), null));
        } else if (expression instanceof PostfixExpr e) {
            return node("PostfixExpr", operator(e.operator(), e.target(), null));
        // fi
        // if casts
        } else if (expression instanceof CastExpr e) {
            return node("CastExpr", type(e.type()), expression(e.operand()));
        // fi
        // if instanceof
        } else if (expression instanceof InstanceOfExpr e) {
            return node("InstanceOfExpr", expression(e.operand()), type(e.type()));
        // fi
        }
        return null;
    }

    private static Outline operator(TokenKind operator, Expr first, Expr second) {
        return quoted(operator.text(), " Operator").with(expression(first), expression(second));
    }

    private static Outline literal(Token token) {
        return switch (token.kind()) {
            case INTEGER -> quoted(token.spelling(), " IntLiteral");
            // if reals
            case REAL -> quoted(token.spelling(), " RealLiteral");
            // fi
            // if strings
            case STRING -> node(token.spelling() + " StringLiteral");
            // fi
            // if characters
            case CHARACTER -> node(token.spelling() + " CharLiteral");
            // fi
            // if null
            case NULL -> quoted(token.spelling(), " NullLiteral");
            // fi
            default -> quoted(token.spelling(), " BooleanLiteral");
        };
    }

    private static Outline reference(Expr reference) {
        if (reference instanceof ThisExpr) {
            return node("ThisRef");
        } else if (reference instanceof Ident e) {
            return node("IdRef", quoted(e.name(), " Identifier"));
        } else if (reference instanceof SelectorExpr e) {
            return node("QualRef", quoted(e.name(), " Identifier"), reference(e.object()));
        }
        return expression(reference);
    }
}
// fi
