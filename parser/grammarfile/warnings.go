package grammarfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/reporter"
)

// A file can follow the notation and still say something else than was meant.
// Each function here warns of one such way.

func (r *reader) voiceDoubts() {
	r.doubtCodePage()
	r.doubtUnusedClasses()
	r.doubtLinesAsChoices()
	r.doubtUntypable()
	for _, d := range r.definitions {
		r.doubtTokenRule(d)
	}
	if r.hasQuotes {
		for _, d := range r.definitions {
			r.doubtBareBrackets(d)
		}
		r.doubtLoneSemicolons()
		return
	}
	r.doubtFullStops()
	r.doubtTwoNamesOfAClass()
	for _, d := range r.definitions {
		r.doubtSigns(d)
		r.doubtNotation(d)
		r.doubtBars(d)
		r.doubtProse(d)
	}
	r.doubtWords()
}

const quoteAll = "this file quotes nothing, so only '|' is an operator; for the others, put every terminal in quotes"

// doubtCodePage is for an ε that was saved in a Greek or Chinese code page, and is now an å.
func (r *reader) doubtCodePage() {
	for _, word := range r.words.inOrder {
		if r.hasCodePage && strings.ContainsFunc(word, func(c rune) bool { return c > unicode.MaxASCII }) {
			r.log.Warn(r.words.places[word],
				"this file is not in UTF-8, and read as Windows-1252 it has the terminal "+problems.Quoted(word),
				"if that is not what was meant, save it as UTF-8")
			return
		}
	}
}

func (r *reader) doubtUnusedClasses() {
	for _, class := range r.ownClasses {
		if !slices.Contains(r.classes, class) {
			r.log.Report(reporter.Diagnostic{
				Severity: reporter.Warning, Code: reporter.UnusedRule, Span: lexicon.PlaceOf(class),
				Message: "no rule uses " + problems.Quoted(class.Name) + ", so it is not scanned",
			})
		}
	}
}

// doubtLinesAsChoices is for the Java specification's notation, which has no bars.
func (r *reader) doubtLinesAsChoices() {
	var secondLines []lexeme
	for _, d := range r.definitions {
		for i, l := range d.body {
			if l.is == anOperator && l.text == "|" {
				return
			}
			if i > 0 && l.isFirstInLine && d.body[0].isFirstInLine && l.is != anOperator {
				secondLines = append(secondLines, l)
			}
		}
	}
	if len(secondLines) > 0 {
		r.log.Warn(secondLines[0].Span, "this line goes on from the one above",
			"if it is another choice, start it with '|'")
	}
}

func (d definition) endsWith(sign string) bool {
	return len(d.body) > 0 && d.body[len(d.body)-1].form != inQuotes && d.body[len(d.body)-1].text == sign
}

func (r *reader) endingWith(sign string) (ends []lexeme) {
	for _, d := range r.definitions {
		if d.endsWith(sign) {
			ends = append(ends, d.body[len(d.body)-1])
		}
	}
	return ends
}

// doubtLoneSemicolons is for `Stmt ::= id "=" Expr ;` among rules that end with nothing.
func (r *reader) doubtLoneSemicolons() {
	ends := r.endingWith(";")
	if len(ends) > 0 && 2*len(ends) < len(r.definitions) && !r.words.has(";") {
		r.log.Warn(ends[0].Span, "this ';' only ends the rule", quoteHelp(ends[0]))
	}
}

func (r *reader) doubtFullStops() {
	for _, sign := range []string{".", ";"} {
		ends := r.endingWith(sign)
		if len(ends) == len(r.definitions) && (sign == "." || len(ends) > 2) {
			r.log.Warn(ends[0].Span, fmt.Sprintf("the '%s' at the end of each rule is a terminal", sign), quoteAll)
		}
	}
	if first := r.definitions[0]; first.endsWith("$") {
		r.log.Warn(first.body[len(first.body)-1].Span, "this '$' is a terminal", "for the end of the text, write eot")
	}
}

// doubtTwoNamesOfAClass is for "Type -> integer" beside "Expr -> num".
func (r *reader) doubtTwoNamesOfAClass() {
	firstNames := map[*Class]string{}
	for _, d := range r.definitions {
		for _, l := range d.body {
			if l.is != aClass {
				continue
			}
			firstNames[l.class] = cmp.Or(firstNames[l.class], l.text)
			if first := firstNames[l.class]; first != l.text && l.class.Role != Names {
				r.log.Warn(l.Span, fmt.Sprintf("%s and %s are the same class of tokens", problems.Quoted(first), problems.Quoted(l.text)),
					"if one is a keyword, put the names of classes between < and >, or every terminal in quotes")
				return
			}
		}
	}
}

// doubtSigns is for "Stmt*", "( Stmt )*" and "[ else Stmt ]".
func (r *reader) doubtSigns(d definition) {
	for i := 1; i < len(d.body); i++ {
		before := d.body[i-1]
		l := d.body[i]
		abutsNext := i+1 < len(d.body) && d.body[i+1].Start == l.End && d.body[i+1].text != ")"
		isPostfix := before.End == l.Start && !abutsNext && (before.is != someTerminals || before.text == ")")
		startsNothing := slices.Contains([]string{",", "else", "extends", "+", "*", "="}, l.text)
		switch {
		case isPostfix && slices.Contains([]string{"*", "+", "?"}, l.text):
			r.log.Warn(l.Span, fmt.Sprintf("this '%s' is a terminal", l.text), quoteAll)
		case startsNothing && (before.text == "[" || before.text == "{"):
			r.log.Warn(before.Span, fmt.Sprintf("this '%s' is a terminal", before.text), quoteAll)
		}
	}
}

// doubtBars is for "( public | private )".
func (r *reader) doubtBars(d definition) {
	var open []lexeme
	for _, l := range d.body {
		switch {
		case l.form != sign:
		case l.isOpener():
			open = append(open, l)
		case l.isCloser() && len(open) > 0:
			open = open[:len(open)-1]
		case l.text == "|" && len(open) > 0 && r.closesLater(d, l):
			r.log.Warn(open[0].Span, fmt.Sprintf("this '%s' is a terminal, and groups nothing", open[0].text), quoteAll)
			return
		}
	}
}

// closesLater reports whether a bracket is closed after a bar that was not opened after it.
func (r *reader) closesLater(d definition, bar lexeme) bool {
	depth := 0
	for _, l := range d.body {
		switch {
		case l.Start <= bar.Start || l.form != sign:
		case l.isOpener():
			depth++
		case l.isCloser() && depth == 0:
			return true
		case l.isCloser():
			depth--
		}
	}
	return false
}

// doubtProse is for a heading or a remark below a rule.
func (r *reader) doubtProse(d definition) {
	for i := 1; i < len(d.body); i++ {
		l := d.body[i]
		goesOn := l.text == "|" || d.body[i-1].text == "|"
		if l.isFirstInLine && !goesOn && r.columnOf(int(l.Start)) <= r.columnOf(int(d.head.Start)) {
			r.log.Warn(l.Span, "this line is read as more of the rule "+problems.Quoted(d.head.text),
				"if it is, indent it; if it is a remark, start it with //")
		}
	}
}
