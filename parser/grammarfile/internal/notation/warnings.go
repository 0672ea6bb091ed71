package notation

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
// Each method of a warner is for one such way.
type warner struct{ *reader }

func (w warner) warn() {
	w.warnOfCodePage()
	w.warnOfUnusedClasses()
	w.warnOfLinesAsChoices()
	w.warnOfUntypable()
	for _, d := range w.definitions {
		w.warnOfTokenRule(d)
	}
	if w.hasQuotes {
		for _, d := range w.definitions {
			w.warnOfBareBrackets(d)
		}
		w.warnOfLoneSemicolons()
		return
	}
	w.warnOfFullStops()
	w.warnOfTwoNamesOfAClass()
	for _, d := range w.definitions {
		w.warnOfSigns(d)
		w.warnOfNotation(d)
		w.warnOfBars(d)
		w.warnOfProse(d)
	}
	w.warnOfWords()
}

const quoteAll = "this file quotes nothing, so only '|' is an operator; for the others, put every terminal in quotes"

// warnOfCodePage is for an ε that was saved in a Greek or Chinese code page, and is now an å.
func (w warner) warnOfCodePage() {
	for _, word := range w.words.inOrder {
		if w.hasCodePage && strings.ContainsFunc(word, func(c rune) bool { return c > unicode.MaxASCII }) {
			w.log.Warn(w.words.places[word],
				"this file is not in UTF-8, and read as Windows-1252 it has the terminal "+problems.Quoted(word),
				"if that is not what was meant, save it as UTF-8")
			return
		}
	}
}

func (w warner) warnOfUnusedClasses() {
	for _, class := range w.ownClasses {
		if !slices.Contains(w.classes, class) {
			w.log.Report(reporter.Diagnostic{
				Severity: reporter.Warning, Code: reporter.UnusedRule, Span: class.Place,
				Message: "no rule uses " + problems.Quoted(class.Name) + ", so it is not scanned",
			})
		}
	}
}

// warnOfLinesAsChoices is for the Java specification's notation, which has no bars.
func (w warner) warnOfLinesAsChoices() {
	var secondLines []lexeme
	for _, d := range w.definitions {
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
		w.log.Warn(secondLines[0].Span, "this line goes on from the one above",
			"if it is another choice, start it with '|'")
	}
}

func (d definition) endsWith(sign string) bool {
	return len(d.body) > 0 && d.body[len(d.body)-1].form != inQuotes && d.body[len(d.body)-1].text == sign
}

func (w warner) endingWith(sign string) (ends []lexeme) {
	for _, d := range w.definitions {
		if d.endsWith(sign) {
			ends = append(ends, d.body[len(d.body)-1])
		}
	}
	return ends
}

// warnOfLoneSemicolons is for `Stmt ::= id "=" Expr ;` among rules that end with nothing.
func (w warner) warnOfLoneSemicolons() {
	ends := w.endingWith(";")
	if len(ends) > 0 && 2*len(ends) < len(w.definitions) && !w.words.has(";") {
		w.log.Warn(ends[0].Span, "this ';' only ends the rule", quoteHelp(ends[0]))
	}
}

func (w warner) warnOfFullStops() {
	for _, sign := range []string{".", ";"} {
		ends := w.endingWith(sign)
		if len(ends) == len(w.definitions) && (sign == "." || len(ends) > 2) {
			w.log.Warn(ends[0].Span, fmt.Sprintf("the '%s' at the end of each rule is a terminal", sign), quoteAll)
		}
	}
	if first := w.definitions[0]; first.endsWith("$") {
		w.log.Warn(first.body[len(first.body)-1].Span, "this '$' is a terminal", "for the end of the text, write eot")
	}
}

// warnOfTwoNamesOfAClass is for "Type -> integer" beside "Expr -> num".
func (w warner) warnOfTwoNamesOfAClass() {
	firstNames := map[*lexicon.Class]string{}
	for _, d := range w.definitions {
		for _, l := range d.body {
			if l.is != aClass {
				continue
			}
			firstNames[l.class] = cmp.Or(firstNames[l.class], l.text)
			if first := firstNames[l.class]; first != l.text && l.class.Role != lexicon.Names {
				w.log.Warn(l.Span, fmt.Sprintf("%s and %s are the same class of tokens", problems.Quoted(first), problems.Quoted(l.text)),
					"if one is a keyword, put the names of classes between < and >, or every terminal in quotes")
				return
			}
		}
	}
}

// warnOfSigns is for "Stmt*", "( Stmt )*" and "[ else Stmt ]".
func (w warner) warnOfSigns(d definition) {
	for i := 1; i < len(d.body); i++ {
		before := d.body[i-1]
		l := d.body[i]
		abutsNext := i+1 < len(d.body) && d.body[i+1].Start == l.End && d.body[i+1].text != ")"
		isPostfix := before.End == l.Start && !abutsNext && (before.is != someTerminals || before.text == ")")
		startsNothing := slices.Contains([]string{",", "else", "extends", "+", "*", "="}, l.text)
		switch {
		case isPostfix && slices.Contains([]string{"*", "+", "?"}, l.text):
			w.log.Warn(l.Span, fmt.Sprintf("this '%s' is a terminal", l.text), quoteAll)
		case startsNothing && (before.text == "[" || before.text == "{"):
			w.log.Warn(before.Span, fmt.Sprintf("this '%s' is a terminal", before.text), quoteAll)
		}
	}
}

// warnOfBars is for "( public | private )".
func (w warner) warnOfBars(d definition) {
	var open []lexeme
	for _, l := range d.body {
		switch {
		case l.form != sign:
		case l.isOpener():
			open = append(open, l)
		case l.isCloser() && len(open) > 0:
			open = open[:len(open)-1]
		case l.text == "|" && len(open) > 0 && w.closesLater(d, l):
			w.log.Warn(open[0].Span, fmt.Sprintf("this '%s' is a terminal, and groups nothing", open[0].text), quoteAll)
			return
		}
	}
}

// closesLater reports whether a bracket is closed after a bar that was not opened after it.
func (w warner) closesLater(d definition, bar lexeme) bool {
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

// warnOfProse is for a heading or a remark below a rule.
func (w warner) warnOfProse(d definition) {
	for i := 1; i < len(d.body); i++ {
		l := d.body[i]
		goesOn := l.text == "|" || d.body[i-1].text == "|"
		if l.isFirstInLine && !goesOn && w.columnOf(int(l.Start)) <= w.columnOf(int(d.head.Start)) {
			w.log.Warn(l.Span, "this line is read as more of the rule "+problems.Quoted(d.head.text),
				"if it is, indent it; if it is a remark, start it with //")
		}
	}
}
