package safety

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// keepsWords reports whether every name, number, string and comment on the lines of a
// fix is still there afterwards, but for a keyword's typo or a lookalike character.
func (g gate) keepsWords(d reporter.Diagnostic) bool {
	lines, ok := g.linesAround(extentOf(d))
	if !ok {
		return false
	}
	before := wordsOf(withoutLookalikes(g.Source.Spelling(lines)))
	after := wordsOf(withoutLookalikes(g.edited(lines, d.Edits())))
	gained := without(after, before)
	for _, word := range without(before, after) {
		if !isKeyword(word) && !g.isTypo(word, gained, d) && !isClosedBy(word, d) {
			return false
		}
	}
	return true
}

// linesAround widens span to whole lines, or where those are long to the blanks nearby.
func (g gate) linesAround(span syntax.Span) (lines syntax.Span, ok bool) {
	const reach = 100
	text := g.Source.Text()
	before := text[max(0, span.Start-reach):span.Start]
	after := text[span.End:min(g.SourceEnd(), span.End+reach)]
	lines.Start = span.Start - syntax.Offset(len(before)-1-strings.LastIndexAny(before, "\r\n"))
	lines.End = span.End + syntax.Offset(strings.IndexAny(after+"\n", "\r\n"))
	return lines, span.End-span.Start <= longestStatement
}

// word matches as a person reads, and not as the scanner does: "año" and "a$b" are one name each.
var word = sync.OnceValue(func() *regexp.Regexp {
	const (
		comment = `//[^\r\n]*|/\*(?s:.*?)\*/`
		text    = `"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'|"[^\r\n]*` // The last is never closed.
		number  = `\d[\pL\pN_]*(?:\.\d[\pL\pN_]*)?`
		name    = `[\pL_$][\pL\pM\pN_$]*`
	)
	return regexp.MustCompile(comment + "|" + text + "|" + number + "|" + name)
})

// wordsOf takes 'text' for "text": the kind of quote is no part of what was said.
func wordsOf(text string) []string {
	words := word().FindAllString(text, -1)
	for i, w := range words {
		if w[0] == '\'' {
			words[i] = `"` + w[1:len(w)-1] + `"`
		}
	}
	return words
}

// without takes each of the others out of the words once.
func without(words, others []string) (left []string) {
	counts := map[string]int{}
	for _, w := range others {
		counts[w]++
	}
	for _, w := range words {
		if counts[w] == 0 {
			left = append(left, w)
		} else {
			counts[w]--
		}
	}
	return left
}

// withoutLookalikes puts for each character that only looks like ASCII the one that it stands for.
func withoutLookalikes(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > '~' }) {
		return text
	}
	withQuotes := strings.NewReplacer("‘", "'", "’", "'", "“", `"`, "”", `"`).Replace(text) // Strings stay as they are.
	source := syntax.NewSource("", withQuotes)
	var found reporter.ErrorReporter
	for s := scanner.New(source, &found, scanner.Options{}); s.Scan().Kind != syntax.EOT; {
		continue
	}
	return syntax.Rewrite(source.Text(), found.Finish(source).SafeEdits())
}

// fixedWords are those that the grammar spells out, in any dialect.
var fixedWords = sync.OnceValue(func() map[string]syntax.Kind {
	words := map[string]syntax.Kind{}
	for kind := range syntax.Kinds() {
		if kind.IsKeyword() || kind.IsFixedName() {
			words[kind.String()] = kind
		}
	}
	return words
})

// isKeyword is false for "null", "true" and their like: those are values that the author typed.
func isKeyword(word string) bool {
	kind := fixedWords()[word]
	return kind.IsKeyword() && !kind.IsLiteral() && kind.IsScannedWith(feature.JavaKeywords)
}

// isTypo reports whether a word is a slip for what the fix puts in its place, and no name of the file's.
func (g gate) isTypo(word string, gained []string, d reporter.Diagnostic) bool {
	meant := slices.DeleteFunc(slices.Clone(gained), func(w string) bool { return fixedWords()[w] == syntax.EOT })
	meant = append(meant, strings.Join(meant, ""))                    // "elseif"
	isName := startsName(word) && word != "print" && word != "printf" // Those two are Java, and end no line.
	return isName && len(gained) > 0 && reporter.Closest(word, meant) != "" && !namesAt(g.Tape, d.Span).IsDeclared(word)
}

// startsName tells a name from a number or a string.
func startsName(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsLetter(first) || first == '_'
}

func namesAt(t *tape.Tape, span syntax.Span) evidence.Names {
	return t.NamesAround(t.IndexAt(span.Start))
}

// isClosedBy reports whether a word is a string with no end, to which a fix only adds.
func isClosedBy(word string, d reporter.Diagnostic) bool {
	isInsertion := len(d.Fixes) == 1 && d.Fixes[0].Span.Start == d.Fixes[0].Span.End
	return word[0] == '"' && d.Code == reporter.RunawayString && isInsertion
}
