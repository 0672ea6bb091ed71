package foreign

import (
	"cmp"
	"fmt"
	"strings"
)

// ANTLR's tokens can hold themselves, which no regular expression can.

// deepestRecursion is how many levels of such a token are written out. Below them stands noText, which matches nothing.
const (
	deepestRecursion = 6
	noText           = `[^\U000000-\U10FFFF]`
)

// A reach is what holds of a token rule together with all those that it refers to.
type reach struct {
	holdsRecursion bool
	gap            string
}

func (w *specWriter) reachOf(rule TokenRule) reach {
	found := reach{gap: rule.Gap}
	rule.Pattern.walk(func(p Pattern) {
		if p.Form == Reference {
			inner := w.reachOfNamed(p.Name.Text)
			found = reach{found.holdsRecursion || inner.holdsRecursion, cmp.Or(found.gap, inner.gap)}
		}
	})
	return found
}

func (w *specWriter) reachOfNamed(name string) reach {
	if _, isKnown := w.reach[name]; !isKnown {
		// Only a way back to the rule itself can see this.
		w.reach[name] = reach{holdsRecursion: true, gap: "this token holds itself, which we follow only for a few levels"}
		w.reach[name] = w.reachOf(w.named[name])
	}
	return w.reach[name]
}

// isNestedComment is true of the usual form, as in COMMENT : '(*' ( COMMENT | . )*? '*)'.
func (r TokenRule) isNestedComment() bool {
	row := r.Pattern.Parts
	if r.Pattern.Form != InRow || len(row) != 3 || row[1].Times != "*?" || r.Steps != "" || r.Gap != "" {
		return false
	}
	inner := row[1].Parts[0]
	isSelfOrAny := inner.Form == AnyOf && len(inner.Parts) == 2 && inner.Parts[0].Name.Text == r.Name.Text && inner.Parts[1].isAnyCharacter()
	return isSelfOrAny && row[0].Form == Letters && row[2].Form == Letters
}

// writeNestedComment counts the levels with a stack of start conditions, so it has no limit.
func (w *specWriter) writeNestedComment(modes string) string {
	const unclosed = "where a nested comment is not closed, ANTLR may end it sooner, or read other tokens"
	p := w.current.Pattern
	inside := "IN_" + inASCII(w.current.Name.Text)
	w.declare(inside)
	writer := patternWriter{w, w.current.IgnoresCase}
	opener := writer.write(p.Parts[0])
	atTheEnd := ""
	if w.current.Returns != "" {
		atTheEnd = fmt.Sprintf(" if (YY_START != %s) return %s;", inside, javaFor(w.current.Returns))
	}
	return strings.Join([]string{
		fmt.Sprintf("%s%s { yy_push_state(%s); }", modes, opener, inside),
		fmt.Sprintf("<%s> %s { yy_push_state(%[1]s); }", inside, opener),
		fmt.Sprintf("<%s> %s { yy_pop_state();%s }", inside, writer.write(p.Parts[2]), atTheEnd),
		fmt.Sprintf("<%s> [^] { }", inside),
		fmt.Sprintf(`<%s> <<EOF>> { yygap("%s"); error("this comment is never closed"); }`, inside, unclosed),
	}, "\n")
}
