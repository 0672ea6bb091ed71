package tape

import (
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A reader scans an invalid source the way its author probably meant it. A word or
// an operator that the dialect lacks becomes its token where it stands as one, so the
// parser can name the construct; anywhere else it stays what the dialect makes of it.
// The verdict never rests on this.
type reader struct {
	rich     scanner.Scanner // knows the tokens of every feature
	plain    scanner.Scanner // does not know those that have another reading
	text     string
	features feature.Set

	previous    syntax.Token
	braces      int // open
	values      valueBraces
	parens      int  // open since the last "if" or loop
	inHeader    bool // of an "if" or a loop
	atStatement bool // one may start at the next token
}

var (
	// alwaysRead are the features whose tokens no valid program of any dialect has otherwise.
	alwaysRead = feature.UnderscoreNames | featuresOfTokens(isAlwaysRead)
	// readIfFitting are those whose tokens may also be names, or several other tokens.
	readIfFitting = feature.Reals | featuresOfTokens(isReadIfFitting)
)

func isAlwaysRead(kind syntax.Kind) bool { return !kind.HasOtherReading() }

// As a name, "null" parses wherever the literal would. The rest of Java's keywords are in no rule.
func isReadIfFitting(kind syntax.Kind) bool {
	return kind.HasOtherReading() && !kind.IsLiteral() && kind.Feature() != feature.None
}

// featuresOfTokens returns what it takes to scan the kinds that pass a test.
func featuresOfTokens(test func(syntax.Kind) bool) (features feature.Set) {
	for kind := range syntax.Kinds() {
		if test(kind) {
			features |= kind.ScannedWith()
		}
	}
	return features
}

func newReader(source *syntax.Source, dialect syntax.Dialect) *reader {
	return &reader{
		rich:        *scanner.New(source, nil, scanner.Options{Dialect: dialect.With(alwaysRead | readIfFitting)}),
		plain:       *scanner.New(source, nil, scanner.Options{Dialect: dialect.With(alwaysRead)}),
		text:        source.Text(),
		features:    dialect.Features(),
		atStatement: true,
	}
}

// Scan returns the next token.
func (r *reader) Scan() syntax.Token {
	token := r.rich.Scan()
	lacking := token.Kind.Feature() &^ r.features
	if lacking.HasAny(readIfFitting) && !r.fits(token) {
		r.plain.Seek(token.Start)
		token = r.plain.Scan()
		r.rich.Seek(token.End)
	}
	r.follow(token)
	return token
}

// follow keeps track of where a statement may start.
func (r *reader) follow(token syntax.Token) {
	r.previous = token
	r.atStatement = false
	if r.values.see(token) {
		if token.Kind == syntax.RightBrace {
			r.previous.Kind = syntax.RightParen // It ends an operand, as that does.
		}
		return
	}
	switch token.Kind {
	case syntax.If, syntax.While, syntax.For:
		r.inHeader = true
		r.parens = 0
	case syntax.LeftParen:
		r.parens++
	case syntax.RightParen:
		r.parens--
		if r.parens == 0 && r.inHeader {
			r.inHeader = false
			r.atStatement = true
		}
	case syntax.Semicolon, syntax.LeftBrace, syntax.RightBrace, syntax.Else, syntax.Do:
		r.braces += BraceSurplus(token)
		r.atStatement = true
	}
}
