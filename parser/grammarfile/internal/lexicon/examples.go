package lexicon

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/chars"
	"minijava/scanner/automata"
)

const (
	usualNames   = "count total size next left right index value first last limit depth item node key sum"
	typeNames    = "Account Board Buffer Cell Clock Deck Engine Graph Grid Item Ledger Matrix Node Order Point Queue Shape"
	methodNames  = "add apply build clear compute draw fill find insert merge move push reset run scale sort update"
	usualNumbers = "1 2 3 5 7 10 12 25 42 64 100"
	mostExamples = 40
)

// builtInExamples leave out what is warned of, such as 007.
var builtInExamples = map[Role][]string{
	Names:      {"a", "Z", "z9", "A0_", "a_b__1"},
	Integers:   {"0", "9", "1234567890"},
	Reals:      {"1.5", "2.", ".5", "2e-3", "2E+3", "1.5d", "3f", "1.e2F"},
	Strings:    {`"text"`, `""`, `"a\n"`, `"\b\t\f\r\"\'\\"`, `"/* // #"`},
	Characters: {`'a'`, `'\n'`, `'\''`, `'\\'`, `'"'`, `' '`},
}

// findExamples keeps only the texts that the whole scanner takes for one of the class.
func (l *Lexicon) findExamples(class *Class, known []string) {
	isOther := func(text string) bool {
		p := l.PatternOf(text)
		return p == nil || p.class != class
	}
	examples := slices.Clone(builtInExamples[class.Role])
	if class.Pattern != "" {
		examples = examplesOf(class.expr)
	}
	for _, text := range known {
		if !slices.Contains(examples, text) {
			examples = append(examples, text)
		}
	}
	examples = slices.DeleteFunc(examples, isOther)
	class.Examples = examples[:min(len(examples), mostExamples)]
	class.forTypes = slices.DeleteFunc(strings.Fields(typeNames), isOther)
	class.forMethods = slices.DeleteFunc(strings.Fields(methodNames), isOther)
	for _, candidates := range usualTexts(class) {
		if len(class.usual) == 0 {
			class.usual = slices.DeleteFunc(candidates, isOther)
		}
	}
}

func examplesOf(pattern *automata.Expr) []string {
	dfa, err := automata.Thompson(pattern, nil).Determinise(nil)
	if err != nil { // It cannot be: the scanner's automaton is larger.
		return nil
	}
	return dfa.Minimise(nil).Examples(10 * mostExamples)
}

// usualTexts returns lists of what a person might write for a class, the likeliest first.
func usualTexts(class *Class) (lists [][]string) {
	names := strings.Fields(usualNames)
	numbers := strings.Fields(usualNumbers)
	if class.Role == Reals {
		lists = append(lists, []string{"0.5", "1.5", "2.25", "3.14", "10.0"})
	}
	if class.Role == Characters {
		lists = append(lists, []string{`'a'`, `'b'`, `'x'`, `'0'`})
	}
	fillings := [][]string{names, each(names, withCapital), each(names, strings.ToUpper), numbers}
	if class.Role == Integers {
		fillings = [][]string{numbers}
	}
	lists = append(lists, fillings...)
	// The first example shows the marks around such a text, as in $a, 0x0 and "".
	for _, example := range class.Examples[:min(1, len(class.Examples))] {
		core := strings.TrimFunc(example, func(c rune) bool { return !chars.IsInWord(c) })
		before, after, _ := strings.Cut(example, core)
		if core == "" {
			before = example[:len(string(chars.FirstOf(example)))]
			after = example[len(before):]
		}
		for _, texts := range fillings {
			lists = append(lists, each(texts, func(text string) string { return before + text + after }))
		}
	}
	return append(lists, slices.Clone(class.Examples))
}

func withCapital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

func each(texts []string, change func(string) string) (changed []string) {
	for _, text := range texts {
		changed = append(changed, change(text))
	}
	return changed
}

// Spell returns a sentence with some text of each class in place of its name. Without
// a source of randomness it takes the usual texts in turn.
func (l *Lexicon) Spell(words []string, random *rand.Rand) []string {
	spelt := slices.Clone(words)
	turns := map[*Class]int{}
	for i, word := range words {
		class := l.ClassNamed(word)
		if class == nil {
			continue
		}
		texts := class.usual
		if random != nil { // A text does not come again soon, so that a tree with two children swapped looks different.
			texts = class.textsAt(words, i)
			if turns[class] == 0 {
				turns[class] = random.IntN(len(texts))
			}
			turns[class] += random.IntN(3)
		}
		spelt[i] = texts[turns[class]%len(texts)]
		turns[class]++
	}
	return spelt
}

// textsAt returns what a person might write for one word of a sentence.
func (c *Class) textsAt(words []string, i int) []string {
	after := append(slices.Clone(words[i+1:min(len(words), i+3)]), "", "")
	isAfterKeyword := i > 0 && slices.Contains([]string{"class", "new", "extends", "throws", "instanceof"}, words[i-1])
	isBeforeName := after[0] == c.Name || after[0] == "[" && after[1] == "]" // "Node next", "Node[] all"
	switch {
	case (isAfterKeyword || isBeforeName) && len(c.forTypes) > 0:
		return c.forTypes
	case after[0] == "(" && len(c.forMethods) > 0:
		return c.forMethods
	}
	return c.usual
}
