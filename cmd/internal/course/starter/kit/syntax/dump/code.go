// if tree

package dump

import "minijava/cmd/internal/course/starter/kit/syntax"

func statement(s syntax.Stmt) outline {
	switch s := s.(type) {
	case *syntax.Block:
		return node("BlockStmt", list("StatementList", showAll(s.Stmts)))
	// if locals
	case *syntax.VarDecl:
		o := node("VarDeclStmt", node("VarDecl", show(s.Type), quoted(s.Name, " varname")))
		// if initialised-locals
		o.add(show(s.Value))
		// fi
		return o
	// if several-variables
	case *syntax.VarGroupDecl:
		return node("VarGroupDeclStmt", show(s.Type), list("VariableList", showAll(s.Variables)))
	// fi
	// fi
	case *syntax.AssignStmt:
		if s.Index != nil {
			return node("IxAssignStmt", reference(s.Target), show(s.Index), show(s.Value))
		}
		return node("AssignStmt", reference(s.Target), show(s.Value))
	// if compound-assignment
	case *syntax.CompoundAssignStmt:
		return node("CompoundAssignStmt", operator(s.Operator, s.Target, s.Value))
	// fi
	case *syntax.CallStmt:
		return node("CallStmt", reference(s.Method), list("ExprList", showAll(s.Args)))
	case *syntax.ReturnStmt:
		return node("ReturnStmt", show(s.Value))
	// if for
	case *syntax.ForStmt:
		return node("ForStmt", option("InitList", show(s.Init)), option("ConditionList", show(s.Condition)),
			option("StepList", show(s.Step)), show(s.Body))
	// fi
	// if do-while
	case *syntax.DoStmt:
		return node("DoStmt", show(s.Body), show(s.Condition))
	// fi
	// if break
	case *syntax.BreakStmt:
		return node("BreakStmt")
	case *syntax.ContinueStmt:
		return node("ContinueStmt")
	// fi
	// if empty-statement
	case *syntax.EmptyStmt:
		return node("EmptyStmt")
	// fi
	// if expression-statements|increment
	case *syntax.ExprStmt:
		return node("ExprStmt", show(s.Value))
	// fi
	case *syntax.IfStmt:
		return node("IfStmt", show(s.Condition), show(s.Then), show(s.Else))
	case *syntax.WhileStmt:
		return node("WhileStmt", show(s.Condition), show(s.Body))
	}
	panic("a node of an unknown kind")
}

// if for

// option shows a part that may be missing as a list of it or of nothing.
func option(label string, part outline) outline {
	if part.line == "" {
		return node(label + " [0]")
	}
	return list(label, []outline{part})
}

// fi

func expression(e syntax.Expr) outline {
	switch e := e.(type) {
	case *syntax.Ident, *syntax.ThisExpr, *syntax.SelectorExpr:
		return node("RefExpr", reference(e))
	case *syntax.Literal:
		return node("LiteralExpr", literal(e.Token))
	case *syntax.UnaryExpr:
		return node("UnaryExpr", operator(e.Operator, e.Operand))
	case *syntax.BinaryExpr:
		return node("BinaryExpr", operator(e.Operator, e.Left, e.Right))
	case *syntax.IndexExpr:
		return node("IxExpr", reference(e.Array), show(e.Index))
	case *syntax.CallExpr:
		return node("CallExpr", reference(e.Method), list("ExprList +", showAll(e.Args)))
	// if array-initialisers
	case *syntax.ArrayInitExpr:
		return node("ArrayInitExpr", list("ExprList", showAll(e.Values)))
	case *syntax.NewArrayInitExpr:
		return node("NewArrayInitExpr", show(e.Type), show(e.Init))
	// fi
	// if assignment-expressions
	case *syntax.AssignExpr:
		return node("AssignExpr", operator(e.Operator, e.Target, e.Value))
	// fi
	// if increment
	case *syntax.PrefixExpr:
		return node("PrefixExpr", operator(e.Operator, e.Target))
	case *syntax.PostfixExpr:
		return node("PostfixExpr", operator(e.Operator, e.Target))
	// fi
	// if casts
	case *syntax.CastExpr:
		return node("CastExpr", show(e.Type), show(e.Operand))
	// fi
	// if instanceof
	case *syntax.InstanceOfExpr:
		return node("InstanceOfExpr", show(e.Operand), show(e.Type))
	// fi
	case *syntax.NewObjectExpr:
		o := node("NewObjectExpr", show(e.Class))
		// if constructors
		o.add(listIfAny("ExprList +", showAll(e.Args)))
		// fi
		return o
	case *syntax.NewArrayExpr:
		o := node("NewArrayExpr", show(e.Element), show(e.Size))
		// if nested-arrays
		var dimensions []outline
		for _, size := range e.More {
			dimensions = append(dimensions, node("Dimension", show(size)))
		}
		o.add(listIfAny("DimensionList", dimensions))
		// fi
		return o
	}
	panic("a node of an unknown kind")
}

func operator(kind syntax.Kind, operands ...syntax.Expr) outline {
	o := quoted(string(kind), " Operator")
	for _, operand := range operands {
		o.add(show(operand))
	}
	return o
}

func literal(token syntax.Token) outline {
	switch token.Kind {
	// if reals
	case syntax.Real:
		return quoted(token.Spelling, " RealLiteral")
	// fi
	// if strings
	case syntax.String:
		return node(token.Spelling + " StringLiteral")
	// fi
	// if characters
	case syntax.Character:
		return node(token.Spelling + " CharLiteral")
	// fi
	// if null
	case syntax.Null:
		return quoted(token.Spelling, " NullLiteral")
	// fi
	case syntax.Integer:
		return quoted(token.Spelling, " IntLiteral")
	default:
		return quoted(token.Spelling, " BooleanLiteral")
	}
}

func reference(e syntax.Expr) outline {
	switch e := e.(type) {
	case *syntax.ThisExpr:
		return at(e.Position, node("ThisRef"))
	case *syntax.Ident:
		return at(e.Position, node("IdRef", quoted(e.Name, " Identifier")))
	case *syntax.SelectorExpr:
		return at(e.Position, node("QualRef", quoted(e.Name, " Identifier"), reference(e.Object)))
	}
	return show(e)
}

// fi
