package corpus

import (
	"math/rand/v2"
	"slices"
	"strings"

	"minijava/parser/grammarfile"
	"minijava/reporter"
	"minijava/syntax"
)

// The same trials, for the language of a grammar file.

// SpansOf returns the places of a program's tokens.
func SpansOf(l *grammarfile.Language, program string) (spans []syntax.Span) {
	for _, span := range l.Tokens(syntax.NewSource("", program), nil, false) {
		if span.Start < span.End {
			spans = append(spans, span)
		}
	}
	return spans
}

// GrammarTrials is [Trials] for any language.
func GrammarTrials(random *rand.Rand, programs []string, l *grammarfile.Language, slipsEach, n int) []Trial {
	words := slices.Concat(l.Vocabulary().Keywords, l.Vocabulary().Symbols)
	slip := func(program string) Slip {
		tokens := SpansOf(l, program)
		at := random.IntN(len(tokens))
		other := tokens[random.IntN(len(tokens))]
		word := program[other.Start:other.End]
		if random.IntN(2) == 0 {
			word = words[random.IntN(len(words))]
		}
		old := program[tokens[at].Start:tokens[at].End]
		return slipAt(random, program, tokens[max(0, at-1)], tokens[at], old, word, word)
	}
	return trialsOf(random, programs, slip, l.Accepts, slipsEach, n)
}

// AddByGrammar scores recovery by a grammar on a trial. It returns the report, and whether each error is on its line.
func (s *Score) AddByGrammar(t Trial, l *grammarfile.Language) (reporter.Report, bool) {
	report := l.Parse("slip", t.Text(), grammarfile.Options{SkipTree: true}).Report
	return report, s.Add(t, linesOf(report))
}

// DroppedTerminators drops a ';', or in a language without those a '.', so many times. It counts the cases
// where that is an error, where the safe fixes restore the tokens, and where they give others.
func DroppedTerminators(random *rand.Rand, programs []string, l *grammarfile.Language, n int) (cases, restored, harmed int) {
	terminator := "."
	if slices.Contains(l.Vocabulary().Symbols, ";") {
		terminator = ";"
	}
	for attempts := 0; cases < n && attempts < 100*n; attempts++ {
		program := programs[random.IntN(len(programs))]
		tokens := SpansOf(l, program)
		dropped := tokens[random.IntN(len(tokens))]
		damaged := program[:dropped.Start] + program[dropped.End:]
		if program[dropped.Start:dropped.End] != terminator || l.Accepts(damaged) {
			continue
		}
		cases++
		switch fixed, _ := l.Fix("", damaged); {
		case fixed == damaged:
		case withoutBlanks(fixed) == withoutBlanks(program):
			restored++
		default:
			harmed++
		}
	}
	return cases, restored, harmed
}

func withoutBlanks(text string) string { return strings.Join(strings.Fields(text), "") }
