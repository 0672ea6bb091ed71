// if tree

package dump

import "minijava/cmd/internal/course/starter/kit/syntax"

func statement(s syntax.Stmt) outline {
	switch s := s.(type) {
	case syntax.Block:
		return node("BlockStmt", list("StatementList", s.Stmts, statement))
	// if locals
	case syntax.VarDecl:
		o := node("VarDeclStmt", node("VarDecl", typ(s.Type), quoted(s.Name, " varname")))
		// if initialised-locals
		o.add(expression(s.Value))
		// fi
		return o
	// if several-variables
	case syntax.VarGroupDecl:
		return node("VarGroupDeclStmt", typ(s.Type), list("VariableList", s.Variables, variable))
	// fi
	// fi
	case syntax.AssignStmt:
		if s.Index != nil {
			return node("IxAssignStmt", reference(s.Target), expression(s.Index), expression(s.Value))
		}
		return node("AssignStmt", reference(s.Target), expression(s.Value))
	// if compound-assignment
	case syntax.CompoundAssignStmt:
		return node("CompoundAssignStmt", operator(s.Operator, s.Target, s.Value))
	// fi
	case syntax.CallStmt:
		return node("CallStmt", reference(s.Method), list("ExprList", s.Args, expression))
	case syntax.ReturnStmt:
		return node("ReturnStmt", expression(s.Value))
	// if for
	case syntax.ForStmt:
		return node("ForStmt", option("InitList", statement(s.Init)), option("ConditionList", expression(s.Condition)),
			option("StepList", statement(s.Step)), statement(s.Body))
	// fi
	// if do-while
	case syntax.DoStmt:
		return node("DoStmt", statement(s.Body), expression(s.Condition))
	// fi
	// if break
	case syntax.BreakStmt:
		return node("BreakStmt")
	case syntax.ContinueStmt:
		return node("ContinueStmt")
	// fi
	// if empty-statement
	case syntax.EmptyStmt:
		return node("EmptyStmt")
	// fi
	// if expression-statements|increment
	case syntax.ExprStmt:
		return node("ExprStmt", expression(s.Value))
	// fi
	case syntax.IfStmt:
		return node("IfStmt", expression(s.Condition), statement(s.Then), statement(s.Else))
	case syntax.WhileStmt:
		return node("WhileStmt", expression(s.Condition), statement(s.Body))
	}
	return outline{}
}

// if for

// option shows a part that may be missing as a list of it or of nothing.
func option(label string, part outline) outline {
	if part.line == "" {
		return node(label + " [0]")
	}
	return outline{label + " [1]", ". ", []outline{part}}
}

// fi

func expression(e syntax.Expr) outline {
	switch e := e.(type) {
	case syntax.Ident, syntax.ThisExpr, syntax.SelectorExpr:
		return node("RefExpr", reference(e))
	case syntax.Literal:
		return node("LiteralExpr", literal(e.Token))
	case syntax.UnaryExpr:
		return node("UnaryExpr", operator(e.Operator, e.Operand))
	case syntax.BinaryExpr:
		return node("BinaryExpr", operator(e.Operator, e.Left, e.Right))
	case syntax.IndexExpr:
		return node("IxExpr", reference(e.Array), expression(e.Index))
	case syntax.CallExpr:
		return node("CallExpr", reference(e.Method), list("ExprList +", e.Args, expression))
	// if array-initialisers
	case syntax.ArrayInitExpr:
		return node("ArrayInitExpr", list("ExprList", e.Values, expression))
	case syntax.NewArrayInitExpr:
		return node("NewArrayInitExpr", typ(e.Type), expression(e.Init))
	// fi
	// if assignment-expressions
	case syntax.AssignExpr:
		return node("AssignExpr", operator(e.Operator, e.Target, e.Value))
	// fi
	// if increment
	case syntax.PrefixExpr:
		return node("PrefixExpr", operator(e.Operator, e.Target))
	case syntax.PostfixExpr:
		return node("PostfixExpr", operator(e.Operator, e.Target))
	// fi
	// if casts
	case syntax.CastExpr:
		return node("CastExpr", typ(e.Type), expression(e.Operand))
	// fi
	// if instanceof
	case syntax.InstanceOfExpr:
		return node("InstanceOfExpr", expression(e.Operand), typ(e.Type))
	// fi
	case syntax.NewObjectExpr:
		o := node("NewObjectExpr", typ(e.Class))
		// if constructors
		o.add(listIfAny("ExprList +", e.Args, expression))
		// fi
		return o
	case syntax.NewArrayExpr:
		o := node("NewArrayExpr", typ(e.Element), expression(e.Size))
		// if nested-arrays
		dimension := func(size syntax.Expr) outline { return node("Dimension", expression(size)) }
		o.add(listIfAny("DimensionList", e.More, dimension))
		// fi
		return o
	}
	return outline{}
}

func operator(kind syntax.Kind, operands ...syntax.Expr) outline {
	o := quoted(string(kind), " Operator")
	for _, operand := range operands {
		o.add(expression(operand))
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
	case syntax.ThisExpr:
		return node("ThisRef")
	case syntax.Ident:
		return node("IdRef", quoted(e.Name, " Identifier"))
	case syntax.SelectorExpr:
		return node("QualRef", quoted(e.Name, " Identifier"), reference(e.Object))
	}
	return expression(e)
}

// fi
