// if tree
package miniJava;

import static miniJava.Outline.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import miniJava.Ast.*;

/**
 * Writes a tree in the course's display. It is given, and is the visitor to copy for a pass of your own.
 * Graders compare the display line by line, so its oddities are part of the format.
 */
public final class AstPrinter implements Visitor<Outline> {
    private AstPrinter() { }

    /** Returns the display of a program. */
    public static String display(Program program) {
        if (program == null) {
            throw new ToDo("the node that parseProgram returns", 8);
        }
        StringBuilder text = new StringBuilder("======= AST Display =========================\n");
        program.accept(new AstPrinter()).write(text, "");
        return text.append("=============================================\n").toString();
    }

    /** Returns the position of the node on each line of the display. */
    static String positions(Program program) {
        StringBuilder text = new StringBuilder("\n"); // for the heading
        new AstPrinter().show(program).writePositions(text);
        return text.toString();
    }

    /** Visits a child. One that is null does not show. */
    private Outline show(Node node) {
        return node == null ? null : node.accept(this).at(node.position);
    }

    private List<Outline> showAll(List<? extends Node> nodes) {
        if (nodes == null) {
            throw new IllegalStateException("a node has null for a list of children. Does each method return its list?");
        }
        return nodes.stream().map(this::show).toList();
    }

    @Override
    public Outline visitProgram(Program program) {
        Outline outline = node("Package");
        // if imports
        if (program.packageName != null) {
            outline.with(node("PackageDecl", reference(program.packageName)));
        }
        outline.with(listIfAny("ImportDeclList", showAll(program.imports)));
        // fi
        return outline.with(list("ClassDeclList", showAll(program.classes)));
    }

    // if imports
    @Override
    public Outline visitImport(Import decl) {
        return node(decl.hasStar ? "(*) ImportDecl" : "ImportDecl", reference(decl.name));
    }
    // fi

    @Override
    public Outline visitClassDecl(ClassDecl decl) {
        List<Member> fields = new ArrayList<>();
        // if constructors
        List<Member> constructors = new ArrayList<>();
        // fi
        List<Member> methods = new ArrayList<>();
        for (Member member : decl.members) {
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
        return node(decl.isPublic ? "(public) ClassDecl" : "ClassDecl",
        // fi
        // if !public-class
        return node("ClassDecl",
        // fi
                quoted(decl.name, " classname"),
                // if extends
                decl.superclass == null ? null : quoted(decl.superclass, " superclassname"),
                // fi
                list("FieldDeclList", showAll(fields)),
                // if constructors
                listIfAny("ConstructorDeclList", showAll(constructors)),
                // fi
                list("MethodDeclList", showAll(methods)));
    }

    // if modifiers
    private static String words(Modifiers modifiers) {
        if (modifiers == null) {
            throw new IllegalStateException("a member has null for its Modifiers");
        }
        return (modifiers.isPrivate() ? "(private" : "(public") + (modifiers.isStatic() ? " static)" : ")");
    }
    // fi

    @Override
    public Outline visitFieldDecl(FieldDecl decl) {
        // if modifiers
        Outline outline = node(words(decl.modifiers) + " FieldDecl");
        // fi
        // if !modifiers
        Outline outline = node("(public) FieldDecl");
        // fi
        outline.with(show(decl.type), quoted(decl.name, " fieldname"));
        // if field-initialisers
        outline.with(show(decl.value));
        // fi
        return outline;
    }

    // if several-variables
    @Override
    public Outline visitFieldGroupDecl(FieldGroupDecl decl) {
        // if modifiers
        Outline outline = node(words(decl.modifiers) + " FieldGroupDecl");
        // fi
        // if !modifiers
        Outline outline = node("(public) FieldGroupDecl");
        // fi
        return outline.with(show(decl.type), list("VariableList", showAll(decl.variables)));
    }
    // fi

    // if several-variables
    @Override
    public Outline visitVariable(Variable variable) {
        // if trailing-brackets
        String line = "Variable" + "[]".repeat(variable.brackets);
        // fi
        // if !trailing-brackets
        String line = "Variable";
        // fi
        return node(line, quoted(variable.name, " varname"), show(variable.value));
    }
    // fi

    @Override
    public Outline visitMethodDecl(MethodDecl decl) {
        // if modifiers
        Outline outline = node(words(decl.modifiers) + " MethodDecl");
        // fi
        // if !modifiers
        Outline outline = node(decl.isStatic ? "(public static) MethodDecl" : "(public) MethodDecl");
        // fi
        return outline.with(
                show(decl.result),
                quoted(decl.name, " methodname"),
                list("ParameterDeclList", showAll(decl.params)),
                // if throws
                listIfAny("ThrowsList", decl.exceptions.stream().map(this::reference).toList()),
                // fi
                list("StmtList", showAll(decl.body)));
    }

    // if constructors
    @Override
    public Outline visitConstructorDecl(ConstructorDecl decl) {
        // if modifiers
        Outline outline = node(words(decl.modifiers) + " ConstructorDecl");
        // fi
        // if !modifiers
        Outline outline = node("(public) ConstructorDecl");
        // fi
        return outline.with(
                quoted(decl.name, " constructorname"),
                list("ParameterDeclList", showAll(decl.params)),
                // if throws
                listIfAny("ThrowsList", decl.exceptions.stream().map(this::reference).toList()),
                // fi
                list("StmtList", showAll(decl.body)));
    }
    // fi

    @Override
    public Outline visitParam(Param param) {
        return node("ParameterDecl", show(param.type), quoted(param.name, "parametername "));
    }

    @Override
    public Outline visitBaseType(BaseType type) {
        return node(type.kind.text().toUpperCase(Locale.ROOT) + " BaseType");
    }

    @Override
    public Outline visitClassType(ClassType type) {
        return node("ClassType", quoted(type.name, " Identifier"));
    }

    @Override
    public Outline visitArrayType(ArrayType type) {
        return node("ArrayType", show(type.element));
    }

    @Override
    public Outline visitBlock(Block s) {
        return node("BlockStmt", list("StatementList", showAll(s.statements)));
    }

    // if locals
    @Override
    public Outline visitVarDecl(VarDecl s) {
        Outline outline = node("VarDeclStmt", node("VarDecl", show(s.type), quoted(s.name, " varname")));
        // if initialised-locals
        outline.with(show(s.value));
        // fi
        return outline;
    }

    // if several-variables
    @Override
    public Outline visitVarGroupDecl(VarGroupDecl s) {
        return node("VarGroupDeclStmt", show(s.type), list("VariableList", showAll(s.variables)));
    }
    // fi

    // fi

    @Override
    public Outline visitAssignStmt(AssignStmt s) {
        if (s.target instanceof IndexExpr element) {
            return node("IxAssignStmt", reference(element.array), show(element.index), show(s.value));
        }
        return node("AssignStmt", reference(s.target), show(s.value));
    }

    // if compound-assignment
    @Override
    public Outline visitCompoundAssignStmt(CompoundAssignStmt s) {
        return node("CompoundAssignStmt", operator(s.operator, s.target, s.value));
    }
    // fi

    @Override
    public Outline visitCallStmt(CallStmt s) {
        return node("CallStmt", reference(s.method), list("ExprList", showAll(s.args)));
    }

    @Override
    public Outline visitReturnStmt(ReturnStmt s) {
        return node("ReturnStmt", show(s.value));
    }

    @Override
    public Outline visitIfStmt(IfStmt s) {
        return node("IfStmt", show(s.condition), show(s.then), show(s.otherwise));
    }

    @Override
    public Outline visitWhileStmt(WhileStmt s) {
        return node("WhileStmt", show(s.condition), show(s.body));
    }

    // if for
    @Override
    public Outline visitForStmt(ForStmt s) {
        return node("ForStmt", option("InitList", s.init), option("ConditionList", s.condition), option("StepList", s.step), show(s.body));
    }

    /** Shows a part that may be missing as a list of it or of nothing. */
    private Outline option(String label, Node part) {
        return list(label, part == null ? List.of() : List.of(show(part)));
    }
    // fi

    // if do-while
    @Override
    public Outline visitDoStmt(DoStmt s) {
        return node("DoStmt", show(s.body), show(s.condition));
    }
    // fi

    // if break
    @Override
    public Outline visitBreakStmt(BreakStmt s) {
        return node("BreakStmt");
    }
    // fi

    // if break
    @Override
    public Outline visitContinueStmt(ContinueStmt s) {
        return node("ContinueStmt");
    }
    // fi

    // if empty-statement
    @Override
    public Outline visitEmptyStmt(EmptyStmt s) {
        return node("EmptyStmt");
    }
    // fi

    // if expression-statements|increment
    @Override
    public Outline visitExprStmt(ExprStmt s) {
        return node("ExprStmt", show(s.value));
    }
    // fi

    @Override
    public Outline visitIdent(Ident e) {
        return node("RefExpr", reference(e));
    }

    @Override
    public Outline visitThisExpr(ThisExpr e) {
        return node("RefExpr", reference(e));
    }

    @Override
    public Outline visitSelectorExpr(SelectorExpr e) {
        return node("RefExpr", reference(e));
    }

    @Override
    public Outline visitLiteral(Literal e) {
        return node("LiteralExpr", literal(e.token));
    }

    @Override
    public Outline visitUnaryExpr(UnaryExpr e) {
        return node("UnaryExpr", operator(e.operator, e.operand, null));
    }

    @Override
    public Outline visitBinaryExpr(BinaryExpr e) {
        return node("BinaryExpr", operator(e.operator, e.left, e.right));
    }

    @Override
    public Outline visitIndexExpr(IndexExpr e) {
        return node("IxExpr", reference(e.array), show(e.index));
    }

    @Override
    public Outline visitCallExpr(CallExpr e) {
        return node("CallExpr", reference(e.method), list("ExprList +", showAll(e.args)));
    }

    @Override
    public Outline visitNewObjectExpr(NewObjectExpr e) {
        Outline outline = node("NewObjectExpr", show(e.type));
        // if constructors
        outline.with(listIfAny("ExprList +", showAll(e.args)));
        // fi
        return outline;
    }

    @Override
    public Outline visitNewArrayExpr(NewArrayExpr e) {
        Outline outline = node("NewArrayExpr", show(e.element), show(e.size));
        // if nested-arrays
        outline.with(listIfAny("DimensionList", e.more.stream().map(size -> node("Dimension", show(size))).toList()));
        // fi
        return outline;
    }

    // if array-initialisers
    @Override
    public Outline visitArrayInitExpr(ArrayInitExpr e) {
        return node("ArrayInitExpr", list("ExprList", showAll(e.values)));
    }
    // fi

    // if array-initialisers
    @Override
    public Outline visitNewArrayInitExpr(NewArrayInitExpr e) {
        return node("NewArrayInitExpr", show(e.type), show(e.init));
    }
    // fi

    // if assignment-expressions
    @Override
    public Outline visitAssignExpr(AssignExpr e) {
        return node("AssignExpr", operator(e.operator, e.target, e.value));
    }
    // fi

    // if increment
    @Override
    public Outline visitPrefixExpr(PrefixExpr e) {
        return node("PrefixExpr", operator(e.operator, e.target, null));
    }
    // fi

    // if increment
    @Override
    public Outline visitPostfixExpr(PostfixExpr e) {
        return node("PostfixExpr", operator(e.operator, e.target, null));
    }
    // fi

    // if casts
    @Override
    public Outline visitCastExpr(CastExpr e) {
        return node("CastExpr", show(e.type), show(e.operand));
    }
    // fi

    // if instanceof
    @Override
    public Outline visitInstanceOfExpr(InstanceOfExpr e) {
        return node("InstanceOfExpr", show(e.operand), show(e.type));
    }
    // fi

    private Outline operator(TokenKind operator, Expr first, Expr second) {
        return quoted(operator.text(), " Operator").with(show(first), show(second));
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

    private Outline reference(Expr reference) {
        if (reference instanceof ThisExpr) {
            return node("ThisRef").at(reference.position);
        } else if (reference instanceof Ident e) {
            return node("IdRef", quoted(e.name, " Identifier")).at(e.position);
        } else if (reference instanceof SelectorExpr e) {
            return node("QualRef", quoted(e.name, " Identifier"), reference(e.object)).at(e.position);
        }
        return show(reference);
    }
}
// fi
