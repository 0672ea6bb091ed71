package starter

import (
	"strings"

	"minijava/parser/grammarfile"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// handout describes the language to a student. A grammar file's own handout is for its author: it has the lines with a %.
func (k *kit) handout() string {
	if k.Language.Facts().Dialect != nil {
		return k.Language.Handout()
	}
	l := k.Language.Grammar()
	var h prose
	h.paragraph("THE RULES")
	h.paragraph("A program is a text of the first rule. [ x ] is optional, { x } is repeated any number of times, " +
		"| parts the choices, and ε is nothing at all.")
	h.list(linesOf(l.Grammar().Rules()...))
	h.precedence(l.Grammar())
	h.tokens(l)
	return strings.TrimSuffix(h.String(), "\n")
}

type prose struct{ strings.Builder }

func (p *prose) paragraph(text string) {
	p.WriteString(escapeLines(wrap(text, ""), "") + "\n\n")
}

func (p *prose) list(lines []string) { p.WriteString(block(lines) + "\n\n") }

func (p *prose) words(introduction string, words []string) {
	if len(words) > 0 {
		p.paragraph(introduction)
		p.list(wrap(strings.Join(words, " "), ""))
	}
}

func (p *prose) precedence(g *grammar.Grammar) {
	levels := levelsOf(g.Precedence(), g.Rules()...)
	if len(levels) == 0 {
		return
	}
	p.paragraph("PRECEDENCE")
	p.paragraph("Where the rules allow two trees, the operator with the higher level binds more tightly.")
	p.list(describeLevels(levels))
}

func (p *prose) tokens(l *grammarfile.Language) {
	vocabulary := l.Vocabulary()
	p.paragraph("THE TOKENS")
	p.paragraph("The scanner always takes the longest token that fits. Spaces, tabs and line ends only separate tokens, " +
		"unless one is a token below.")
	for _, class := range vocabulary.Classes {
		description := class.Role.Description()
		if class.Pattern != "" {
			description = "what this regular expression matches: " + class.Pattern
		}
		p.WriteString(escape.Terminal(grammar.ShowName(class.Name)+" is "+description) + "\n")
		p.list([]string{"for example:  " + strings.Join(l.Spell([]string{class.Name, class.Name}, nil), "  ")})
	}
	p.words("These words are reserved, so none of them can be a name:", vocabulary.Keywords)
	p.words("Each letter of these may be in upper or lower case:", l.KeywordsInAnyCase())
	p.words("These words are spelt out in the rules, but are not reserved. The scanner takes them for names:", vocabulary.Unreserved)
	p.words("These are the symbols:", vocabulary.Symbols)
	if len(vocabulary.Comments) == 0 {
		p.paragraph("There are no comments.")
		return
	}
	p.paragraph("A comment separates tokens as a space does. One that starts with")
	p.list(describeComments(vocabulary.Comments))
}
