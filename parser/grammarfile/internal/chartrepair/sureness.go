package chartrepair

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"minijava/parser/internal/fixkind"
	"minijava/parser/internal/layout"
	"minijava/reporter"
	"minijava/syntax"
)

// isSure reports whether a repair has no rival, and lets the parser through the rest of its line and into the next.
func (rc *recovery) isSure(r repair) bool {
	const short = 3 // Many short words are one letter from a keyword.
	lastInvolved := max(r.to, rc.stuck) - 1
	getsIntoNextLine := r.reach > rc.startOfNextLine(lastInvolved)
	if r.hasRival || !getsIntoNextLine {
		return false
	}
	switch written := rc.text(r.from); {
	case r.cause == misspelling:
		return strings.EqualFold(written, rc.word(r.with[0].Word)) || len(written) > short && rc.uses[written] == 1
	case r.cause != slip:
		return false
	case rc.surplusAfter(r.edit) != rc.surplusAfter(edit{}): // A bracket's place depends on all the others.
		return rc.surplusAfter(r.edit) == 0 && !rc.isFrugal()
	}
	return len(r.with) == 0 || rc.roleOf(r.with[0].Word) == layout.Terminator
}

// checkSafety makes a guess of each fix that is of no safe kind, or that comes after a guess
// on its line or the line before. A bracket's place rests on every repair before it.
func (rc *recovery) checkSafety(tokens []Token) {
	tokens = tokens[:len(tokens)-1]
	firstFrom := func(offset syntax.Offset) int {
		return sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= offset })
	}
	text := fixkind.Text{
		Source: rc.source, Terminator: rc.word(rc.terminator),
		IsKeyword: rc.spellsKeyword,
		Before: func(offset syntax.Offset) iter.Seq[syntax.Span] {
			end := firstFrom(offset)
			return spansOf(slices.Backward(tokens[max(0, end-farthestBracket):end]))
		},
		After: func(offset syntax.Offset) iter.Seq[syntax.Span] {
			return spansOf(slices.All(tokens[firstFrom(offset):]))
		},
	}
	guessedUpTo := int32(-1)
	for i, d := range rc.found {
		line := rc.lineAt(d.Span.Start)
		if d.Applicability == reporter.Safe {
			kind := text.Of(d)
			restsOnGuess := line <= guessedUpTo || guessedUpTo > 0 && kind != fixkind.Terminator && kind != fixkind.Typo
			if kind == fixkind.None || restsOnGuess {
				rc.found[i].Applicability = reporter.Guess
			}
		}
		if rc.found[i].Applicability != reporter.Safe {
			guessedUpTo = line + 1
		}
	}
}

func spansOf(tokens iter.Seq2[int, Token]) iter.Seq[syntax.Span] {
	return func(yield func(syntax.Span) bool) {
		for _, token := range tokens {
			if !yield(token.Span) {
				return
			}
		}
	}
}
