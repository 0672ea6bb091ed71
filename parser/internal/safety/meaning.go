package safety

import (
	"slices"
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// isRewrite reports whether d is about code that has a meaning in Java. A slip has none to keep.
func isRewrite(d reporter.Diagnostic) bool {
	return d.Code == reporter.Unsupported && d.Features != feature.None
}

const (
	// ofLayout are the constructs whose rewrite says the same in other words, whatever they hold.
	ofLayout = feature.PublicClass | feature.FreeMain | feature.MainBody | feature.OptionalElse |
		feature.TrailingBrackets | feature.SeveralVariables | feature.InitialisedLocals | feature.Or
	// ofInts are the operators whose rewrite holds only for ints: not for a NaN, a char or an object.
	ofInts = feature.Less | feature.LessEqual | feature.Greater | feature.GreaterEqual | feature.Equal |
		feature.NotEqual | feature.Remainder | feature.Negate | feature.UnaryPlus |
		feature.Increment | feature.CompoundAssignment
)

// keepsMeaning reports whether a rewrite is proved to do what the construct did. With no proof, it is not.
func (g gate) keepsMeaning(s statement, d reporter.Diagnostic) bool {
	names := namesAt(g.Tape, d.Span)
	marked := g.Source.Spelling(d.Span)
	switch {
	case !isRewrite(d):
		return true
	case ofLayout.Has(d.Features):
		return true
	case ofInts.Has(d.Features):
		operands, texts := g.operandsAt(s, d.Span.Start)
		return len(operands) > 0 && areAll("int", names, operands) && keepsEffects(operands, texts, d.Fixes[0].Text)
	}
	switch d.Features {
	case feature.Modifiers:
		return !g.dropsMeaningfulWord(d)
	case feature.BareMain: // The new parameter must hide nothing.
		return !names.IsMentioned("args")
	case feature.BareCalls:
		return names.MayBe(marked, evidence.Method) && !strings.Contains(s.context, "static ")
	case feature.EmptyStatement: // In "while (next()) ;" it is the body.
		return g.FollowsBoundary(g.IndexAt(d.Span.Start))
	}
	return false
}

// dropsMeaningfulWord reports whether a fix takes away a keyword that changes what a program does.
func (g gate) dropsMeaningfulWord(d reporter.Diagnostic) bool {
	extent := extentOf(d)
	lost := without(wordsOf(g.Source.Spelling(extent)), wordsOf(g.edited(extent, d.Edits())))
	return slices.ContainsFunc(lost, func(word string) bool {
		return isKeyword(word) && word != "public" && word != "private" && word != "final"
	})
}

func areAll(typ string, names evidence.Names, operands []syntax.Expr) bool {
	return !slices.ContainsFunc(operands, func(e syntax.Expr) bool { return names.ProvenType(e) != typ })
}

// keepsEffects reports whether a rewrite works out each operand that has a side effect
// once, and all in their order.
func keepsEffects(operands []syntax.Expr, texts []string, rewrite string) bool {
	isAnyImpure := false
	for i, operand := range operands {
		if !evidence.IsPure(operand) {
			isAnyImpure = true
			if strings.Count(rewrite, texts[i]) != 1 {
				return false
			}
		}
	}
	if !isAnyImpure || len(operands) == 1 || slices.ContainsFunc(operands, isLiteral) {
		return true
	}
	_, afterFirst, _ := strings.Cut(rewrite, texts[0])
	return strings.Contains(afterFirst, texts[1]) && strings.Index(rewrite, texts[0]) < strings.Index(rewrite, texts[1])
}

func isLiteral(e syntax.Expr) bool {
	_, ok := e.(*syntax.Literal)
	return ok
}

// operandsAt returns the operands of the operator at an offset of the statement as it was written, and their texts.
func (g gate) operandsAt(s statement, offset syntax.Offset) (operands []syntax.Expr, texts []string) {
	written := g.Source.Spelling(s.span)
	before := g.parse(s.context, written, "")
	shift := before.span.Start - s.span.Start
	for node := range syntax.Walk(before.tree()) {
		if own := operandsOf(node); holdsOperator(node, own, offset+shift) {
			operands = own
		}
	}
	for _, operand := range operands {
		span := operand.Bounds()
		if span.Start < before.span.Start || span.End > before.span.End { // It did not parse.
			return nil, nil
		}
		texts = append(texts, written[span.Start-before.span.Start:span.End-before.span.Start])
	}
	return operands, texts
}

func operandsOf(node syntax.Node) []syntax.Expr {
	switch node := node.(type) {
	case *syntax.BinaryExpr:
		return []syntax.Expr{node.Left, node.Right}
	case *syntax.AssignStmt:
		return []syntax.Expr{node.Target, node.Value}
	case *syntax.AssignExpr:
		return []syntax.Expr{node.Target, node.Value}
	case *syntax.UnaryExpr:
		return []syntax.Expr{node.Operand}
	case *syntax.PrefixExpr:
		return []syntax.Expr{node.Target}
	case *syntax.PostfixExpr:
		return []syntax.Expr{node.Target}
	}
	return nil
}

// holdsOperator reports whether offset is within a node, and within none of its operands.
func holdsOperator(node syntax.Node, operands []syntax.Expr, offset syntax.Offset) bool {
	holds := func(n syntax.Node) bool { return n.Bounds().Start <= offset && offset < n.Bounds().End }
	if len(operands) == 0 || slices.Contains(operands, nil) || !holds(node) {
		return false
	}
	return !slices.ContainsFunc(operands, func(e syntax.Expr) bool { return holds(e) })
}
