package suite

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// A namer chooses the names, numbers and indentation of one file. Names do not
// repeat soon, so that a tree with two children swapped looks different.
type namer struct {
	random *rand.Rand
	indent string
	turn   int
}

var (
	classNames = strings.Fields("Account Board Buffer Cell Clock Deck Engine Graph Grid Item " +
		"Ledger Matrix Node Order Point Queue Shape Stack Ticket Tree")
	methodNames = strings.Fields("add apply build clear compute draw fill find insert " +
		"merge move push read reset run scale sort step update visit")
	variableNames = strings.Fields("amount base count depth first height index key last " +
		"left limit next offset rest right row size sum total value width")
)

func newNamer(random *rand.Rand) *namer {
	return &namer{random: random, indent: []string{"    ", "  ", "\t"}[random.IntN(3)], turn: random.IntN(1000)}
}

// plainly renders a template the same way each time.
func plainly(words []string) string {
	text, _ := render(words, newNamer(rand.New(rand.NewPCG(0, 0))))
	return text
}

// spell fills in word i.
func (n *namer) spell(words []string, i int) string {
	parts := strings.Split(words[i], glue)
	for p, part := range parts {
		switch part {
		case "id":
			n.turn += 1 + n.random.IntN(3)
			names := namesFor(words[max(0, i-1)], words[i+1:])
			parts[p] = names[n.turn%len(names)]
		case "integer":
			parts[p] = strconv.Itoa(n.random.IntN(100))
		case "real":
			parts[p] = strconv.Itoa(n.random.IntN(100)) + "." + strconv.Itoa(n.random.IntN(100))
		case "character":
			parts[p] = "'" + string('a'+n.random.Int32N(26)) + "'"
		case "string":
			parts[p] = `"` + variableNames[n.random.IntN(len(variableNames))] + `"`
		}
	}
	return strings.ReplaceAll(strings.Join(parts, ""), space, " ")
}

func namesFor(before string, after []string) []string {
	after = append(slices.Clip(after[:min(len(after), 2)]), "", "")
	switch {
	case slices.Contains([]string{"class", "new", "extends", "throws", "instanceof"}, before),
		after[0] == "id", after[0] == "[" && after[1] == "]":
		return classNames
	case after[0] == "(":
		return methodNames
	}
	return variableNames
}

// render lays out a template, valid or not, by its braces and semicolons.
// It also returns where each word starts.
func render(words []string, n *namer) (string, []int) {
	offsets := make([]int, len(words))
	var text strings.Builder
	var depth, parentheses int
	values := 0 // the open braces of an array's values, which stay on one line
	lineIsEmpty := true
	for i, word := range words {
		mayOpenValues := i > 0 && (words[i-1] == "=" || words[i-1] == "]") // "a = {", "new int[] {"
		ofValues := values > 0 || word == "{" && mayOpenValues
		if word == "}" && !ofValues {
			depth = max(0, depth-1)
		}
		if lineIsEmpty && word != end {
			text.WriteString(strings.Repeat(n.indent, depth))
		} else if i > 0 && word != end && spaceBetween(words[max(0, i-2):i], word) {
			text.WriteByte(' ')
		}
		offsets[i] = text.Len()
		spelt, isLast := strings.CutSuffix(n.spell(words, i), end)
		text.WriteString(spelt)
		if isLast {
			return text.String(), offsets
		}
		switch {
		case word == "{" && ofValues:
			values++
		case word == "}" && ofValues:
			values--
		case word == ";":
			values = 0
		case word == "{":
			depth++
			parentheses = 0
		case word == "(":
			parentheses++
		case word == ")":
			parentheses = max(0, parentheses-1)
		}
		next := ""
		if i+1 < len(words) {
			next = words[i+1]
		}
		lineIsEmpty = strings.HasSuffix(spelt, "\n")
		staysOnLine := ofValues && word != ";" && next != ""
		if !lineIsEmpty && !staysOnLine && breaksLine(word, next, parentheses > 0) {
			text.WriteByte('\n')
			lineIsEmpty = true
		}
	}
	return text.String(), offsets
}

// breaksLine says whether a line ends between two words. After the last word, next is "".
func breaksLine(word, next string, inParentheses bool) bool {
	switch {
	case next == end:
		return false
	case word == "{" || next == "}" || next == "":
		return true
	case word == "}":
		return next != "else" && next != ";"
	}
	return word == ";" && !inParentheses
}

var operandEnds = []string{
	"id", "integer", "real", "string", "character", "this", "true", "false", "null",
	"length", "println", "main", ")", "]",
}

func isOperand(word string) bool { return slices.Contains(operandEnds, word) }
func isNumber(word string) bool  { return word == "integer" || word == "real" }
func isStep(word string) bool    { return word == "++" || word == "--" }

// spaceBetween says whether word is set off from the last of the words before it.
func spaceBetween(before []string, word string) bool {
	previous := before[len(before)-1]
	switch {
	case word == "." || previous == ".":
		return isNumber(previous) || isNumber(word) // or they would make a real
	case slices.Contains([]string{";", ",", ")", "]"}, word), previous == "(" || previous == "[":
		return false
	case isStep(word) && isOperand(previous), isStep(previous) && isOperand(word) && !isOperand(before[0]):
		return false
	case word == "(":
		return !isOperand(previous)
	case word == "[":
		return previous == "="
	case previous == "!" || previous == "-":
		return word[0] == '=' || word[0] == '-' || isOperand(before[0])
	}
	return true
}
