package notation

import (
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/parser/grammarfile/internal/problems"
	"minijava/syntax"
)

// scannerLine ends the rules. The rest of the file is a spec.
const scannerLine = "%scanner"

// ScannerSection writes the end of a file that has its own scanner.
func ScannerSection(s *lexicon.Spec) string {
	return "\n// The tokens are those of this scanner, in the syntax of flex or JFlex.\n" +
		scannerLine + "\n" + strings.TrimRight(s.Text, "\r\n") + "\n"
}

// cutOffScanner returns the part of a file before its %scanner line, and the part after, if it has one.
func (r *reader) cutOffScanner(file syntax.Span) (rules syntax.Span, scanner *syntax.Span) {
	for at, line := range linesOf(r.source.Spelling(file)) {
		if strings.TrimRightFunc(line, chars.IsBlank) == scannerLine {
			end := int(file.Start) + at + len(line)
			start := end + len(chars.PrefixAmong(r.text[end:file.End], "\r\n", "\n", "\r"))
			return syntax.SpanOf(int(file.Start), end-len(line)), &syntax.Span{Start: syntax.Offset(start), End: file.End}
		}
	}
	return file, nil
}

// meaningInSpec is what a name or a terminal stands for, where the tokens are the scanner's.
func (n namer) meaningInSpec(l lexeme) (m meaning, isFound bool) {
	if l.form == inQuotes {
		return meaning{is: someTerminals, terminals: n.wordsInSpec(l)}, true
	}
	for _, k := range n.spec.Kinds {
		if k.Class != nil && k.Class.Name == l.text && !k.IsTheEnd {
			return n.use(k.Class), true
		}
	}
	if k := n.spec.KindNamed(l.text); k != nil && len(k.Words) == 1 {
		return meaning{is: someTerminals, terminals: k.Words}, true
	}
	for _, k := range n.spec.Kinds {
		if k.Class != nil && k.Class.Role != "" && k.Class.Role == builtInNamed(l.text) {
			return n.use(k.Class), true
		}
	}
	return meaning{}, false
}

func (r *reader) use(class *lexicon.Class) meaning {
	if !slices.Contains(r.classes, class) {
		r.classes = append(r.classes, class)
	}
	return meaning{is: aClass, class: class}
}

// wordsInSpec cuts a terminal as the scanner does.
func (n namer) wordsInSpec(terminal lexeme) (words []string) {
	if n.spec.HasWord(terminal.text) {
		return []string{terminal.text}
	}
	kinds, places, ok := n.spec.Scanned(terminal.text)
	if !ok || kinds == nil && terminal.text != "" {
		n.log.Fail(terminal.Span, "the scanner has no token for "+problems.Quoted(terminal.text), "add a rule for it below %scanner")
		return nil
	}
	for i, k := range kinds {
		word := lexicon.WordOf(terminal.text[places[i].Start:min(int(places[i].End), len(terminal.text))])
		if k.Class == nil && !slices.Contains(k.Words, word) { // in another letter case
			word = k.Words[0]
		}
		words = append(words, word)
	}
	return words
}

// buildScanner gives the language its tokens.
func (r *reader) buildScanner(f *File) {
	var words []lexicon.Word
	for _, word := range r.words.inOrder {
		words = append(words, lexicon.Word{Span: r.words.places[word], Text: word, StandsAlone: r.words.standsAlone[word]})
	}
	if r.spec != nil {
		f.Lexicon = r.spec.Lexicon(f.Grammar, words)
		return
	}
	declared := lexicon.Declarations{
		Words: words, Reserved: wordsOf(r.reserved), Unreserved: wordsOf(r.unreserved),
		Classes: r.classes, Comments: r.comments, IgnoresCase: r.ignoresCase, InAnyCase: wordsOf(r.inAnyCase),
	}
	if !r.replacesComments {
		declared.Comments = []lexicon.Comment{{Opener: "//"}, {Opener: "/*", Closer: "*/"}}
	}
	f.Lexicon = declared.Lexicon(f.Grammar, r.log)
}

func wordsOf(lexemes []lexeme) (words []lexicon.Word) {
	for _, l := range lexemes {
		words = append(words, lexicon.Word{Span: l.Span, Text: l.text})
	}
	return words
}
