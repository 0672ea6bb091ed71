//go:build appel

package parser

import "minijava/cmd/internal/course/starter/kit/syntax"

// Statement = Block | If | While | Simple ";" .
func (p *parser) statement() syntax.Stmt {
	// gap 6: choose by the current token. Until then, a statement is "{ }".
	switch p.token.Kind {
	case syntax.LeftBrace:
		return p.block()
	case syntax.If:
		return p.ifStatement()
	case syntax.While:
		return p.whileStatement()
	}
	simple := p.simple()
	p.want(syntax.Semicolon)
	return simple
	// end: p.want(syntax.LeftBrace); p.want(syntax.RightBrace); return nil
}

// Block = "{" { Statement } "}" .
func (p *parser) block() syntax.Stmt {
	start := p.token.Position
	var stmts []syntax.Stmt
	// gap 6: it is easier to ask what ends the loop than what goes on with it.
	p.want(syntax.LeftBrace)
	for !p.got(syntax.RightBrace) {
		stmts = append(stmts, p.statement())
	}
	// end: todo
	// gap 8: return the node.
	return &syntax.Block{Position: start, Stmts: stmts}
	// end: _, _ = start, stmts; return nil
}

// If = "if" "(" Expr ")" Statement "else" Statement .
func (p *parser) ifStatement() syntax.Stmt {
	start := p.token.Position
	var condition syntax.Expr
	var then, otherwise syntax.Stmt
	// gap 6: the "else" cannot be left out.
	p.want(syntax.If)
	p.want(syntax.LeftParen)
	condition = p.expression()
	p.want(syntax.RightParen)
	then = p.statement()
	p.want(syntax.Else)
	otherwise = p.statement()
	// end: todo
	// gap 8: return the node.
	return &syntax.IfStmt{Position: start, Condition: condition, Then: then, Else: otherwise}
	// end: _, _, _, _ = start, condition, then, otherwise; return nil
}

// While = "while" "(" Expr ")" Statement .
func (p *parser) whileStatement() syntax.Stmt {
	loop := &syntax.WhileStmt{Position: p.token.Position}
	// gap 6: fill in loop as you go.
	p.want(syntax.While)
	p.want(syntax.LeftParen)
	loop.Condition = p.expression()
	p.want(syntax.RightParen)
	loop.Body = p.statement()
	// end: todo
	return loop
}

// Simple = Println | Target "=" Expr .
// Target = id [ "[" Expr "]" ] .
func (p *parser) simple() syntax.Stmt {
	start := p.token.Position
	assignment := &syntax.AssignStmt{Position: start}
	// gap 6: use p.peek, and return p.println() for the one choice. For the other, fill in assignment.
	// choices Simple
	if p.atName("System") && p.peek(1).Kind == syntax.Dot {
		return p.println()
	}
	assignment.Target = &syntax.Ident{Position: start, Name: p.want(syntax.Identifier).Spelling}
	if p.got(syntax.LeftBracket) {
		assignment.Index = p.expression()
		p.want(syntax.RightBracket)
	}
	p.want(syntax.Assign)
	assignment.Value = p.expression()
	// end: todo
	return assignment
}

// Println = "System" "." "out" "." "println" "(" Expr ")" .
func (p *parser) println() syntax.Stmt {
	start := p.token.Position
	var value syntax.Expr
	// gap 6: none of these words is a keyword.
	p.wantName("System")
	p.want(syntax.Dot)
	p.wantName("out")
	p.want(syntax.Dot)
	p.wantName("println")
	p.want(syntax.LeftParen)
	value = p.expression()
	p.want(syntax.RightParen)
	// end: todo
	// gap 8: return a CallStmt, whose method is a SelectorExpr within a SelectorExpr.
	out := &syntax.SelectorExpr{Position: start, Object: &syntax.Ident{Position: start, Name: "System"}, Name: "out"}
	method := &syntax.SelectorExpr{Position: start, Object: out, Name: "println"}
	return &syntax.CallStmt{Position: start, Method: method, Args: []syntax.Expr{value}}
	// end: _, _ = start, value; return nil
}
