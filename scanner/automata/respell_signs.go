package automata

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Signs that people take for ε and ∅, since they look alike or are easier to type.
const likeEmptySigns, likeNoneSigns = "∈∊єЄɛƐℇ", "φϕΦø"

// gotOtherSign takes one character that stands for another.
func (r *respeller) gotOtherSign(next rune) bool {
	size := utf8.RuneLen(next)
	switch {
	case strings.ContainsRune(likeEmptySigns, next):
		r.putGuess(size, "ε")
	case strings.ContainsRune(likeNoneSigns, next):
		r.putGuess(size, "∅")
	case strings.ContainsRune("⋃∨｜", next):
		r.put(size, "|")
	case next == 'U' && r.hasUnionU && r.isBetweenOperands(r.at):
		r.putGuess(size, "|")
	case next == 'Σ' || next == '∑':
		return r.gotAlphabet(size)
	default:
		return false
	}
	return true
}

func (r *respeller) gotAlphabet(size int) bool {
	_, isDefined := r.defined[alphabetSign]
	switch {
	case isDefined:
		r.putName(size, alphabetSign)
	case len(r.Alphabet) > 1 || r.Alphabet.size() > 1:
		r.put(size, r.Alphabet.String())
	case len(r.Alphabet) == 1:
		r.put(size, fmt.Sprintf(`\u{%x}`, r.Alphabet[0].low))
	default:
		return false
	}
	return true
}

func (r *respeller) isBetweenOperands(at int) bool {
	return endsOperand(lastBefore(r.text[:at])) && startsOperand(firstAfter(r.text[at+1:]))
}

func (r *respeller) standsApart(at int) bool {
	return strings.HasSuffix(r.text[:at], " ") && strings.HasPrefix(r.text[at+1:], " ")
}

// takesUForUnion is true for "(a U b)*" and "(0U1)*", but not for "L U R" or "mixedUp".
func (r *respeller) takesUForUnion() bool {
	const smallAlphabet = 4
	letters := map[rune]bool{}
	var isBetween, isApart bool
	for _, at := range r.symbols {
		switch symbol, _ := utf8.DecodeRuneInString(r.text[at:]); {
		case symbol == 'U' && r.isBetweenOperands(at):
			isBetween = true
			isApart = isApart || r.standsApart(at)
		case 'A' <= symbol && symbol <= 'Z':
			return false
		case 'a' <= symbol && symbol <= 'z':
			letters[symbol] = true
		}
	}
	return isApart || isBetween && len(letters) <= smallAlphabet && !strings.Contains(r.text, "|")
}

// speltSigns are in an order in which none starts a later one.
var speltSigns = []struct{ word, sign string }{
	{"epsilon", "ε"}, {"lambda", "ε"}, {"eps", "ε"}, {"emptyset", "∅"}, {"phi", "∅"},
}

// gotSpeltSign takes "epsilon" anywhere, but "eps" only as a word of its own, and not in "steps".
func (r *respeller) gotSpeltSign() bool {
	for _, spelt := range speltSigns {
		size := len(spelt.word)
		isNext := len(r.rest()) >= size && strings.EqualFold(r.rest()[:size], spelt.word)
		if isNext && (size > len("eps") || r.isWholeWord(size, unicode.IsLetter)) {
			r.putGuess(size, spelt.sign)
			return true
		}
	}
	return false
}

func (r *respeller) isWholeWord(size int, isPart func(rune) bool) bool {
	before, _ := utf8.DecodeLastRuneInString(r.text[:r.at])
	after, _ := utf8.DecodeRuneInString(r.rest()[size:])
	return !isPart(before) && !isPart(after)
}

// gotName takes the longest name of a definition. Names such as "R" and "r1" may touch their neighbours.
func (r *respeller) gotName() bool {
	const longestName = 64
	if len(r.defined) < 2 {
		return false
	}
	isPart := func(c rune) bool { return unicode.IsLetter(c) || c == '_' }
	isNotLower := func(c rune) bool { return !unicode.IsLower(c) }
	for size := min(longestName, len(r.rest())); size > 0; size-- {
		name := r.rest()[:size]
		_, isDefined := r.defined[name]
		if isDefined && (r.isWholeWord(size, isPart) || strings.ContainsFunc(name, isNotLower)) {
			r.putName(size, name)
			return true
		}
	}
	return false
}

func (r *respeller) putName(size int, name string) {
	r.uses = append(r.uses, word{name, r.written.offset + r.at})
	r.put(size, "{"+name+"}")
}

// gotPower takes "^*", "^{+}", "^3" or "³".
func (r *respeller) gotPower() bool {
	const raisedDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	next, _ := utf8.DecodeRuneInString(r.rest())
	if next != '^' && !strings.ContainsRune(raisedDigits, next) || !r.followsOperand() {
		return false
	}
	if raised := strings.TrimSuffix(r.rest(), strings.TrimLeft(r.rest(), raisedDigits)); raised != "" {
		lower := func(digit rune) rune {
			return '0' + rune(utf8.RuneCountInString(raisedDigits[:strings.IndexRune(raisedDigits, digit)]))
		}
		r.put(len(raised), "{"+strings.Map(lower, raised)+"}")
		return true
	}
	match := shapes().power.FindStringSubmatch(r.rest())
	if match == nil {
		return false
	}
	switch exponent := match[1] + match[2]; {
	case exponent == "+":
		r.put(len(match[0]), plusSigns) // In a textbook's notation, a plain '+' could be a choice.
	case exponent[0] < '0' || exponent[0] > '9':
		r.put(len(match[0]), "*")
	case r.isLaTeX && match[1] != "": // There, "0^21" is "001".
		r.put(len(match[0])-len(exponent)+1, "{"+exponent[:1]+"}")
	case r.isLaTeX:
		r.put(len(match[0]), "{"+exponent+"}")
	default:
		r.putGuess(len(match[0]), "{"+exponent+"}")
	}
	return true
}

// gotEllipsis takes the end of "a | b | ... | z".
func (r *respeller) gotEllipsis() bool {
	if strings.IndexByte("|,+", r.text[r.at]) < 0 {
		return false
	}
	match := shapes().ellipsis.FindStringSubmatch(r.rest())
	if match == nil {
		return false
	}
	low := lastBefore(r.text[:r.at])
	high := rune(match[1][0])
	if !isRange(low, high) {
		return false
	}
	r.put(len(match[0]), fmt.Sprintf("|[%c-%c]", low+1, high))
	return true
}

func isRange(low, high rune) bool {
	isWithin := func(first, last rune) bool { return first <= low && low < high && high <= last }
	return isWithin('0', '9') || isWithin('a', 'z') || isWithin('A', 'Z')
}

// brace tells a count, a {name} and a set such as {a, b} apart.
func (r *respeller) brace() {
	end := strings.IndexAny(r.rest()[1:], "{}") + 1
	inside := r.rest()[1:max(1, end)]
	isClosed := end > 0 && r.rest()[end] == '}'
	_, isDefined := r.defined[inside]
	switch {
	case isClosed && inside == "":
		r.put(len("{}"), "∅")
	case isClosed && isDefined:
		r.putName(end+1, inside)
	case r.isLaTeX: // There, braces only group.
		r.open = append(r.open, '{')
		r.put(1, "(")
	case shapes().count.MatchString(r.rest()) && r.followsOperand() && !r.atStarredBits():
		r.symbols = append(r.symbols, r.at)
		r.keep(end + 1)
	case strings.Contains(inside, ",") || utf8.RuneCountInString(inside) == 1:
		r.open = append(r.open, '{')
		r.putBraceOfSet(inside)
	default:
		r.keep(1)
	}
}

// putBraceOfSet takes it for a guess if the set could be a slip for a count, as in "a{2, 3}".
func (r *respeller) putBraceOfSet(inside string) {
	if strings.Trim(inside, "0123456789, ") == "" && r.followsOperand() {
		r.putGuess(1, "(")
	} else {
		r.put(1, "(")
	}
}

// atStarredBits tells "1{0,1}*" from a count, which nobody would repeat.
func (r *respeller) atStarredBits() bool {
	after, isBits := strings.CutPrefix(r.rest(), "{0,1}")
	return isBits && strings.ContainsRune("*^"+starSigns+plusSigns, firstAfter(after))
}
