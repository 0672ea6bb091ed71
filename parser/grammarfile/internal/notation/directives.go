package notation

import (
	"errors"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/gaps"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/scanner/automata"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// directives is what the lines that start with % say.
type directives struct {
	ownClasses           []*lexicon.Class
	reserved, unreserved []lexeme
	comments             []lexicon.Comment
	replacesComments     bool
	ignoresCase          bool     // in every word and %token
	inAnyCase            []lexeme // the words for which it does
	levelLines           []levelLine
	precedence           grammar.Precedence
	start                lexeme // of a %start line
	gaps                 []gaps.Declared
	hasGap               map[int]bool // by number
}

func isDirective(text string) bool {
	rest, hasSign := strings.CutPrefix(text, "%")
	isInRule := strings.HasPrefix(rest, "empty") || isMark(text) || noteOf(text) != ""
	return hasSign && (chars.IsWord(rest) || strings.HasPrefix(rest, "%")) && !isInRule
}

func (r *reader) readDirective(line syntax.Span) {
	text := r.text[line.Start:line.End]
	name := chars.Run(text, func(c rune) bool { return !chars.IsBlank(c) })
	rest := syntax.Span{Start: line.Start + syntax.Offset(len(name)), End: line.End}
	isAboutTokens := slices.Contains([]string{"%token", "%reserved", "%unreserved", "%comment", "%ignorecase", "%anycase"}, name)
	if isAboutTokens && r.spec != nil {
		r.log.Fail(line, "the scanner says what the tokens are, so this line cannot", "change the scanner's rules")
		return
	}
	switch name {
	case "%left", "%right", "%nonassoc", "%precedence":
		r.readLevel(line, grammar.Grouping(name), r.argumentsIn(rest))
	case "%lalr", "%lenient":
		r.readPolicy(line, grammar.Policy(name))
	case "%ll":
		r.readPolicy(line, grammar.Predictive)
		r.readUsualLookahead(line, r.argumentsIn(rest))
	case "%start":
		r.readStart(line, r.argumentsIn(rest))
	case "%gap":
		r.readGap(line, r.argumentsIn(rest))
	case "%ignorecase":
		r.ignoresCase = true
	case "%anycase":
		r.inAnyCase = append(r.inAnyCase, r.argumentsIn(rest)...)
	case "%token":
		r.readToken(line, rest)
	case "%reserved":
		r.reserved = append(r.reserved, r.argumentsIn(rest)...)
	case "%unreserved":
		r.unreserved = append(r.unreserved, r.argumentsIn(rest)...)
	case "%comment":
		r.readComment(line, r.argumentsIn(rest))
	default:
		line.End = rest.Start
		r.log.Fail(line, "there is no directive "+problems.Quoted(name),
			"there are %token, %reserved, %unreserved, %comment, %ignorecase, %anycase, %left, %right, %nonassoc, "+
				"%precedence, %lalr, %lenient, %ll, %start, %gap and %scanner")
	}
}

func (r *reader) readStart(line syntax.Span, arguments []lexeme) {
	if len(arguments) != 1 || r.start.text != "" {
		r.log.Fail(line, "a grammar has one start", "write one line, such as: %start Program")
		return
	}
	r.start = arguments[0]
	r.start.text = unbracketed(r.start.text)
}

// argumentsIn returns the words, in quotes or not, between blanks or commas and up to any comment.
func (r *reader) argumentsIn(place syntax.Span) (arguments []lexeme) {
	isGap := func(c rune) bool { return chars.IsBlank(c) || c == ',' }
	for rest := r.text[place.Start:place.End]; ; {
		rest = strings.TrimLeftFunc(rest, isGap)
		if rest == "" || strings.HasPrefix(rest, "//") {
			return arguments
		}
		next := lexeme{form: bareName, text: chars.Run(rest, func(c rune) bool { return !isGap(c) })}
		length := len(next.text)
		start := int(place.End) - len(rest)
		if closersOf(chars.FirstOf(rest)) != "" {
			next.form = inQuotes
			next.text, length = terminalOf(rest)
		}
		if length == 0 || next.text == "" {
			r.log.Fail(syntax.SpanOf(start, int(place.End)), "expected a word here, or some text between two quotes", "")
			return arguments
		}
		next.Span = syntax.SpanOf(start, start+length)
		arguments = append(arguments, next)
		rest = rest[length:]
	}
}

// readToken reads "%token NAME EXPRESSION".
func (r *reader) readToken(line, place syntax.Span) {
	const example = "write a name and then its expression, as in: %token hex 0[xX][0-9a-fA-F]+"
	rest := strings.TrimLeftFunc(r.text[place.Start:place.End], chars.IsBlank)
	name := chars.NameOf(rest)
	nameStart := int(place.End) - len(rest)
	rest = strings.TrimLeftFunc(rest[len(name):], chars.IsBlank)
	class := &lexicon.Class{Name: unbracketed(name), Pattern: strings.TrimRightFunc(rest, chars.IsBlank)}
	namePlace := syntax.SpanOf(nameStart, nameStart+len(name))
	separator, _, _ := strings.Cut(class.Pattern, " ")
	switch {
	case name == "" || class.Pattern == "" || isListOfNames(class.Pattern):
		r.log.Fail(line, "this %token has no expression", example)
	case separator != class.Pattern && separator == separatorOf(separator):
		r.log.Fail(line, problems.Quoted(separator)+" would be a part of the token", example)
	case slices.ContainsFunc(r.ownClasses, func(other *lexicon.Class) bool { return other.Name == class.Name }):
		r.log.Fail(namePlace, "there is already a %token "+problems.Quoted(class.Name), "join the two expressions with |")
	default:
		r.parsePattern(class, namePlace, int(place.End)-len(rest))
	}
}

// isListOfNames is true of the rest of yacc's "%token IF ELSE WHILE".
func isListOfNames(text string) bool {
	isInName := func(c rune) bool { return 'A' <= c && c <= 'Z' || c == '_' || chars.IsBlank(c) }
	return len(text) > 1 && chars.Run(text, isInName) == text
}

func (r *reader) parsePattern(class *lexicon.Class, namePlace syntax.Span, start int) {
	expr, err := automata.Parse(class.Pattern)
	if mistake, ok := errors.AsType[*automata.SyntaxError](err); ok {
		r.log.Fail(syntax.SpanOf(start+mistake.Start, start+mistake.End), mistake.Message, "")
	} else if err != nil {
		r.log.Fail(namePlace, err.Error(), "")
	}
	r.ownClasses = append(r.ownClasses, lexicon.NewClass(class.Name, class.Pattern, expr, namePlace))
}

// readComment reads `%comment "OPENER" [ "CLOSER" [ nested ] ]` or "%comment none".
func (r *reader) readComment(line syntax.Span, arguments []lexeme) {
	r.replacesComments = true
	isBare := func(i int, word string) bool { return arguments[i].form == bareName && arguments[i].text == word }
	var comment lexicon.Comment
	switch count := len(arguments); {
	case count == 1 && isBare(0, "none"):
		return
	case count == 1:
		comment.Opener = arguments[0].text
	case count == 2 && !isBare(1, "nested"), count == 3 && isBare(2, "nested"):
		comment.Opener = arguments[0].text
		comment.Closer = arguments[1].text
		comment.Nests = count == 3
	default:
		r.log.Fail(line, "this is not a kind of comment",
			`write %comment "//", or %comment "(*" "*)", perhaps with nested after it`)
		return
	}
	if slices.ContainsFunc(r.comments, func(other lexicon.Comment) bool { return other.Opener == comment.Opener }) {
		r.log.Fail(line, "there is already a comment that starts with "+problems.Quoted(comment.Opener), "")
	}
	comment.Place = line
	r.comments = append(r.comments, comment)
}
