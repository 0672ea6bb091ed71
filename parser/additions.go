package parser

import (
	"minijava/parser/internal/expect"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The rules for what courses add to the classic MiniJavas.

// Constructor = id Params [ Throws ] Body .
func (p *parser) constructor(head memberHead, class syntax.Ident) syntax.Member {
	name := p.name()
	p.needsAt(feature.Constructors|when(head.modifiers != justPublic, feature.Modifiers), name.Span, class.Start)
	params, throws := p.params(), p.throws()
	features := p.allow(when(!p.has(feature.Constructors), feature.ReturnAnywhere)) // It may be a method without its type.
	body := p.methodBody(false)
	p.features = features
	return keep(p, syntax.ConstructorDecl{
		Span: p.from(head.start), Modifiers: head.modifiers, Name: name, Params: params, Throws: throws, Body: body,
	})
}

// Throws = "throws" id { "." id } { "," id { "." id } } .
func (p *parser) throws() (classes []syntax.Expr) {
	start := p.token.Start
	if !p.got(syntax.Throws) {
		return nil
	}
	for more := true; more; more = p.got(syntax.Comma) {
		first := p.name()
		var class syntax.Expr = keep(p, first)
		for p.got(syntax.Dot) {
			name := p.name()
			class = keep(p, syntax.SelectorExpr{Span: p.from(first.Start), Object: class, Name: name})
		}
		classes = add(p, classes, class)
	}
	p.needs(feature.Throws, start)
	return classes
}

// AddedStatement = For | Do | ( "break" | "continue" ) ";" | ";" .
func (p *parser) addedStatement() syntax.Stmt {
	first := p.token
	p.next()
	switch first.Kind {
	case syntax.For:
		return p.forStatement(first.Start)
	case syntax.Do:
		return p.doStatement(first)
	case syntax.Semicolon:
		p.needs(feature.EmptyStatement, first.Start)
		return keep(p, syntax.EmptyStmt{Span: first.Span})
	}
	p.want(syntax.Semicolon)
	p.needs(feature.Break, first.Start)
	return keep(p, syntax.BranchStmt{Span: p.from(first.Start), Kind: first.Kind})
}

// For = "for" "(" ( Local | [ Simple ] ";" ) [ Expr ] ";" [ Simple ] ")" Statement .
func (p *parser) forStatement(start syntax.Offset) syntax.Stmt {
	var loop syntax.ForStmt
	p.want(syntax.LeftParen)
	if p.atLocal() {
		loop.Init = p.local(feature.None)
	} else if !p.got(syntax.Semicolon) {
		loop.Init = p.simple(syntax.Semicolon)
	}
	if !p.at(syntax.Semicolon) {
		loop.Condition = p.expression()
	}
	p.want(syntax.Semicolon)
	if p.before(syntax.RightParen) {
		loop.Step = p.simple(syntax.RightParen)
	}
	p.want(syntax.RightParen)
	p.needs(feature.For, start)
	loop.Body = p.body()
	loop.Span = p.from(start)
	return keep(p, loop)
}

// Do = "do" Statement "while" Condition ";" .
func (p *parser) doStatement(keyword syntax.Token) syntax.Stmt {
	body := p.body()
	p.want(syntax.While)
	condition := p.condition()
	p.want(syntax.Semicolon)
	p.needs(feature.DoWhile, keyword.Start)
	return keep(p, syntax.DoStmt{Span: p.from(keyword.Start), Body: body, Condition: condition})
}

// Step = ( "++" | "--" ) Target | Target ( "++" | "--" ) .
func (p *parser) prefixStep() syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	start := p.token.Start
	target := p.operand()
	p.unnest()
	p.needsTarget(start)
	p.needsAt(feature.Increment, operator.Span, operator.Start)
	return keep(p, syntax.PrefixExpr{Span: p.from(operator.Start), Operator: operator.Kind, Target: target})
}

func (p *parser) postfixStep(start syntax.Offset, target syntax.Expr) syntax.Expr {
	p.needsTarget(start)
	operator := p.token
	p.next()
	p.needsAt(feature.Increment, operator.Span, start)
	return keep(p, syntax.PostfixExpr{Span: p.from(start), Operator: operator.Kind, Target: target})
}

// needsTarget checks the operand of a step, which has just been parsed.
func (p *parser) needsTarget(start syntax.Offset) {
	if p.form.asTarget() == anyAssignment {
		p.fail(expect.Variable)
	}
	p.needs(p.form.asTarget(), start)
	p.form = aStep
}

func (p *parser) assignmentExpression(start syntax.Offset, target syntax.Expr) syntax.Expr {
	p.nest()
	operator := p.token
	p.next()
	value := p.expression()
	p.unnest()
	p.form = aValue
	p.needsAt(feature.AssignmentExpressions|operator.Kind.Feature(), operator.Span, start)
	return keep(p, syntax.AssignExpr{Span: p.from(start), Operator: operator.Kind, Target: target, Value: value})
}

// Cast = "(" Type ")" Operand .
func (p *parser) cast() syntax.Expr {
	p.nest()
	start := p.token.Start
	p.next()
	typ := p.typ()
	p.want(syntax.RightParen)
	p.needs(feature.Casts, start)
	operand := p.operand()
	p.unnest()
	p.form = aValue
	return keep(p, syntax.CastExpr{Span: p.from(start), Type: typ.node, Operand: operand})
}

// "(int)", "(A[])" and "(A) b" start a cast; "(a) - b" and "(a[i])" do not.
func (p *parser) atCast() bool {
	if first := p.peek(1).Kind; first != syntax.Identifier {
		return first == syntax.Int || first == syntax.Boolean
	}
	switch p.peek(2).Kind {
	case syntax.LeftBracket:
		return p.peek(3).Kind == syntax.RightBracket
	case syntax.RightParen:
		after := p.peek(3).Kind
		return after.StartsOperand() && precedence[after] == 0 && after != syntax.Increment && after != syntax.Decrement
	}
	return false
}

func (p *parser) instanceOf(start syntax.Offset, operand syntax.Expr, operator syntax.Token) syntax.Expr {
	typ := p.typ()
	p.needs(feature.Instanceof, operator.Start)
	return keep(p, syntax.InstanceOfExpr{Span: p.from(start), Operand: operand, Type: typ.node})
}

func (p *parser) constructorArguments() *[]syntax.Expr {
	start := p.token.Start
	var args []syntax.Expr
	if p.at(syntax.LeftParen) && p.peek(1).Kind != syntax.RightParen {
		args, _ = p.arguments()
		p.needs(feature.Constructors, start)
	} else {
		p.want(syntax.LeftParen)
		p.want(syntax.RightParen)
	}
	p.form = aValue
	return orNil(args)
}

// Dimensions = { "[" Expr "]" } { "[" "]" } .
func (p *parser) dimensions(array syntax.NewArrayExpr) syntax.Expr {
	var more []*syntax.Dimension
	first, allSized := p.token.Start, true
	for p.at(syntax.LeftBracket) && (allSized || p.peek(1).Kind == syntax.RightBracket) {
		var size syntax.Expr
		start := p.token.Start
		if allSized = p.peek(1).Kind != syntax.RightBracket; allSized {
			size = p.enclosed(syntax.LeftBracket, syntax.RightBracket)
		} else {
			p.next()
			p.next()
		}
		more = add(p, more, keep(p, syntax.Dimension{Span: p.from(start), Size: size}))
	}
	if allSized && p.has(feature.Chaining) { // Then "new int[a][b]" is also an array and its index.
		if p.form = aVariable; !p.has(feature.NestedArrays) {
			return p.asIndexes(array, more)
		}
	}
	p.needs(feature.NestedArrays, first)
	array.Span, array.More = p.from(array.Start), orNil(more)
	return keep(p, array)
}

func (p *parser) asIndexes(array syntax.NewArrayExpr, dimensions []*syntax.Dimension) syntax.Expr {
	var indexed syntax.Expr = keep(p, array)
	for _, d := range dimensions {
		indexed = keep(p, syntax.IndexExpr{Span: syntax.Span{Start: array.Start, End: d.End}, Array: indexed, Index: d.Size})
	}
	return indexed
}
