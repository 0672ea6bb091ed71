package lexgen

import (
	"strings"

	"minijava/reporter"
	"minijava/syntax"
)

// A Feed gives the tokens of one source to a parser. Unlike [Lexer.Tokens], it gives each the span
// that a reader would: a string that several rules put together starts at its opening quote.
type Feed struct {
	lexer  *Lexer
	driver *driver
	source *syntax.Source
	errors *reporter.ErrorReporter

	// A match that leaves its start condition, and returns no token, opens a string, a comment or their like.
	isOpen   bool
	openedAt int
	openedIn int // the start condition

	rule      int  // of the latest match
	hasLeft   bool // its start condition
	condition int  // after the latest match of some text

	*notices // A pointer keeps a Feed comparable, as it was released.
}

// notices are what a feed has to tell, besides its tokens.
type notices struct {
	complaints []reporter.Diagnostic // of the latest match
	onGap      func(Gap)             // nil unless it is watched
}

// Open starts on a source.
func (l *Lexer) Open(source *syntax.Source, errors *reporter.ErrorReporter) *Feed {
	f := &Feed{lexer: l, driver: l.newDriver(source.Text()), source: source, errors: errors, notices: &notices{}}
	f.driver.recovery = deletesFirst
	f.driver.trace = f.follow
	f.driver.unmatched = f.reportUnmatched
	f.driver.report = f.reportByAction
	return f
}

// Next returns the kind and span of the next token. At the end the kind is "", whatever the spec calls that.
func (f *Feed) Next() (kind string, place syntax.Span) {
	token := f.driver.scan()
	isEmpty := token.start == token.end
	if isEmpty && (token.kind == endOfText || token.kind == f.lexer.kindAtEnd()) {
		f.checkNothingIsKept()
		return "", syntax.SpanOf(token.end, token.end)
	}
	if f.isOpen && f.hasLeft {
		token.start = min(token.start, f.openedAt)
	}
	f.isOpen = false
	if withoutBlanks := strings.TrimRight(f.driver.text[token.start:token.end], " \t\r\n"); withoutBlanks != "" {
		token.end = token.start + len(withoutBlanks)
	}
	return token.kind, syntax.SpanOf(token.start, token.end)
}

// kindAtEnd returns what the spec gives for an empty text, such as EOF.
func (l *Lexer) kindAtEnd() string {
	d := l.newDriver("")
	d.report = func(string, bool, int, int) {}
	return d.scan().kind
}

func (f *Feed) follow(m match, start, conditionBefore int) {
	d := f.driver
	f.rule = m.rule
	f.hasLeft = d.condition != conditionBefore
	if start < len(d.text) {
		f.condition = d.condition
	}
	switch {
	case d.kind != "" || !f.hasLeft:
	case !f.isOpen:
		f.isOpen = true
		f.openedAt = start
		f.openedIn = conditionBefore
	case d.condition == f.openedIn:
		f.isOpen = false
	}
	f.settle(start)
}

// reportUnmatched is stricter than flex, which prints such text and goes on. Specs rely on
// that for blanks and for the insides of comments, but anything else is a mistake in a program.
func (f *Feed) reportUnmatched(start, end int) {
	echoes := f.lexer.spec.echoesUnmatched()
	if echoes && (f.isOpen || strings.TrimSpace(f.driver.text[start:end]) == "") {
		return
	}
	d := illegal("no token starts with", f.source, syntax.SpanOf(start, end))
	if echoes {
		d.Help = "the scanner has no rule for it; as built, it would print it and go on"
	}
	f.complaints = append(f.complaints, d)
}

func (f *Feed) reportByAction(message string, isWarning bool, start, end int) {
	if f.isOpen && start == len(f.driver.text) {
		start = f.openedAt
		end = start + 1
	}
	d := reportedByAction(message, isWarning, syntax.SpanOf(start, end))
	if isWarning {
		f.errors.Report(d)
	} else {
		f.complaints = append(f.complaints, d)
	}
}

// checkNothingIsKept is for a text that ends after yymore().
func (f *Feed) checkNothingIsKept() {
	d := f.driver
	if !d.keepsText {
		return
	}
	d.keepsText = false
	const message = "the file ends within the token or comment that starts here"
	const reason = "a scanner may just drop a token that the end of the file cuts off"
	opener := syntax.SpanOf(d.start, d.start+1)
	if f.onGap == nil {
		f.errors.Report(reporter.Diagnostic{Code: reporter.SpecAction, Span: opener, Message: message})
	} else {
		f.onGap(Gap{Action: f.Action(), Text: opener, Reason: reason, IsComplaint: true})
	}
}
