package lexicon

import (
	"strconv"
	"unicode/utf8"

	"minijava/parser/grammarfile/internal/gaps"
	"minijava/reporter"
	"minijava/scanner/lexgen"
	"minijava/syntax"
	"minijava/syntax/grammar"
)

// A Touch is a part of a text that comes to a gap.
type Touch struct {
	*gaps.Gap
	syntax.Span
	IsComplaint bool // The real scanner goes on as we do, so only a text that is otherwise valid depends on it.
}

// Watch is [Lexicon.Open] for a caller that wants to know of each gap. Only the errors that are sure are reported.
func (l *Lexicon) Watch(source *syntax.Source, errors *reporter.ErrorReporter, onTouch func(Touch)) func() Token {
	if l.Spec == nil {
		return l.Open(source, errors, false)
	}
	w := &watcher{Lexicon: l, source: source, feed: l.Spec.lexer.Open(source, errors), onTouch: onTouch, known: map[lexgen.Gap]*gaps.Gap{}}
	w.feed.Watch(w.touch)
	return w.next
}

type watcher struct {
	*Lexicon
	source  *syntax.Source
	feed    *lexgen.Feed
	onTouch func(Touch)
	known   map[lexgen.Gap]*gaps.Gap // without their texts
}

func (w *watcher) next() Token {
	token := w.Spec.next(w.feed, w.source)
	if reason := w.troubleWith(token); reason != "" {
		w.touch(lexgen.Gap{Action: w.feed.Action(), Text: token.Span, Reason: reason})
	}
	return token
}

// troubleWith says why we cannot tell what the real parser makes of a token, or returns "".
func (w *watcher) troubleWith(token Token) string {
	if token.IsEnd() || token.Terminals != (grammar.Token{}) {
		return ""
	}
	name := w.feed.LatestKind()
	kind := w.Spec.KindNamed(name)
	_, notNumber := strconv.Atoi(name)
	switch {
	case name == "\x00", name == "EOF", kind != nil && kind.IsTheEnd, !utf8.ValidString(name):
		return "the parser may take what this action returns for the end of the text"
	case notNumber == nil && oneSpelling(name) == name:
		return "this action returns a number, and we do not know which token that is"
	case name == "error" && w.hasErrorRules:
		return "this action returns the token 'error', with which the parser may go on without a word"
	case kind == nil && utf8.RuneCountInString(name) > 1:
		return "this action returns a token that it did not return for any of our sample texts"
	}
	return ""
}

func (w *watcher) touch(found lexgen.Gap) {
	text := found.Text
	found.Text = syntax.Span{}
	if w.known[found] == nil {
		gap := w.Spec.gapAt(found.Action, found.Reason)
		gap.Token = found.Kind
		w.known[found] = &gap
	}
	w.onTouch(Touch{w.known[found], text, found.IsComplaint})
}

func hasErrorRules(g *grammar.Grammar) bool {
	for _, rule := range g.Written() {
		for e := range grammar.Walk(rule.Body) {
			if grammar.KindOfNote(e) == grammar.Never {
				return true
			}
		}
	}
	return false
}

// MayReturn reports whether code of the scanner that we cannot follow names a kind of token.
func (s *Spec) MayReturn(name string) bool { return s.lexer.MayReturn(name) }
