package advice

import (
	"minijava/parser/internal/expect"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// A Validity reports whether the source is valid in a dialect.
type Validity func(syntax.Dialect) bool

// OtherDialect returns a note that names a dialect in which an invalid source is
// valid, if there is one: another base, or else the chosen one with more features.
func OtherDialect(chosen syntax.Dialect, errors []reporter.Diagnostic, uses []expect.Use,
	isValidIn Validity,
) []reporter.Diagnostic {
	for _, base := range syntax.Dialects() {
		if base != chosen && isValidIn(base) {
			return noteToTry("this file is valid in another dialect", base)
		}
	}
	var missing feature.Set
	for _, d := range errors {
		if d.Code != reporter.Unsupported || d.Features == feature.None {
			return nil // There is a slip, and a feature would only hide it.
		}
		missing |= d.Features
	}
	for _, use := range uses {
		missing |= use.Missing
	}
	if !isValidIn(chosen.With(missing)) {
		return nil
	}
	for entry := range missing.Entries() { // One feature may do for another's construct too.
		if fewer := missing &^ entry.Feature; missing.Len() > 1 && isValidIn(chosen.With(fewer)) {
			missing = fewer
		}
	}
	return noteToTry("this file is valid with more features", chosen.With(missing))
}

func noteToTry(finding string, dialect syntax.Dialect) []reporter.Diagnostic {
	return []reporter.Diagnostic{{
		Severity:   reporter.Note,
		Code:       reporter.OtherDialect,
		Message:    finding + ": try --dialect=" + dialect.String(),
		Suggestion: &reporter.Suggestion{Finding: finding, Dialect: dialect},
	}}
}
