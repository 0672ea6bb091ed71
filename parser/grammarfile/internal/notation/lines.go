package notation

import (
	"cmp"
	"fmt"
	"iter"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/syntax"
)

// A definition is one rule as it stands in the file. Several may have one name.
type definition struct {
	head lexeme
	body []lexeme
}

// linesOf yields each line that is not empty, with its offset.
func linesOf(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for at := 0; at < len(text); at++ {
			line := chars.FirstLine(text[at:])
			if line != "" && !yield(at, line) {
				return
			}
			at += len(line)
		}
	}
}

// separatorOf returns what stands between a rule's name and its body, if text starts with that.
func separatorOf(text string) string {
	if chars.PrefixAmong(text, "==", "=>") != "" {
		return ""
	}
	return chars.PrefixAmong(text, "::=", ":=", "-->", "->", "→", "=", ":")
}

// numberingOf returns the blanks at the start of a line, with any number such as "12." or "(12)".
func numberingOf(line string) string {
	rest := strings.TrimLeftFunc(line, chars.IsBlankInLine)
	inner := strings.TrimPrefix(rest, chars.PrefixAmong(rest, "(", "["))
	if digits := chars.Run(inner, chars.IsDigit); digits != "" {
		rest = strings.TrimLeft(inner[len(digits):], ".:)]")
	}
	return strings.TrimSuffix(line, strings.TrimLeftFunc(rest, chars.IsBlankInLine))
}

// headOf returns the name and the separator that a line starts with, if it does.
// The separator may be on the next line, as in a file for yacc.
func headOf(text string) (name, separator string) {
	text = text[len(numberingOf(text)):]
	name = chars.NameOf(text)
	if name == "" {
		return "", ""
	}
	return name, separatorOf(strings.TrimLeftFunc(text[len(name):], chars.IsBlank))
}

// chooseSeparator takes the first rule's. A title may look like a rule, as "Grammar: MiniJava" does.
func (r *reader) chooseSeparator() {
	counts := map[string]int{}
	first := ""
	firstOther := "" // than a colon
	for at := 0; at < len(r.text); {
		at += len(chars.Run(r.text[at:], chars.IsBlank))
		if comment := commentOf(r.text[at:], true); comment != "" {
			at += len(comment)
			continue
		}
		if _, separator := headOf(r.text[at:]); separator != "" {
			counts[separator]++
			first = cmp.Or(first, separator)
			if separator != ":" && (separator != ":=" || first != ":" || counts[":"] == 1) {
				firstOther = cmp.Or(firstOther, separator)
			}
		}
		at += len(chars.FirstLine(r.text[at:]))
	}
	r.separator = first
	if first == ":" && counts[firstOther] >= counts[first] {
		r.separator = firstOther
	}
}

func (r *reader) cutIntoDefinitions() {
	markdown{r}.blankOutProse()
	r.chooseSeparator()
	// Only reading on can tell whether there are quotes, and that changes how the rest is cut.
	trial := cutter{reader: &reader{text: r.text, separator: r.separator, locator: r.locator}}
	trial.hasGap = map[int]bool{}
	trial.cut()
	r.hasQuotes = trial.hasMetQuote || r.spec != nil
	(&cutter{reader: r}).cut()

	r.heads = map[string]lexeme{}
	for _, d := range r.definitions {
		if _, isKnown := r.heads[d.head.text]; !isKnown {
			r.heads[d.head.text] = d.head
		}
	}
	r.checkTitle()
	r.dropLeadingBars()
	switch {
	case len(r.heads) > MostRules:
		r.log.Fail(r.definitions[MostRules].head.Span, TooManyRules, "")
	case len(r.heads) == 0 && !r.log.HasErrors():
		r.log.Fail(syntax.Span{}, "there is no rule in this file", `a rule looks like this: Block = "{" { Stmt } "}" .`)
	}
}

// checkTitle sees to it that a damaged first rule does not pass for a title.
func (r *reader) checkTitle() {
	for _, place := range r.title {
		line := r.source.Spelling(place)
		line = line[len(numberingOf(line)):]
		name := chars.NameOf(line)
		rest := strings.TrimLeftFunc(line[len(name):], chars.IsBlank)
		sign := chars.PrefixAmong(rest, "=>", "<-", "←", "⇒", "⟶", "–>", "—>", "∷=", "\uF0E0", "\uF0AE")
		switch {
		case name == "":
		case sign != "":
			r.log.Fail(place, problems.Quoted(sign)+" cannot stand between a rule's name and its body",
				"write one of = ::= := : -> --> →")
			return
		case r.looksLikeBody(rest):
			r.log.Warn(place, "this line is taken for a title",
				fmt.Sprintf("if it is a rule, put '%s' after its name; if not, start it with //", r.separator))
		}
	}
}

// looksLikeBody reports whether at least half of a text's words are the names of rules, or are in quotes.
func (r *reader) looksLikeBody(text string) bool {
	words := strings.FieldsFunc(text, func(c rune) bool { return !chars.IsInWord(c) && c != '"' })
	names := 0
	others := 0
	for _, word := range words {
		if _, isRule := r.heads[word]; isRule {
			names++
		} else if word[0] != '"' && builtInNamed(word) == "" {
			others++
		}
	}
	return names > 0 && names >= others
}
