package suite

import (
	"slices"
	"strings"
	"unicode/utf8"

	"minijava/parser/grammarfile"
)

// holding returns a shortest valid program that has a word, and where that is.
func (p *planner) holding(word string) (d draft, at int, found bool) {
	for _, words := range p.sentences {
		if at := slices.Index(words, word); at >= 0 {
			return draftOf(words, ""), at, true
		}
	}
	return draft{}, 0, false
}

func (p *planner) planTokens() {
	vocabulary := p.Vocabulary()
	for _, class := range vocabulary.Classes {
		p.planClass(class)
		if class.Role == grammarfile.Names {
			p.planNames(class)
		}
	}
	for _, keyword := range vocabulary.Keywords {
		if d, at, found := p.holding(keyword); found && otherCase(keyword) != keyword {
			p.addInvalid(&p.extra, d.with(at, "the keyword "+keyword+" in another letter case", otherCase(keyword)))
		}
	}
	for _, symbol := range vocabulary.Symbols {
		_, size := utf8.DecodeRuneInString(symbol)
		if d, at, found := p.holding(symbol); found && size < len(symbol) {
			p.addInvalid(&p.essential, d.with(at, "a blank within "+symbol, symbol[:size], symbol[size:]))
			p.addInvalid(&p.essential, d.with(at, "only the start of "+symbol, symbol[:size]))
		}
	}
}

func otherCase(word string) string {
	if upper := strings.ToUpper(word); upper != word {
		return upper
	}
	return strings.ToLower(word)
}

func (p *planner) planClass(class grammarfile.Class) {
	const mostExamples, mostNearMisses = 16, 24
	d, at, found := p.holding(class.Name)
	if !found {
		return
	}
	spelt := func(text string) draft { return d.with(at, class.Name+": "+text, text) }
	var misses []draft
	for _, example := range evenSelection(class.Examples, mostExamples) {
		p.add(&p.essential, spelt(example))
		for _, miss := range nearMissesOf(example) {
			p.addInvalid(&misses, spelt(miss))
		}
	}
	p.essential = append(p.essential, evenSelection(misses, mostNearMisses)...)
	for _, example := range evenSelection(class.Examples, mostExamples/4) {
		_, size := utf8.DecodeLastRuneInString(example)
		start := example[:len(example)-size]
		p.addInvalid(&p.essential, spelt(start+"\n"))
		p.addInvalid(&p.essential, spelt(start+"\n"+example[len(start):]))
		p.addInvalid(&p.essential, spelt(example+" "+example)) // A string must not run on to the line's last quote.
	}
	// The pattern's own letters, such as those of hex digits, may be in one letter case only.
	var cased []draft
	for _, example := range class.Examples {
		p.addInvalid(&cased, spelt(otherCase(example)))
	}
	p.essential = append(p.essential, evenSelection(cased, mostExamples/4)...)
	for _, text := range classEdges[class.Role] {
		p.add(&p.essential, spelt(text))
	}
	for _, text := range openEdges[class.Role] {
		p.add(&p.open, spelt(text))
	}
}

// classEdges are what other languages have for a class, and so what a scanner may take by habit.
var classEdges = map[grammarfile.Role][]string{
	grammarfile.Names:      {"_size", "si_ze", "$size", "2size", "size2", "Size", "café", strings.Repeat("long", 70)},
	grammarfile.Integers:   {"1.5", "0x1F", "10L", "1_000", "12ab"},
	grammarfile.Reals:      {"1.5.5", "1e", "1.", ".5"},
	grammarfile.Strings:    {`"\q"`, "\"two\nlines\"", `""`},
	grammarfile.Characters: {`''`, `'ab'`, `'\q'`},
}

var openEdges = map[grammarfile.Role][]string{
	grammarfile.Integers: {"007", "2147483648", "123456789012345678901234567890"},
	grammarfile.Strings:  {`"é"`},
}

// nearMissesOf cuts a token short, and moves its first and last character just out of their ranges.
func nearMissesOf(example string) (misses []string) {
	symbols := []rune(example)
	last := len(symbols) - 1
	if last > 0 {
		misses = append(misses, string(symbols[:last]), string(symbols[1:]))
	}
	for _, at := range []int{last, 0} {
		if c := symbols[at] + 1; '!' <= c && c <= '~' {
			misses = append(misses, string(symbols[:at])+string(c)+string(symbols[at+1:]))
		}
	}
	return misses
}

func (p *planner) planNames(names grammarfile.Class) {
	d, at, found := p.holding(names.Name)
	if !found {
		return
	}
	vocabulary := p.Vocabulary()
	for i, keyword := range vocabulary.Keywords {
		p.add(&p.essential, d.with(at, "the keyword "+keyword+" as a name", keyword))
		if i%4 == 0 { // A scanner that gets one of these wrong gets them all wrong.
			for _, name := range []string{keyword + "s", keyword + "1", "a" + keyword, otherCase(keyword)} {
				p.add(&p.essential, d.with(at, "a name that is nearly a keyword: "+name, name))
			}
		}
	}
	for _, word := range vocabulary.Unreserved {
		p.add(&p.open, d.with(at, "the word "+word+" as a name", word))
	}
}

// planFixedNames puts another name in place of each word that a rule spells out but that is no keyword, as main is.
func (p *planner) planFixedNames() {
	vocabulary := p.Vocabulary()
	names := slices.IndexFunc(vocabulary.Classes, func(c grammarfile.Class) bool { return c.Role == grammarfile.Names })
	for _, word := range vocabulary.Unreserved {
		if d, at, found := p.holding(word); found && names >= 0 {
			p.addInvalid(&p.essential, d.with(at, "another name for "+word, vocabulary.Classes[names].Name))
		}
	}
}
