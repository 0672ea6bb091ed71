package advice

import (
	"cmp"
	"fmt"
	"strings"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
)

// Explain puts a proposal into a student's words. Unless it is sure, they claim no cause.
func (a Adviser) Explain(r Proposal, confidence Confidence) reporter.Diagnostic {
	d := a.word(r)
	if a.isPlainEdit(r) {
		d.Applicability = a.atBest(r.Edit)
		if d.Applicability == reporter.Guess && r.IsInsertion() && r.With[0].Kind == syntax.Semicolon {
			confidence = Unsure // A ';' parses in many places where nobody left one out.
		}
		if confidence < Sure && d.Code != reporter.KeywordAsName && d.Code != reporter.IllegalCharacter {
			d.Message = cmp.Or(a.symptom(r.Edit, confidence), d.Message)
		}
	}
	if confidence < Sure && d.Applicability == reporter.Safe {
		d.Applicability = reporter.Guess
	}
	return withinDialect(a.Tape, d)
}

// isPlainEdit reports whether r comes with no words of its own, nor with the scanner's.
func (a Adviser) isPlainEdit(r Proposal) bool {
	deletesStray := a.Kind(r.From) == syntax.Stray && r.IsDeletion()
	return r.Explain == nil && a.Kind(r.From) != syntax.Runaway && !deletesStray
}

func (a Adviser) word(r Proposal) reporter.Diagnostic {
	switch {
	case r.Explain != nil:
		return r.Explain()
	case r.IsInsertion():
		return a.explainInsertion(r)
	case a.Kind(r.From).IsDamaged():
		return a.explainLexical(r)
	case r.IsDeletion():
		a.withdrawLoneHalf(r.From)
		return a.explainDeletion(r.From)
	case len(r.With) == 1:
		a.withdrawLoneHalf(r.From)
		return a.explainReplacement(r.From, r.With[0].Kind)
	}
	swapped := a.Text(r.From+1) + " " + a.Text(r.From)
	return reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Span(r.From, r.To), Label: "swap them",
		Message: fmt.Sprintf("%s and %s are in the wrong order", a.quote(r.From), a.quote(r.From+1)),
		Fixes:   []reporter.Fix{a.fix(a.Span(r.From, r.To), swapped)},
	}
}

func (a Adviser) explainInsertion(r Proposal) reporter.Diagnostic {
	const longestShown = 30
	i := r.From
	kind := r.With[0].Kind
	text := spellAll(r.With)
	d := reporter.Diagnostic{
		Code: reporter.MissingToken, Span: a.Span(i, i), Related: a.unclosed(i, kind),
		Label: "insert '" + escape.Shorten(text, longestShown) + "'",
	}
	// The first word of a line is missed on that line, not at the end of the one above.
	if a.startsStatement(r.Edit) && a.StartsLine(i) {
		d.Code = reporter.UnexpectedToken
		d.Span = a.Token(i).Span
		d.Fixes = []reporter.Fix{a.fix(at(d.Span.Start), text+" ")}
	} else {
		d.Fixes = []reporter.Fix{a.fix(d.Span, a.spaced(i, kind, text))}
	}
	a.wordInsertion(&d, r.Edit)
	return d
}

// startsStatement reports whether an insertion is the first word of a statement or a member.
func (a Adviser) startsStatement(e tape.Edit) bool {
	if len(e.With) != 1 || a.Kind(e.From) == syntax.EOT || !a.MayStartStatement(e.From) {
		return false
	}
	switch kind := e.With[0].Kind; kind {
	case syntax.Else:
		return false
	case syntax.Integer:
		return a.FollowsBoundary(e.From)
	default:
		return kind == syntax.Identifier || kind.IsKeyword() || kind.IsFixedName()
	}
}

const noOpener = "a '}' further down has no '{': a line such as 'if (...) {' may be missing after this one"

func (a Adviser) wordInsertion(d *reporter.Diagnostic, e tape.Edit) {
	i := e.From
	kind := e.With[0].Kind
	where := "after " + a.quote(i-1)
	if a.startsStatement(e) || kind.IsKeyword() && len(e.With) == 1 {
		where = "before " + a.quote(i)
	}
	switch need, example := describe(kind); {
	case kind == syntax.LeftBrace && len(e.With) == 2 && a.PlaceOf(i) == tape.InCode:
		d.Message = "expected a statement " + where
		d.Label = "insert a statement, such as '{ }'"
	case a.Kind(i) == syntax.EOT && len(e.With) > 1:
		d.Message = "the file ends in the middle of " + a.nameOfBlock(i)
		d.Related = a.unclosed(i, syntax.RightBrace)
	case kind == syntax.RightBrace:
		d.Message = fmt.Sprintf("missing '%s' at the end of %s", spellAll(e.With), a.nameOfBlock(i))
	case kind == syntax.LeftBrace && len(e.With) == 1 && a.FollowsBoundary(i):
		d.Message = noOpener
	case len(e.With) > 1 && example == "":
		d.Message = fmt.Sprintf("missing '%s' %s", spellAll(e.With), where)
	case kind == syntax.Semicolon && a.InForHeader(i):
		d.Message = "missing ';' between the parts of this 'for'"
	case kind == syntax.Semicolon && a.PlaceOf(i) == tape.InCode:
		d.Message = "missing ';' after this statement"
	case kind == syntax.Semicolon && a.PlaceOf(i) == tape.AtTop:
		d.Message = "missing ';' after this " + a.quote(a.ItemStart(i))
	case kind == syntax.Semicolon:
		d.Message = "missing ';' after this field"
	case kind == syntax.Plus && a.joinsString(i):
		d.Message = fmt.Sprintf("missing '+' between %s and %s", a.quote(i-1), a.quote(i))
	case kind == syntax.Plus:
		d.Message = a.sideBySide(i)
		d.Label = "insert " + need + example
	case kind == syntax.Comma || kind == syntax.Assign || kind == syntax.Dot:
		d.Message = fmt.Sprintf("missing %s between %s and %s", need, a.quote(i-1), a.quote(i))
	case example != "":
		d.Message = "expected " + need + " " + where
		d.Label = "insert " + need + example
	default:
		d.Message = "missing " + need + " " + where
	}
}

// closesUpToFailure is true if only '}' stand from token i to the failure. Then none of them ends anything too early.
func (a Adviser) closesUpToFailure(i int) bool {
	for i < a.stuck && a.Kind(i) == syntax.RightBrace {
		i++
	}
	return a.Kind(i) == syntax.RightBrace && a.PlaceOf(i) == tape.AtTop
}

func (a Adviser) explainDeletion(i int) reporter.Diagnostic {
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Token(i).Span, Label: "remove it",
		Fixes: []reporter.Fix{layout.Removal(a.Source, a.Token(i).Span)},
	}
	opener := a.Kind(a.OpenerBefore(i))
	switch kind := a.Kind(i); {
	case kind == syntax.RightBrace && a.commentsOutOpener(i):
		d.Message = "the '{' for this '}' is in a comment"
	case kind == syntax.RightBrace && (a.PlaceOf(i) == tape.AtTop || a.closesUpToFailure(i)):
		d.Message = "extra '}': there is no '{' for it to close"
	case kind == syntax.RightBrace && a.FollowsBoundary(i):
		d.Message = "extra '}': it ends " + a.nameOfBlock(i) + " too early"
	case kind.IsOpener() && i < a.stuck:
		d.Message = "this " + a.quote(i) + " is never closed"
	case kind == syntax.RightParen && opener != syntax.LeftParen:
		d.Message = "extra ')': there is no '(' for it to close"
	case kind == syntax.RightBracket && opener != syntax.LeftBracket:
		d.Message = "extra ']': there is no '[' for it to close"
	case kind == syntax.Else && a.PlaceOf(i) == tape.InCode && a.FollowsBoundary(i):
		d.Message = "this 'else' has no 'if' before it"
		d.Help = "if the 'if' has several statements, put them between '{' and '}'"
	case a.Text(i) == a.Text(i-1):
		d.Message = a.quote(i) + " is written twice"
	default:
		d.Message = a.unexpected(i)
	}
	return d
}

// commentsOutOpener reports whether the comments just before token i leave a brace open.
func (a Adviser) commentsOutOpener(i int) bool {
	return strings.Count(a.GapBefore(i), "{") > strings.Count(a.GapBefore(i), "}")
}

func (a Adviser) explainReplacement(i int, kind syntax.Kind) reporter.Diagnostic {
	need, example := describe(kind)
	text := placeholder(kind)
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Token(i).Span, Related: a.unclosed(i, kind),
		Message: "expected " + need + " but found " + a.quote(i), Label: "write " + need + example,
	}
	switch old := a.Kind(i); {
	case old == syntax.Assign && kind == syntax.Equal:
		d.Message = "'=' assigns a value; to compare two values, use '=='"
	case old == syntax.Equal && kind == syntax.Assign:
		d.Message = "'==' compares two values; to assign a value, use '='"
	case old.IsKeyword() && kind == syntax.Identifier:
		text = "my" + capitalised(old.String())
		d.Code = reporter.KeywordAsName
		d.Message = a.quote(i) + " is a keyword, so it cannot be used as a name"
		d.Label = "choose another name, such as '" + text + "'"
	}
	d.Fixes = []reporter.Fix{a.fix(d.Span, text)}
	return d
}

// ExplainAsScanned gives the scanner's own diagnostic for token i, a stray or a runaway.
func (a Adviser) ExplainAsScanned(i int) reporter.Diagnostic {
	d := a.ScannersView(i)
	a.WithdrawLexical(d.Span)
	return d
}

// explainLexical keeps the scanner's words, with the fix that suits the syntax.
func (a Adviser) explainLexical(r Proposal) reporter.Diagnostic {
	d := a.ExplainAsScanned(r.From)
	switch {
	case len(r.With) > 0:
		need, example := describe(r.With[0].Kind)
		d.Label = "write " + need + example
		d.Help = ""
		d.Fixes = []reporter.Fix{a.fix(d.Span, placeholder(r.With[0].Kind))}
	case strings.TrimSpace(d.Fixes[0].Text) != "" || d.Applicability != reporter.Safe:
		d.Applicability = reporter.Guess
		d.Label = "remove it"
		d.Fixes = []reporter.Fix{layout.Removal(a.Source, d.Span)}
	}
	return d
}

// ExplainSkip is for a failure that no repair was found for.
func (a Adviser) ExplainSkip() reporter.Diagnostic {
	i := a.stuck
	d := reporter.Diagnostic{
		Code: reporter.UnexpectedToken, Span: a.Token(i).Span, Related: a.unclosed(i, a.expected.Kind),
		Message: "expected " + a.expected.String() + " but found " + a.quote(i),
	}
	switch place := a.PlaceOf(i); {
	case place == tape.AtTop && a.StartsItem(i):
		d.Help = "all code must be inside a class: class Name { ... }"
	case place == tape.InClass && a.StartsItem(i):
		d.Message = "expected a field or a method but found " + a.quote(i)
		d.Related = nil
	case place == tape.InCode && a.expected.Kind == syntax.Assign:
		d.Help = "a statement that starts with a name is an assignment, a declaration or a call"
	}
	return d
}

// unclosed points at the bracket that a closer at token i would close.
func (a Adviser) unclosed(i int, closer syntax.Kind) []reporter.Related {
	opener := a.BraceAround(i)
	if closer == syntax.RightParen || closer == syntax.RightBracket || closer.IsCloser() && a.InValues(i) {
		opener = a.OpenerBefore(i)
	} else if closer != syntax.RightBrace {
		return nil
	}
	if opener < 0 || a.Text(opener) == "" {
		return nil
	}
	return []reporter.Related{{Span: a.Token(opener).Span, Message: "this " + a.quote(opener) + " is not closed"}}
}

// nameOfBlock names the innermost block around token i.
func (a Adviser) nameOfBlock(i int) string {
	opener := a.BraceAround(i)
	switch {
	case a.InValues(i):
		return "the array's values"
	case opener < 0:
		return "the class"
	case a.PlaceOf(opener) == tape.AtTop:
		return a.named("class", a.after(syntax.Class, opener))
	case a.PlaceOf(opener) == tape.InClass:
		return a.named("method", a.after(syntax.LeftParen, opener)-2)
	case a.Kind(opener-1) == syntax.Else:
		return "the 'else' block"
	case a.Kind(opener-1) == syntax.RightParen && a.Text(a.OpenerBefore(opener-1)-1) != "":
		return "the " + a.quote(a.OpenerBefore(opener-1)-1) + " block"
	}
	return "the block"
}

// after returns the token after the first of a kind, in the header of the block that starts at opener.
func (a Adviser) after(kind syntax.Kind, opener int) int {
	i := a.BaseFor(opener)
	for i < opener && a.Kind(i) != kind {
		i++
	}
	return i + 1
}

// named calls a class or a method by token i, if that is a name which the author wrote.
func (a Adviser) named(what string, i int) string {
	if a.Kind(i) != syntax.Identifier || a.IsMadeUp(i) {
		return "the " + what
	}
	return what + " " + a.quote(i)
}

// quote names token i in a message. For what a repair has made up it shows no text that the author never wrote.
func (a Adviser) quote(i int) string {
	switch text := a.Text(i); {
	case a.Kind(i) == syntax.EOT:
		return "the end of the file"
	case text == "" && isPlaceholder(a.Token(i)):
		need, _ := describe(a.Kind(i))
		return "the " + need[strings.IndexByte(need, ' ')+1:]
	case text == "":
		return "'" + a.Kind(i).String() + "'"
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
	return "'" + kind.String() + "'", ""
}

func lacks(dialect syntax.Dialect, construct string) string {
	return nameOf(dialect) + " has no " + construct
}

func nameOf(dialect syntax.Dialect) string {
	if dialect != dialect.Base() { // Its full name may fill a line.
		return "this dialect"
	}
	return "the " + dialect.String() + " dialect"
}
