package antlr

import (
	"cmp"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/foreign"
)

// TokenRule = [ "fragment" ] name [ "options" block ] ":" Row { "|" Row } ";" .
// Commands belong to one row. Rows that follow each other with the same ones stay together.
func (r *reader) tokenRule() {
	base := foreign.TokenRule{IsFragment: r.Got("fragment"), Modes: []string{r.mode}, IgnoresCase: r.ignoresCase}
	base.Name = r.WantName()
	base.Returns = base.Name.Text
	if r.Got("options") {
		base.IgnoresCase = r.options(r.ignoresCase)
	}
	r.Want(":")
	var rules []foreign.TokenRule
	var rows [][]foreign.Pattern // of each
	for more := true; more; more = r.Got("|") {
		rule := base
		row := r.row(&rule)
		r.commands(&rule)
		last := len(rules) - 1
		if last < 0 || rules[last].Steps != rule.Steps || rules[last].Returns != rule.Returns {
			rules = append(rules, rule)
			rows = append(rows, nil)
			last++
		}
		rows[last] = append(rows[last], row)
		rules[last].Gap = cmp.Or(rules[last].Gap, rule.Gap)
	}
	r.endRule()
	if !r.isFirstDefinition(base.Name) {
		return
	}
	for i, rule := range rules {
		rule.Pattern = foreign.Joined(foreign.AnyOf, rows[i])
		r.Lexer.Rules = append(r.Lexer.Rules, rule)
	}
}

// Commands = [ "->" Command { "," Command } ] .  Command = name [ "(" argument ")" ] .
func (r *reader) commands(rule *foreign.TokenRule) {
	isDropped := false
	for more := r.Got("->"); more; more = r.Got(",") {
		command := r.WantName()
		argument := ""
		if r.Got("(") {
			argument = r.Next().Text
			r.Want(")")
		}
		switch strings.ToLower(command.Text) { // ANTLR takes Channel too.
		case "skip":
			isDropped = true
		case "channel":
			isDropped = isDropped || argument != "0" && argument != "DEFAULT_TOKEN_CHANNEL"
		case "more":
			isDropped = true
			rule.Steps += " yymore();"
		case "type":
			rule.Returns = argument
		case "mode":
			rule.Steps += " yybegin(" + modeNamed(argument) + ");"
		case "pushmode":
			rule.Steps += " yy_push_state(" + modeNamed(argument) + ");"
		case "popmode":
			rule.Steps += " yy_pop_state();"
		default:
			r.Stop(command.Span, "ANTLR has no such command", "")
		}
	}
	if isDropped {
		rule.Returns = ""
	}
}

func modeNamed(name string) string {
	if name == "DEFAULT_MODE" {
		return foreign.FirstMode
	}
	return name
}

// Row = { Action | [ label "=" ] Piece [ ( "?" | "*" | "+" ) [ "?" ] ] } .
func (r *reader) row(rule *foreign.TokenRule) foreign.Pattern {
	var parts []foreign.Pattern
	for !r.At("", "|", ")", ";", "->") {
		if r.At("{") {
			r.tokenAction(rule)
			continue
		}
		if r.Peek().IsName() && r.Second().Text == "=" {
			r.Next()
			r.Next()
		}
		part := r.piece(rule)
		if r.At("?", "*", "+") {
			part = foreign.Pattern{Form: foreign.Repeat, Times: r.Next().Text, Parts: []foreign.Pattern{part}}
			if r.Got("?") {
				part.Times += "?"
			}
		}
		parts = append(parts, part)
	}
	return foreign.Joined(foreign.InRow, parts)
}

// tokenAction follows the things that actions usually do: hide the token, or complain of it.
func (r *reader) tokenAction(rule *foreign.TokenRule) {
	const complaint = `("'" + yytext() + "' is not a valid token");`
	code := r.Bracketed("{", "}")
	has := func(names ...string) bool { return code.Count(names...) > 0 }
	isPlain := !has("if", "switch", "while", "for", "try") || foreign.Has(code.Text, `^\{\s*if\s*\(\s*true\s*\)`)
	quits := has("throw", "raise", "exit")
	complains := has("err", "stderr", "cerr")
	hides := has("skip", "Skip", "HIDDEN")
	switch {
	case r.Got("?"):
		r.WarnOfPredicate(code)
		rule.Gap = foreign.PredicateReason
	case strings.Contains(code.Text, "$channel"):
		r.refuseVersion3(code)
	case isPlain && quits:
		rule.Steps += " throw new Error" + complaint
		rule.Returns = ""
	case isPlain && complains:
		rule.Steps += " error" + complaint
		if hides {
			rule.Returns = ""
		}
	case isPlain && hides:
		rule.Returns = ""
	case quits, complains, hides, has("type", "_type", "channel", "_channel", "_input"), callsLexer(code):
		rule.Gap = "this action is never run, and it could change the token"
		r.WarnOfCode(code.Span, rule.Gap, "")
	}
}

// callsLexer reports whether some code calls a method of the lexer, other than to get or set the text and its place.
func callsLexer(code foreign.Word) bool {
	var before [3]foreign.Word // the latest first
	for w := range code.Words() {
		name := before[0]
		isOfLexer := !before[1].Is(".", ">", "new") || before[2].Is("this", "self", "l", "-")
		isHarmless := name.Is("if", "for", "while", "switch", "print", "len", "setText", "SetText") || strings.HasPrefix(strings.ToLower(name.Text), "get")
		if w.Text == "(" && name.IsName() && isOfLexer && !isHarmless {
			return true
		}
		before = [3]foreign.Word{w, before[0], before[1]}
	}
	return false
}

// Piece = "(" Row { "|" Row } ")" | "~" Piece | "." | set | literal [ ".." literal ] | name .
func (r *reader) piece(rule *foreign.TokenRule) foreign.Pattern {
	switch w := r.Peek(); {
	case w.Text == "(":
		return r.rows(rule)
	case w.Text == "~" && r.Second().Text != "~":
		r.Next()
		return foreign.Pattern{Form: foreign.Set, IsNegated: true, Parts: []foreign.Pattern{r.piece(rule)}}
	case r.Got("."):
		return foreign.Pattern{Form: foreign.Set, IsNegated: true}
	case w.Text == "[":
		return setOf(r.CharacterSet().Text)
	case w.IsQuoted():
		return r.literalOrRange()
	case r.Got("EOF"):
		return foreign.Pattern{Form: foreign.EndOfText}
	case !w.IsName():
		r.Expected("a part of a token, '|' or ';'")
	}
	return foreign.Pattern{Form: foreign.Reference, Name: r.Next()}
}

func (r *reader) rows(rule *foreign.TokenRule) foreign.Pattern {
	r.Open()
	if r.Got("options") {
		r.refuseVersion3(r.Peek())
	}
	var rows []foreign.Pattern
	for more := true; more; more = r.Got("|") {
		rows = append(rows, r.row(rule))
	}
	r.Close(")")
	if len(rows) == 1 && rows[0].Form == foreign.Letters { // A rule for ( 'if' ) is not the one that 'if' stands for.
		return foreign.Pattern{Form: foreign.InRow, Parts: rows}
	}
	return foreign.Joined(foreign.AnyOf, rows)
}

func (r *reader) literalOrRange() foreign.Pattern {
	first := r.Peek()
	if r.Second().Text != ".." {
		return foreign.Pattern{Form: foreign.Letters, Text: chars.Unquote(r.Next().Text)}
	}
	low := r.Character()
	r.Want("..")
	high := r.Character()
	if high < low {
		r.Stop(first.Span, "this range runs backwards", "")
	}
	return foreign.Pattern{Form: foreign.Set, Ranges: []foreign.Range{{Low: low, High: high}}}
}

// setOf reads [a-z_\p{L}].
func setOf(text string) foreign.Pattern {
	set := foreign.Pattern{Form: foreign.Set}
	for rest := text[1 : len(text)-1]; rest != ""; {
		var next foreign.Range
		if strings.HasPrefix(rest, `\p{`) || strings.HasPrefix(rest, `\P{`) {
			next.Property, rest, _ = strings.Cut(rest, "}")
			next.Property += "}"
		} else {
			next.Low, rest = chars.FirstCharacter(rest)
			next.High = next.Low
		}
		if len(rest) > 1 && rest[0] == '-' && next.Property == "" {
			next.High, rest = chars.FirstCharacter(rest[1:])
		}
		set.Ranges = append(set.Ranges, next)
	}
	return set
}
