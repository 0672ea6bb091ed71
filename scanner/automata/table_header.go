package automata

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// isTitle reports whether a row has words, and so is no header.
func isTitle(row []word, separator byte) bool {
	isWord := func(w word) bool {
		_, err := parseHeading(symbolOfColumn(w.text))
		return w.text != "" && err != nil && !isEpsilon(w.text)
	}
	if separator != byBlanks {
		return !slices.ContainsFunc(row[1:], func(w word) bool { return w.text != "" })
	}
	return isWord(row[0]) && !isCorner(row[0].text) || len(row) > 1 && isWord(row[1])
}

// cornerWords start the cell of a header that is above the states' names.
var cornerWords = []string{
	"state", "states", "δ", "δ'", "δ′", "δd", "δn", "𝛿", "∂", "delta", "q", "present", "current", "dfa", "nfa",
}

func isCorner(text string) bool {
	firstWord := text[:strings.IndexAny(text+" ", ` /\(`)]
	return text == "" || slices.Contains(cornerWords, strings.ToLower(firstWord))
}

func isEpsilon(text string) bool {
	if symbol, size := utf8.DecodeRuneInString(text); size == len(text) {
		return strings.ContainsRune(emptySigns+likeEmptySigns, symbol)
	}
	name := strings.ToLower(strings.Trim(text, `$\`))
	return slices.Contains([]string{"eps", "epsilon", "varepsilon", "lambda"}, name)
}

var columnShape = sync.OnceValue(func() *regexp.Regexp {
	const (
		call   = `\pL[\pL'′_]*\s*\(\s*[^\s,()]+\s*,\s*(\S+?)\s*\)`                           // δ(q,a)
		phrase = `(?i:(?:next states? )?(?:for |on )?(?:input|symbol|on|x)\s*[ =:]\s*(\S+))` // Next state for input a
		quoted = `'(.)'`
	)
	return regexp.MustCompile(`^(?:` + call + `|` + phrase + `|` + quoted + `)$`)
})

// symbolOfColumn returns the "a" of a column that is headed "δ(q,a)" or "input a".
func symbolOfColumn(heading string) string {
	if len(heading) < len("'a'") {
		return heading
	}
	if match := columnShape().FindStringSubmatch(heading); match != nil {
		return strings.Join(match[1:], "")
	}
	return heading
}

func (t *tableParser) header(words, firstRow []word) (err error) {
	isAlone := len(words) == 1
	if t.hasSeparators {
		words, err = t.symbolCells(words)
	} else if startsWithCorner(words, firstRow) {
		words = words[1:]
		if len(words) > 0 && strings.HasPrefix(strings.ToLower(words[0].text), "state") { // "Present state"
			words = words[1:]
		}
	}
	if err != nil {
		return err
	}
	for _, w := range words {
		label, err := t.labelOfColumn(w, isAlone)
		if err != nil {
			return err
		}
		t.columnLabels = append(t.columnLabels, label)
	}
	t.warnOfColumns(words)
	return nil
}

// startsWithCorner counts the moves of the first row, since "Q" and "δ" could also be symbols.
func startsWithCorner(header, firstRow []word) bool {
	isLoneMark := func(w word) bool { return strings.TrimFunc(w.text, isMark) == "" && !isNoMove(w.text) }
	nameAndMoves := slices.DeleteFunc(slices.Clone(firstRow), isLoneMark)
	first := header[0].text
	hasRoom := len(header) == len(nameAndMoves)
	return isCorner(first) && (hasRoom || utf8.RuneCountInString(first) > 1 && symbolOfColumn(first) == first)
}

// symbolCells returns the cells of a header that are above moves, and notes how many come before.
func (t *tableParser) symbolCells(header []word) ([]word, error) {
	mayLead := func(text string) bool {
		return text == "" || len(text) > 2 && isCorner(text) && symbolOfColumn(text) == text
	}
	t.lead = 1
	for t.lead < len(header)-1 && header[t.lead-1].text == "" && mayLead(header[t.lead].text) {
		t.lead++ // The marks have a column of their own.
	}
	if corner := header[t.lead-1]; !isCorner(corner.text) && utf8.RuneCountInString(corner.text) == 1 {
		const message = "the header needs a cell above the states' names, such as 'state', before its symbols"
		return nil, corner.errorf(message)
	}
	return withoutEmptyEnd(header[t.lead:], 0), nil
}

func (t *tableParser) labelOfColumn(w word, isAlone bool) (int32, error) {
	text := symbolOfColumn(w.text)
	switch {
	case isEpsilon(text):
		return epsilon, nil
	case text == "":
		return 0, w.errorf("this column has no symbol")
	}
	parse := parseHeading
	if isAlone { // "0,1" is then a line of CSV.
		parse = parseLabel
	}
	symbols, err := parse(text)
	if err != nil {
		return 0, w.errorf("the header should be 'state' and then the symbols, but for '%s': %v", shorten(text), err)
	}
	return t.labelFor(symbols), nil
}

// parseHeading also takes "a,b", for a column that two symbols share.
func parseHeading(text string) (Set, error) {
	parts := strings.Split(strings.ReplaceAll(text, ", ", ","), ",")
	isSymbol := func(part string) bool { return len(part) == 1 && strings.Contains(NameChars, part) }
	if len(parts) > 1 && !slices.ContainsFunc(parts, func(part string) bool { return !isSymbol(part) }) {
		return SetOf([]rune(strings.Join(parts, ""))...), nil
	}
	return parseLabel(text)
}

func (t *tableParser) warnOfColumns(headings []word) {
	has := func(text string) bool {
		return slices.ContainsFunc(headings, func(w word) bool { return strings.EqualFold(w.text, text) })
	}
	const smallAlphabet = 4
	if len(headings) > smallAlphabet || has("d") || slices.Contains(t.columnLabels, epsilon) {
		return
	}
	for _, w := range headings {
		if slices.Contains([]string{"e", "E", "€", "^"}, w.text) {
			warning := w.warningf("'%s' is read as input; head a column of ε-moves with ε or eps", w.text)
			t.warnings = append(t.warnings, warning)
			return
		}
	}
}
