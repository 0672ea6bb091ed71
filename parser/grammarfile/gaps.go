package grammarfile

import (
	"cmp"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/gaps"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Gap is a place where the real parser may do something else than we do, such as a predicate.
type Gap = gaps.Gap

// GapIn returns a gap on which the verdict or the tree of a text depends, if there is one.
func (l *Language) GapIn(text string) (gap Gap, isFound bool) {
	if l.original != nil {
		if gap, isFound = l.original.GapIn(text); isFound {
			return gap, true
		}
	}
	if !l.mayHaveGaps() {
		return gap, false
	}
	touches, isAccepted := l.touchesIn(syntax.NewSource("", text))
	// A complaint cannot save a text that is wrong anyway.
	i := slices.IndexFunc(touches, func(t lexicon.Touch) bool { return isAccepted || !t.IsComplaint })
	if i < 0 {
		return gap, false
	}
	return *touches[i].Gap, true
}

func (l *Language) mayHaveGaps() bool { return len(l.file.Gaps) > 0 || l.lexicon.Spec != nil }

// A watch follows a text as the real scanner and parser would, and notes the gaps that they come to.
type watch struct {
	*Language
	source  *syntax.Source
	tokens  []grammar.Token // The first lexical error that is sure leaves a token that fits nowhere.
	places  []syntax.Span
	touches []lexicon.Touch
}

// touchesIn also reports whether the text is a program, if the scanner's complaints in gaps do not count.
func (l *Language) touchesIn(source *syntax.Source) (touches []lexicon.Touch, isAccepted bool) {
	w := l.watchScan(source)
	whole := syntax.SpanOf(0, len(source.Text()))
	w.touch(gaps.All, 0, whole)
	if l.isPredictive() {
		isAccepted = w.predict()
	} else {
		isAccepted = w.parse()
	}
	if l.declared(gaps.Conflicts, 0) != nil && w.accepts(l.grammar.WithoutPrecedence()) && !w.accepts(l.grammar.FirstWayOnly()) {
		w.touch(gaps.Conflicts, 0, whole)
	}
	if isAccepted && l.declared(gaps.Ambiguous, 0) != nil && l.hasSeveralTrees(source) {
		w.touch(gaps.Ambiguous, 0, whole)
	}
	return w.touches, isAccepted
}

func (l *Language) watchScan(source *syntax.Source) *watch {
	w := &watch{Language: l, source: source}
	errors := &reporter.ErrorReporter{MaxErrors: 1}
	next := l.lexicon.Watch(source, errors, func(t lexicon.Touch) { w.touches = append(w.touches, t) })
	for token := (lexicon.Token{}); !token.IsEnd(); {
		token = next()
		if errors.HasErrors() {
			w.tokens = append(w.tokens, grammar.Token{})
		} else {
			w.tokens = append(w.tokens, token.Terminals)
		}
		w.places = append(w.places, token.Span)
	}
	return w
}

// declared returns nil if the grammar has no such gap.
func (l *Language) declared(extent gaps.Extent, number int) *Gap {
	for i, gap := range l.file.Gaps {
		if gap.Extent == extent && gap.Number == number {
			return &l.file.Gaps[i].Gap
		}
	}
	return nil
}

func (w *watch) touch(extent gaps.Extent, number int, place syntax.Span) {
	if gap := w.declared(extent, number); gap != nil {
		w.touches = append(w.touches, lexicon.Touch{Gap: gap, Span: place})
	}
}

func (w *watch) pass(passage grammar.Passage) {
	w.touch(gaps.Noted, passage.Gap, w.places[passage.Token])
}

func (w *watch) predict() (isAccepted bool) {
	prediction := w.grammar.Predict(w.tokens, false)
	w.pass(prediction.LatestGap)
	if prediction.MayMiscount {
		w.touch(gaps.Lookahead, 0, w.places[prediction.Taken])
	}
	if prediction.HasReturned && !prediction.IsWhole() {
		w.touch(gaps.Rest, 0, w.places[prediction.Taken])
	}
	return prediction.IsWhole()
}

func (w *watch) parse() (isAccepted bool) {
	judge := w.grammar
	if w.givesSecondChance() && !w.accepts(judge) {
		judge = judge.Wider()
	}
	parser := judge.NewParser(false)
	hasRest := w.declared(gaps.Rest, 0) != nil
	mayStopAt := -1
	for i, token := range w.tokens {
		if hasRest && parser.MayStopBefore(token) {
			mayStopAt = i
		}
		isAccepted = parser.Take(token)
		if !isAccepted {
			break
		}
		parser.Forget(parser.Mark())
	}
	if !isAccepted && len(w.file.Gaps) > 0 {
		parser.Expected() // yacc may run an action before it looks at the token that does not fit.
	}
	w.pass(parser.LatestGap())
	if !isAccepted && mayStopAt >= 0 {
		w.touch(gaps.Rest, 0, w.places[mayStopAt])
	}
	return isAccepted
}

// accepts is false for no grammar.
func (w *watch) accepts(g *grammar.Grammar) bool {
	if g == nil {
		return false
	}
	parser := g.NewParser(false)
	for _, token := range w.tokens {
		if !parser.Take(token) {
			return false
		}
		parser.Forget(parser.Mark())
	}
	return true
}

// pointToGaps says of each error that lies in a gap that the real parser may differ.
func (l *Language) pointToGaps(report reporter.Report) {
	if !l.mayHaveGaps() {
		return
	}
	touches, _ := l.touchesIn(report.Source)
	gapAt := gapFinder(report.Source, touches)
	for i, d := range report.Diagnostics {
		gap := gapAt(d.Span.Start)
		if gap == nil || d.Severity != reporter.Error {
			continue
		}
		help := "the real parser may differ here, because of " + gap.Place() + ": " + gap.Reason
		if d.Code != reporter.IllegalCharacter { // That help would only say the same.
			help = strings.TrimPrefix(d.Help+"; "+help, "; ")
		}
		report.Diagnostics[i].Help = help
	}
}

// gapFinder returns a function that gives the gap in which an error lies, or nil. That is the complaint that
// the error was made from; or else any other gap on its line, since a wrong token may show only a little later.
func gapFinder(source *syntax.Source, touches []lexicon.Touch) func(at syntax.Offset) *Gap {
	complaints := map[syntax.Offset]*Gap{}
	onLine := map[int32]*Gap{}
	for _, t := range touches {
		if t.IsComplaint {
			complaints[t.Start] = t.Gap
			continue
		}
		for line := source.Position(t.Start).Line; line <= source.Position(t.End).Line; line++ {
			onLine[line] = t.Gap
		}
	}
	return func(at syntax.Offset) *Gap { return cmp.Or(complaints[at], onLine[source.Position(at).Line]) }
}
