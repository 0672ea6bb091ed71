package corpus

import (
	"math/rand/v2"
	"slices"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// A Slip is one token deleted, inserted or replaced.
type Slip struct {
	Kind string // "delete ;", "insert if", "replace ) with ="
	span syntax.Span
	text string
	// Line is where it happened. A missing token is reported at the end of the
	// token before it, so for a deletion that one's line, LineBefore, counts too.
	Line, LineBefore int32
}

// RandomSlip picks a token of the program and one of the three slips, all equally
// likely. The new token is as often one of the program's own as any of the language.
func RandomSlip(random *rand.Rand, program string, dialect syntax.Dialect) Slip {
	source := syntax.NewSource("", program)
	tokens := Tokens(program, dialect)
	at := random.IntN(len(tokens))
	token := tokens[at]
	other := tokens[random.IntN(len(tokens))]
	kind := other.Kind
	word := source.Spelling(other.Span)
	if random.IntN(2) == 0 {
		kinds := dialect.Keywords()
		for symbol := range syntax.Kinds() {
			isEverywhere := symbol.IsScannedWith(feature.None)
			if symbol.IsSymbol() && (isEverywhere || dialect.Has(symbol.Feature())) {
				kinds = append(kinds, symbol)
			}
		}
		kind = kinds[random.IntN(len(kinds))]
		word = kind.String()
	}

	return slipAt(random, program, tokens[max(0, at-1)].Span, token.Span, token.Kind.String(), kind.String(), word)
}

// slipAt makes one of the three slips at a token, whose kind is old. Any new token has another kind, and a word.
func slipAt(random *rand.Rand, program string, before, token syntax.Span, old, kind, word string) Slip {
	source := syntax.NewSource("", program)
	line := source.Position(token.Start).Line
	slip := Slip{span: token, Line: line, LineBefore: line}
	switch random.IntN(3) {
	case 0:
		slip.Kind = "delete " + old
		slip.LineBefore = source.Position(before.Start).Line
	case 1:
		slip.Kind = "insert " + kind
		slip.span.End = token.Start
		slip.text = word + " "
	default:
		slip.Kind = "replace " + old + " with " + kind
		slip.text = word
	}
	// Spaces keep the neighbours apart, but must not change the line's indentation.
	touchesNext := slip.span.End < syntax.Offset(len(program)) && program[slip.span.End] > ' '
	isReplacement := slip.text != "" && slip.span.End > slip.span.Start
	if touchesNext && isReplacement {
		slip.text += " "
	}
	if token.Start > 0 && program[token.Start-1] > ' ' {
		slip.text = " " + slip.text
	}
	return slip
}

// IsOn reports whether line is the slip's.
func (s Slip) IsOn(line int32) bool { return line == s.Line || line == s.LineBefore }

// Apply returns the program with the slips, which must be in source order.
func Apply(program string, slips ...Slip) string {
	for _, slip := range slices.Backward(slips) {
		program = program[:slip.span.Start] + slip.text + program[slip.span.End:]
	}
	return program
}

// A Trial is a program with slips that each make it invalid.
type Trial struct {
	Program string
	Slips   []Slip
}

// Text returns the damaged program.
func (t Trial) Text() string { return Apply(t.Program, t.Slips...) }

// Trials returns up to n programs with one slip each, or two that are six or more
// lines apart. There are fewer only if the programs are too short for that.
func Trials(random *rand.Rand, programs []string, dialect syntax.Dialect, slipsEach, n int) []Trial {
	slip := func(program string) Slip { return RandomSlip(random, program, dialect) }
	return trialsOf(random, programs, slip, func(text string) bool { return IsValid(text, dialect) }, slipsEach, n)
}

func trialsOf(
	random *rand.Rand, programs []string, slipIn func(program string) Slip, isValid func(string) bool, slipsEach, n int,
) (trials []Trial) {
	for attempts := 0; len(trials) < n && attempts < 200*n; attempts++ {
		t := Trial{Program: programs[random.IntN(len(programs))]}
		for range slipsEach {
			t.Slips = append(t.Slips, slipIn(t.Program))
		}
		slices.SortFunc(t.Slips, func(a, b Slip) int { return int(a.span.Start - b.span.Start) })
		if slipsEach == 2 && t.Slips[1].Line-t.Slips[0].Line < 6 {
			continue
		}
		harmless := func(slip Slip) bool { return isValid(Apply(t.Program, slip)) }
		if !slices.ContainsFunc(t.Slips, harmless) && !isValid(t.Text()) {
			trials = append(trials, t)
		}
	}
	return trials
}
