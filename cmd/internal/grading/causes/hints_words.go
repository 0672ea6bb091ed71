package causes

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/running/process"
)

// protocolsByWords returns the best --reject and the best --accept for some answers. The one
// with the longer words comes first, since those are less likely to be there by chance.
func protocolsByWords(valid, invalid answers) (protocols []grade.Protocol) {
	// Errors come in several wordings. A second one for success would be that of a wrong rejection.
	rejection := phrasesOnlyOf(invalid, valid, 3)
	acceptance := phrasesOnlyOf(valid, invalid, 1)
	if len(rejection) > 0 {
		protocols = append(protocols, grade.Protocol{Way: grade.ByWords, Reject: patternOf(rejection)})
	}
	if len(acceptance) > 0 {
		protocols = append(protocols, grade.Protocol{Way: grade.ByWords, Accept: patternOf(acceptance)})
	}
	// A type error shows that a program was parsed, but a well-typed one has none.
	if len(protocols) == 2 && isPlainer(acceptance, rejection) && !strings.Contains(strings.ToLower(acceptance[0]), "error") {
		slices.Reverse(protocols)
	}
	return protocols
}

func isPlainer(phrases, others []string) bool {
	if len(phrases) != len(others) {
		return len(phrases) < len(others)
	}
	return len(phrases[0]) > len(others[0])
}

// patternOf takes phrases of letters and blanks, which stand for themselves.
func patternOf(phrases []string) *regexp.Regexp {
	pattern, _ := grade.CompilePattern(strings.Join(phrases, "|"))
	return pattern
}

// phrasesOnlyOf returns a few phrases, of which most of some answers have one and few of the others do. It takes
// the best phrase, such as "at line", and then the best for the answers that lack it, such as "at end".
func phrasesOnlyOf(own, others answers, mostPhrases int) (chosen []string) {
	left := wordingsOf(own)
	rivals := wordingsOf(others)
	for len(chosen) < mostPhrases {
		phrase := bestPhrase(left, rivals, float64(len(others))/float64(len(own)))
		if phrase == "" {
			break
		}
		chosen = append(chosen, phrase)
		left = slices.DeleteFunc(left, func(w wording) bool { return w.has(phrase) })
		rivals = slices.DeleteFunc(rivals, func(w wording) bool { return w.has(phrase) })
	}
	return chosen
}

// bestPhrase returns "" if none gains anything. One of own is worth so many rivals, as it is in a score.
func bestPhrase(own, rivals []wording, worth float64) (best string) {
	counts := map[string]int{}
	for _, w := range own {
		for phrase := range w.phrases {
			counts[phrase]++
		}
	}
	bestGain := 0.0
	for _, phrase := range slices.Sorted(maps.Keys(counts)) {
		if 3*counts[phrase] < len(own) { // A front end has few ways to say one thing.
			continue
		}
		gain := worth * float64(counts[phrase])
		for _, w := range rivals {
			if w.has(phrase) {
				gain--
			}
		}
		if gain > bestGain || gain == bestGain && best != "" && len(phrase) > len(best) {
			best = phrase
			bestGain = gain
		}
	}
	return best
}

// A wording is what one answer says.
type wording struct {
	text    string
	phrases map[string]bool // each word, and each two words with one blank between them
}

// has also looks within words, as a pattern does: "valid" is in "invalid".
func (w wording) has(phrase string) bool { return strings.Contains(w.text, phrase) }

// mostRead is how much of each stream is searched for phrases.
const mostRead = 800

// ownWords leaves out the trace of a crash. Only an exception that rejects a program may be meant.
func ownWords(a grade.Answer) process.Result {
	run := grade.Clipped(a.Run, mostRead)
	if a.Ending == grade.ByFault || a.Ending == grade.ByException && a.IsValid {
		run.Stderr = ""
	}
	run.Stdout = traces().frame.ReplaceAllString(run.Stdout, "")
	run.Stderr = traces().frame.ReplaceAllString(run.Stderr, "")
	return run
}

func wordingsOf(all answers) (wordings []wording) {
	isOther := func(r rune) bool { return r != ' ' && !unicode.IsLetter(r) }
	for _, a := range all {
		w := wording{text: grade.Both.Of(grade.Clipped(a.Run, mostRead)), phrases: map[string]bool{}}
		// The file's name is in most messages, and an excerpt of the test in many.
		withoutName := strings.ReplaceAll(grade.Both.Of(ownWords(a)), grade.NeutralStem+".", ".")
		add := func(phrase string) {
			if len(phrase) > 1 && phrase != "java" && !strings.Contains(a.Source, phrase) {
				w.phrases[phrase] = true
			}
		}
		for _, run := range strings.FieldsFunc(withoutName, isOther) {
			words := strings.Split(run, " ")
			for i, word := range words {
				add(word)
				if i > 0 && word != "" && words[i-1] != "" {
					add(words[i-1] + " " + word)
				}
			}
		}
		wordings = append(wordings, w)
	}
	return wordings
}
