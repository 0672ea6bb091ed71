package grade

import (
	"cmp"
	"regexp"
	"strings"
	"unicode"
)

// flagByWords returns the --reject or --accept that would best tell the valid tests from
// the invalid ones by what was printed, or "" if none would do well.
func flagByWords(valid, invalid answers) string {
	const goodEnough = 0.7 // as a share of the full score
	if len(valid) == 0 || len(invalid) == 0 {
		return ""
	}
	inValid := valid.phrases()
	inInvalid := invalid.phrases()
	var best struct {
		flag, phrase string
		score        float64
	}
	try := func(flag string, own, others answers, counts map[string]int) {
		for phrase, count := range counts {
			if float64(count) < goodEnough*float64(len(own)) {
				continue
			}
			// A pattern also matches within a word, as "valid" does in "invalid".
			wrong := others.count(func(a answer) bool { return strings.Contains(a.start, phrase) })
			score := float64(count)/float64(len(own)) - float64(wrong)/float64(len(others))
			order := cmp.Or(cmp.Compare(score, best.score), len(phrase)-len(best.phrase), cmp.Compare(best.phrase, phrase))
			if score >= goodEnough && order > 0 {
				best.flag = flag
				best.phrase = phrase
				best.score = score
			}
		}
	}
	try("--reject", invalid, valid, inInvalid)
	try("--accept", valid, invalid, inValid)
	if best.flag == "" {
		return ""
	}
	return best.flag + "='" + regexp.QuoteMeta(best.phrase) + "'"
}

// phrases counts in how many answers each word is, and each two words with one blank between them.
func (all answers) phrases() map[string]int {
	counts := map[string]int{}
	isOther := func(r rune) bool { return r != ' ' && !unicode.IsLetter(r) }
	for _, a := range all {
		own := map[string]bool{}
		text := strings.ReplaceAll(a.start, neutralStem+".", ".") // The file's name is in most messages.
		for _, run := range strings.FieldsFunc(text, isOther) {
			words := strings.Split(run, " ")
			for i, word := range words {
				own[word] = true
				if i > 0 && word != "" && words[i-1] != "" {
					own[words[i-1]+" "+word] = true
				}
			}
		}
		for phrase := range own {
			if len(phrase) > 1 && phrase != "java" {
				counts[phrase]++
			}
		}
	}
	return counts
}
