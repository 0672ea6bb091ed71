package advice

import (
	"minijava/parser/internal/tape"
	"minijava/syntax"
)

// symptom says what is wrong where an edit is unsure, or returns "" if its own words claim no more than that.
func (a Adviser) symptom(e tape.Edit, confidence Confidence) string {
	switch {
	case e.IsInsertion():
		return a.symptomOfInsertion(e, confidence)
	case e.IsDeletion():
		return a.symptomOfDeletion(e.From, confidence)
	case a.isOneTooMany(e.From):
		return a.closesNothing(e.From)
	}
	return a.unexpected(e.From)
}

func (a Adviser) symptomOfDeletion(i int, confidence Confidence) string {
	switch kind := a.Kind(i); {
	case kind.IsCloser() && (confidence == SureOfCause || a.Kind(a.OpenerBefore(i)) != kind.Partner()):
		return a.closesNothing(i)
	case a.isOneTooMany(i):
		return a.closesNothing(i)
	case kind.IsOpener() || kind == syntax.Else:
		return ""
	}
	return a.unexpected(i)
}

func (a Adviser) symptomOfInsertion(e tape.Edit, confidence Confidence) string {
	i := e.From
	isPhrase := len(e.With) > 1
	switch kind := e.With[0].Kind; {
	case isPhrase && a.Kind(i) == syntax.EOT, isPhrase && kind == syntax.LeftBrace, isPlaceholder(e.With[0]):
		return ""
	case kind.IsCloser() && confidence == SureOfCause:
		return "missing '" + kind.String() + "': a '" + kind.Partner().String() + "' is never closed"
	case kind.IsCloser():
		return "a '" + kind.Partner().String() + "' is never closed"
	case kind.IsOpener() && !isPhrase && i < a.stuck && a.Kind(a.stuck) == kind.Partner():
		return a.closesNothing(a.stuck)
	case confidence == SureOfCause:
		return "missing '" + spellAll(e.With) + "' near " + a.quote(i-1)
	case kind == syntax.Semicolon && a.StartsLine(i):
		return "this line ends without a ';'"
	case a.Kind(i-1).EndsOperand() && startsOperand(a.Kind(i)):
		return a.sideBySide(i)
	}
	return a.unexpected(a.stuck)
}

func (a Adviser) isOneTooMany(i int) bool {
	return a.Kind(i) == syntax.RightBrace && a.Facts.OpenBraces < 0 && a.FollowsBoundary(i)
}

func (a Adviser) closesNothing(i int) string {
	return "there is a " + a.quote(i) + " with no '" + a.Kind(i).Partner().String() + "' for it to close"
}

func (a Adviser) sideBySide(i int) string {
	return a.quote(i-1) + " and " + a.quote(i) + " stand side by side, with no operator between them"
}

func (a Adviser) unexpected(i int) string {
	switch {
	case a.Kind(i) == syntax.EOT:
		return "unexpected end of the file after " + a.quote(i-1)
	case i == 0 || a.StartsLine(i) && !a.StartsLine(i+1):
		return "unexpected " + a.quote(i) + " before " + a.quote(i+1)
	}
	return "unexpected " + a.quote(i) + " after " + a.quote(i-1)
}
