package automata

import (
	"regexp"
	"strings"
	"sync"
)

// latexSigns holds each command of LaTeX that is known, with its sign. Those that only set type have none.
var latexSigns = sync.OnceValue(func() map[string]string {
	signs := map[string]string{}
	for sign, commands := range map[string]string{
		"|": "cup mid vert vee lor union",
		"·": "cdot circ",
		"*": "ast star",
		"ε": "epsilon varepsilon eps lambda Lambda emptystring",
		"∅": "emptyset varnothing phi varphi Phi",
		"": "left right big Big bigl bigr Bigl Bigr quad qquad displaystyle tt " +
			"text texttt textbf textit textsf textrm mathtt mathbf mathit mathsf mathrm",
	} {
		for command := range strings.FieldsSeq(commands) {
			signs[command] = sign
		}
	}
	return signs
})

var latexCommand = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\\([A-Za-z]{3,})`) })

// isLaTeX needs a clear sign, since "\{" and "\tt" also mean something to flex.
func isLaTeX(text string) bool {
	text = strings.TrimSpace(text)
	isFormula := strings.HasPrefix(text, `\(`) && strings.HasSuffix(text, `\)`) && strings.Contains(text, "^*")
	if isFormula || isBetween(text, '$') || strings.Contains(text, "^{") || strings.Contains(text, `\}^`) {
		return true
	}
	for _, match := range latexCommand().FindAllStringSubmatch(text, -1) {
		_, isKnown := latexSigns()[match[1]]
		if isKnown || match[1] == "Sigma" || match[1] == "cap" || match[1] == "overline" {
			return true
		}
	}
	return false
}

// latex takes a command, a '$' or a '~'.
func (r *respeller) latex() error {
	after, isCommand := strings.CutPrefix(r.rest(), `\`)
	if !isCommand {
		r.put(1, " ")
		return nil
	}
	name := strings.TrimSuffix(after, strings.TrimLeft(after, NameChars[:2*26]))
	if name == "" {
		r.latexSign(after[:min(len(after), 1)])
		return nil
	}
	size := len(`\`) + len(name)
	sign, isKnown := latexSigns()[name]
	switch {
	case isKnown:
		r.put(size, sign)
	case name != "Sigma":
		return r.next(size).errorf("'\\%s' is not a known operator of regular expressions", shorten(name))
	case !r.gotAlphabet(size):
		return r.next(size).errorf(noAlphabet)
	}
	return nil
}

func (r *respeller) latexSign(sign string) {
	const size = len(`\{`)
	switch {
	case sign == "{" && strings.HasPrefix(r.rest(), `\{\}`):
		r.put(2*size, "∅")
	case sign == "{":
		r.open = append(r.open, '{')
		r.put(size, "(")
	case sign == "}" && r.isInSet():
		r.closeGroup(size)
	case sign == "|":
		r.put(size, "|")
	case sign != "" && strings.Contains(latexGaps, sign):
		r.put(size, " ")
	default:
		r.keep(len(shapes().escape.FindString(r.rest())))
	}
}

// latexGaps follow the backslash of a space, or of the start or end of a formula.
const latexGaps = " ,;:!()[]"
