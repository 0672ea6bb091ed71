package notation

import (
	"fmt"
	"strings"

	"golang.org/x/exp/ebnf"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/gaps"
	"minijava/syntax/grammar"
)

// A Draft is all of a grammar but its tokens, ready to be written. Its operators are spelt as a file has them.
type Draft struct {
	Start       string
	Productions []Production
	Precedence  grammar.Precedence // without marks, which the productions have
	Gaps        []gaps.Declared
}

// A Production is one choice of a rule.
type Production struct {
	Rule string
	Body ebnf.Expression
	Mark string // the operator of its %prec, or ""
}

// String writes the draft in our notation.
func (d Draft) String() string {
	text := "// [ x ] is optional, and { x } is repeated any number of times.\n\n" + d.rulesText()
	if d.Start != d.Productions[0].Rule {
		text += "\n%start " + grammar.ShowName(d.Start) + "\n"
	}
	return text + precedenceText(d.Precedence) + gapsText(d.Gaps)
}

// rulesText makes one rule of the productions in a row that have the same name.
func (d Draft) rulesText() string {
	var lines strings.Builder
	var choices ebnf.Alternative
	for i, p := range d.Productions {
		choices = append(choices, withMark(p.Body, p.Mark))
		if i+1 == len(d.Productions) || d.Productions[i+1].Rule != p.Rule {
			lines.WriteString(grammar.Rule{Name: p.Rule, Body: choices}.String() + "\n")
			choices = nil
		}
	}
	text := strings.ReplaceAll(lines.String(), hardBlank, " ")
	if !strings.Contains(text, `"`) { // Without any quotes, the brackets would be terminals.
		text = strings.Replace(text, " .\n", ` "" .`+"\n", 1)
	}
	return text
}

// withMark returns a choice that is shown with a %prec after it, if there is an operator.
func withMark(choice ebnf.Expression, operator string) ebnf.Expression {
	if operator == "" {
		return choice
	}
	return ebnf.Sequence{choice, &ebnf.Name{String: markSign}, &ebnf.Name{String: strings.ReplaceAll(operator, " ", hardBlank)}}
}

// hardBlank keeps an operator such as "else if" from being taken for a name of several words.
const hardBlank = "\x01"

func precedenceText(p grammar.Precedence) string {
	var lines []string
	if len(p.Levels) > 0 {
		lines = append(lines, "// Precedence, from the loosest level to the tightest.")
	}
	if len(p.Levels) > 0 && p.OthersAreLoosest {
		lines = append(lines, string(grammar.Undecided)+" "+allOthers)
	}
	for _, level := range p.Levels {
		lines = append(lines, string(level.Grouping)+" "+strings.Join(level.Operators, " "))
	}
	switch p.Policy {
	case grammar.FirstOnly:
		lines = append(lines, "%lalr // A program must be one that yacc's way out of each conflict accepts.")
	case grammar.Lenient:
		lines = append(lines, "%lenient // As in ANTLR, precedence only chooses trees, and rejects no program.")
	case grammar.Predictive:
		lines = append(lines, fmt.Sprintf("%%ll %d // The parser takes the first choice that its lookahead allows, and never goes back.", p.Lookahead))
	}
	if lines == nil {
		return ""
	}
	return "\n" + strings.Join(lines, "\n") + "\n"
}

// draft returns all of the language but its tokens.
func (f *File) draft() Draft {
	d := Draft{Start: f.Grammar.Rules()[0].Name, Precedence: f.Grammar.Precedence(), Gaps: f.Gaps}
	for _, rule := range f.Grammar.Written() {
		for _, choice := range grammar.Choices(rule.Body) {
			mark := d.Precedence.Marks[grammar.Choice{Rule: rule.Name, Body: grammar.Show(choice)}]
			d.Productions = append(d.Productions, Production{rule.Name, choice, f.showOperator(mark)})
		}
	}
	d.Precedence.Levels = nil
	for _, level := range f.Grammar.Precedence().Levels {
		shown := grammar.Level{Grouping: level.Grouping}
		for _, operator := range level.Operators {
			shown.Operators = append(shown.Operators, f.showOperator(operator))
		}
		d.Precedence.Levels = append(d.Precedence.Levels, shown)
	}
	return d
}

func (f *File) showOperator(operator string) string {
	isTerminal := f.Grammar.Terminal(operator) != grammar.NoTerminal && f.Lexicon.ClassNamed(operator) == nil
	if isTerminal || chars.NameOf(operator) != operator {
		return grammar.Quote(operator)
	}
	return operator
}
