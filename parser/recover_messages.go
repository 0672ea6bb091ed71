package parser

import (
	"fmt"
	"strings"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// explain puts a repair into a student's words.
func (m *mender) explain(r repair) reporter.Diagnostic {
	switch {
	case r.explain != nil:
		return r.explain()
	case r.from == r.to:
		return m.explainInsertion(r)
	case m.kind(r.from) >= stray:
		return m.explainLexical(r)
	case len(r.with) == 0:
		m.claimLoneHalf(r.from)
		return m.explainDeletion(r.from)
	case len(r.with) == 1:
		m.claimLoneHalf(r.from)
		return m.explainReplacement(r.from, r.with[0].Kind)
	}
	first, second := m.text(r.from), m.text(r.from+1)
	return reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: m.span(r.from, r.to), Label: "swap them",
		Message: fmt.Sprintf("%s and %s are in the wrong order", m.quote(r.from), m.quote(r.from+1)),
		Fixes:   []reporter.Fix{m.fix(m.span(r.from, r.to), second+" "+first)},
	}
}

func (m *mender) explainInsertion(r repair) reporter.Diagnostic {
	i, kind := r.from, r.with[0].Kind
	text := spellAll(r.with)
	d := reporter.Diagnostic{Code: reporter.MissingToken, Span: m.span(i, i), Label: "insert '" + escape.Shorten(text, 30) + "'"}
	d.Related = m.unclosed(i, kind)
	where := "after " + m.quote(i-1)
	// The first word of a line is missed on that line, not at the end of the one above.
	leads := m.kind(i) != syntax.EOT && m.mayStartStatement(i) && len(r.with) == 1 && !isBoundary(kind) && kind != syntax.Else &&
		(kind == syntax.Identifier || kind.IsKeyword() || kind >= wordMain)
	if leads || kind.IsKeyword() && len(r.with) == 1 {
		where = "before " + m.quote(i)
	}
	if leads && m.startsLine(i) {
		d.Code, d.Span = reporter.UnexpectedToken, m.token(i).Span
		d.Fixes = []reporter.Fix{m.fix(syntax.Span{Start: d.Span.Start, End: d.Span.Start}, text+" ")}
	} else {
		d.Fixes = []reporter.Fix{m.fix(d.Span, m.spaced(i, kind, text))}
	}

	switch need, example := describe(kind); {
	case kind == syntax.Else && len(r.with) == 3:
		d.Message, d.Code = "this 'if' needs an 'else': in the appel dialect each one does", reporter.MissingToken
	case kind == syntax.Return && m.dialect == syntax.Appel && len(r.with) > 1:
		d.Message = "missing 'return': in the appel dialect each method ends with one"
	case kind == syntax.LeftBrace && len(r.with) == 2 && m.placeOf(i) == inCode:
		d.Message, d.Label = "expected a statement "+where, "insert a statement, such as '{ }'"
	case m.kind(i) == syntax.EOT && i == 0:
		d.Message, d.Label = "the file has no main class", ""
	case m.kind(i) == syntax.EOT && len(r.with) > 1:
		d.Message = "the file ends in the middle of " + m.nameOfBlock(i)
		d.Related = m.unclosed(i, syntax.RightBrace)
	case kind == syntax.RightBrace:
		d.Message = fmt.Sprintf("missing '%s' at the end of %s", text, m.nameOfBlock(i))
	case len(r.with) > 1 && example == "":
		d.Message = fmt.Sprintf("missing '%s' %s", text, where)
	case kind == syntax.Semicolon && m.placeOf(i) == inCode:
		d.Message = "missing ';' after this statement"
	case kind == syntax.Semicolon:
		d.Message = "missing ';' after this field"
	case kind == syntax.Plus || kind == syntax.Comma || kind == syntax.Assign || kind == syntax.Dot:
		d.Message = fmt.Sprintf("missing %s between %s and %s", strings.TrimPrefix(need, "an "), m.quote(i-1), m.quote(i))
		d.Label = "insert " + need + example
	case example != "":
		d.Message, d.Label = "expected "+need+" "+where, "insert "+need+example
	default:
		d.Message = "missing " + need + " " + where
	}
	return d
}

func (m *mender) explainDeletion(i int) reporter.Diagnostic {
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: m.token(i).Span, Label: "remove it",
		Fixes: []reporter.Fix{m.fix(m.token(i).Span, "")},
	}
	opener := m.kind(m.openerBefore(i))
	switch kind := m.kind(i); {
	case kind == syntax.RightBrace && m.placeOf(i) == atTop:
		d.Message = "extra '}': there is no '{' for it to close"
	case kind == syntax.RightBrace && isBoundary(m.kind(i-1)):
		d.Message = "extra '}': it ends " + m.nameOfBlock(i) + " too early"
	case kind == syntax.LeftBrace && i < m.stuck, (kind == syntax.LeftParen || kind == syntax.LeftBracket) && i < m.stuck:
		d.Message = "this " + m.quote(i) + " is never closed"
	case kind == syntax.RightParen && opener != syntax.LeftParen:
		d.Message = "extra ')': there is no '(' for it to close"
	case kind == syntax.RightBracket && opener != syntax.LeftBracket:
		d.Message = "extra ']': there is no '[' for it to close"
	case kind == syntax.Else && m.placeOf(i) == inCode && isBoundary(m.kind(i-1)):
		d.Message, d.Help = "this 'else' has no 'if' before it", "if the 'if' has several statements, put them between '{' and '}'"
	case m.text(i) == m.text(i-1):
		d.Message = m.quote(i) + " is written twice"
	case i == 0 || m.startsLine(i) && !m.startsLine(i+1):
		d.Message = "unexpected " + m.quote(i) + " before " + m.quote(i+1)
	default:
		d.Message = "unexpected " + m.quote(i) + " after " + m.quote(i-1)
	}
	return d
}

func (m *mender) explainReplacement(i int, kind syntax.Kind) reporter.Diagnostic {
	need, example := describe(kind)
	text := placeholder(kind)
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: m.token(i).Span, Related: m.unclosed(i, kind),
		Message: "expected " + need + " but found " + m.quote(i), Label: "write " + need + example,
	}
	switch old := m.kind(i); {
	case old == syntax.Assign && kind == syntax.Equal:
		d.Message = "'=' assigns a value; to compare two values, use '=='"
	case old == syntax.Equal && kind == syntax.Assign:
		d.Message = "'==' compares two values; to assign a value, use '='"
	case old.IsKeyword() && kind == syntax.Identifier:
		text = "my" + strings.ToUpper(old.String()[:1]) + old.String()[1:]
		d.Code, d.Message = reporter.KeywordAsName, m.quote(i)+" is a keyword, so it cannot be used as a name"
		d.Label = "choose another name, such as '" + text + "'"
	}
	d.Fixes = []reporter.Fix{m.fix(d.Span, text)}
	return d
}

func (m *mender) explainMisspelling(i int, word string) reporter.Diagnostic {
	d := reporter.Diagnostic{
		Code: reporter.MisspeltKeyword, Span: m.token(i).Span, Label: "write '" + word + "'",
		Message: m.quote(i) + " looks like a misspelling of '" + word + "'",
		Fixes:   []reporter.Fix{{Span: m.token(i).Span, Text: word}},
	}
	if strings.EqualFold(m.text(i), word) {
		d.Message = m.quote(i) + " must be written '" + word + "': capitals matter"
	}
	return d
}

// explainLexical keeps the scanner's words, with the fix that suits the syntax.
func (m *mender) explainLexical(r repair) reporter.Diagnostic {
	d := m.scannersView(r.from)
	m.claim(d.Span)
	switch {
	case r.forced:
	case len(r.with) > 0:
		need, example := describe(r.with[0].Kind)
		d.Label, d.Help = "write "+need+example, ""
		d.Fixes = []reporter.Fix{m.fix(d.Span, placeholder(r.with[0].Kind))}
	case strings.TrimSpace(d.Fixes[0].Text) != "" || d.Fixes[0].Text == "":
		d.Label, d.Fixes = "remove it", []reporter.Fix{m.fix(d.Span, "")}
	}
	return d
}

// explainSkip is for a failure that no repair was found for.
func (m *mender) explainSkip() reporter.Diagnostic {
	i := m.stuck
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: m.token(i).Span, Related: m.unclosed(i, m.expected.kind),
		Message: "expected " + m.expected.String() + " but found " + m.quote(i),
	}
	switch place := m.placeOf(i); {
	case place == atTop && m.startsItem(i):
		d.Help = "all code must be inside a class: class Name { ... }"
	case place == inClass && m.startsItem(i):
		d.Message, d.Related = "expected a field or a method but found "+m.quote(i), nil
	case place == inCode && m.expected.kind == syntax.Assign:
		d.Help = "a statement that starts with a name is an assignment, a declaration or a call"
	}
	return d
}

// unclosed points at the bracket that a closer at token i would close.
func (m *mender) unclosed(i int, closer syntax.Kind) []reporter.Related {
	opener := int(m.linkOf(i - 1).brace)
	if closer == syntax.RightParen || closer == syntax.RightBracket {
		opener = m.openerBefore(i)
	} else if closer != syntax.RightBrace {
		return nil
	}
	if opener < 0 || m.text(opener) == "" {
		return nil
	}
	return []reporter.Related{{Span: m.token(opener).Span, Message: "this " + m.quote(opener) + " is not closed"}}
}

// nameOfBlock names the innermost block around token i.
func (m *mender) nameOfBlock(i int) string {
	opener := int(m.linkOf(i - 1).brace)
	switch {
	case opener < 0:
		return "the class"
	case m.placeOf(opener) == atTop:
		return "class " + m.quote(m.itemStart(opener)+1)
	case m.placeOf(opener) == inClass:
		return "method " + m.quote(m.openerBefore(opener-1)-1)
	case m.kind(opener-1) == syntax.Else:
		return "the 'else' block"
	case m.kind(opener-1) == syntax.RightParen && m.text(m.openerBefore(opener-1)-1) != "":
		return "the " + m.quote(m.openerBefore(opener-1)-1) + " block"
	}
	return "the block"
}

// quote names token i in a message.
func (m *mender) quote(i int) string {
	switch text := m.text(i); {
	case m.kind(i) == syntax.EOT:
		return "the end of the file"
	case text == "":
		return "'" + placeholder(m.kind(i)) + "'"
	default:
		return "'" + escape.Shorten(text, 40) + "'"
	}
}

// describe says what a made-up token stands for, and if that is more than the
// token itself, gives an example.
func describe(kind syntax.Kind) (need, example string) {
	switch kind {
	case syntax.Integer:
		return "an expression", ", such as 0"
	case syntax.Identifier:
		return "a name", " here"
	case syntax.Int:
		return "a type", ", such as 'int'"
	case syntax.Void:
		return "a return type", ", such as 'void'"
	case syntax.Plus:
		return "an operator", ", such as '+'"
	}
	return "'" + spell(kind) + "'", ""
}

func (m *mender) lacks(construct string) string {
	return "the " + m.dialect.String() + " dialect has no " + construct
}
