package advice

import (
	"cmp"
	"regexp"
	"strings"
	"sync"

	"minijava/parser/internal/layout"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// The rewrites that take more than a template.

// joinedName makes one name of the words in the first region. It is safe if the file has that name elsewhere.
func joinedName(m match) (string, reporter.Applicability) {
	var plain, camel string
	from, to := m.region(1)
	for i := from; i < to; i++ {
		word := m.Text(i)
		if !isWord(m.Kind(i)) || word == "" {
			continue
		}
		plain += word
		if camel != "" {
			word = capitalised(word)
		}
		camel += word
	}
	isCreatedNext := m.Kind(to+2) == syntax.New && m.Text(to+3) == plain // "Sh,op s = new Shop()"
	if m.names.IsMentioned(plain) || isCreatedNext {
		return plain, reporter.Safe
	}
	return camel, safeIf(m.names.IsMentioned(camel))
}

func capitalised(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// withoutFullStop ends a statement whose last number the scanner took for a real, as in "1.".
func withoutFullStop(m match) (string, reporter.Applicability) {
	if number, ok := strings.CutSuffix(m.captured(1), "."); ok {
		return number + ";", reporter.Safe
	}
	return "", reporter.Guess
}

// rejoinedName is joinedName only where the evidence is sure.
func rejoinedName(m match) (string, reporter.Applicability) {
	if name, sureness := joinedName(m); sureness == reporter.Safe {
		return name, sureness
	}
	return "", reporter.Guess
}

func withoutBlanks(m match) (string, reporter.Applicability) {
	return m.Text(m.edges[0]) + m.Text(m.edges[0]+1), reporter.Safe
}

func fromHTML(m match) (string, reporter.Applicability) {
	return strings.NewReplacer("&lt;", "<", "&gt;", ">", "&amp;", "&").Replace(m.captured(1)), reporter.Guess
}

func digitsAlone(m match) (string, reporter.Applicability) {
	text := m.captured(1)
	isOneNumber := strings.Contains(text, ",") || strings.Contains(text, " 0") // "10 200" may be two.
	return strings.NewReplacer(",", "", " ", "", "\t", "").Replace(text), safeIf(isOneNumber)
}

var escaper = sync.OnceValue(func() *strings.Replacer { return strings.NewReplacer(`\`, `\\`, `"`, `\"`) })

// inQuotes makes a string of the first region.
func inQuotes(m match) (string, reporter.Applicability) {
	text := escaper().Replace(m.captured(1))
	if m.Kind(m.edges[1]) == syntax.Plus {
		return `"` + text + ` "`, reporter.Guess
	}
	return `"` + text + `"`, safeIf(m.Text(m.start) == "println" || m.Text(m.start) == "equals")
}

// innerQuotesEscaped makes one string of two with words between.
func innerQuotesEscaped(m match) (string, reporter.Applicability) {
	from, to := m.region(1)
	first := m.Token(from)
	text := m.Source.Text()
	words := escaper().Replace(text[first.End:m.Token(to-1).Start])
	return text[first.Start:first.End-1] + `\"` + words + `\` + m.Text(to-1), reporter.Safe
}

var hole = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\$?\{([\w.]+)\}`) })

// concatenation writes the inside of a string with holes, such as "n is {n}", as a sum.
func concatenation(inside string) (string, reporter.Applicability) {
	sum := `"` + hole().ReplaceAllString(inside, `" + $1 + "`) + `"`
	return strings.TrimSuffix(sum, ` + ""`), safeIf(!strings.ContainsAny(sum, "{}"))
}

func interpolated(m match) (string, reporter.Applicability) {
	literal := m.Text(m.edges[1] - 1)
	if len(literal) < len(`""`) {
		return "", reporter.Guess
	}
	return concatenation(literal[1 : len(literal)-1])
}

// printed writes "cout << a << b << endl" as a call.
func printed(m match) (string, reporter.Applicability) {
	parts := strings.Split(m.captured(1), "<<")[1:]
	endsLine := strings.HasSuffix(parts[len(parts)-1], "endl")
	if endsLine {
		parts = parts[:len(parts)-1]
	}
	for i := range parts {
		parts[i] = strings.TrimSpace(parts[i])
		if len(parts) > 1 && !strings.HasPrefix(parts[i], `"`) {
			parts[i] = enclosed(parts[i])
		}
	}
	sum := strings.Join(parts, " + ")
	isOneLine := endsLine && !strings.Contains(sum, "endl")
	joins := len(parts) == 1 || strings.HasPrefix(sum, `"`) // Or else "1 << 2" would be added up.
	isSame := isOneLine && joins && strings.Count(m.captured(1), `"`)%2 == 0
	return "System.out.println(" + cmp.Or(sum, `""`) + ")", safeIf(isSame)
}

// javaType returns MiniJava's spelling of another language's type.
func javaType(written string) string {
	switch written {
	case "Int", "number", "integer", "i32":
		return "int"
	case "Boolean", "bool", "Bool":
		return "boolean"
	case "string", "str":
		return "String"
	case "Unit", "None":
		return "void"
	case "IntArray":
		return "int[]"
	}
	return written
}

// typeFirst writes "name: Type" as a declaration. The type ends the region.
func typeFirst(m match) (string, reporter.Applicability) {
	colon := m.edges[0]
	for m.Text(colon) != ":" {
		colon++
	}
	typ := m.Source.Spelling(m.Span(colon+1, m.edges[1]))
	return javaType(typ) + " " + m.Text(colon-1), safeIf(typ != "number")
}

// javaHeader writes the header of a method in Kotlin, Python, Go, JavaScript or TypeScript.
func javaHeader(m match) (string, reporter.Applicability) {
	open, end := m.region(1)
	for m.Kind(open) != syntax.LeftParen {
		open++
	}
	shut := m.matchGroup(open, syntax.LeftParen) - 1
	isGo := m.Text(m.edges[0]) == "func"
	parameters, sureness := javaParameters(m.Source.Spelling(m.Span(open+1, shut)), isGo)
	result := javaType(strings.TrimLeft(m.Source.Spelling(m.Span(shut+1, end)), ":-> "))
	if result == "" {
		var fromReturns reporter.Applicability
		result, fromReturns = resultType(m.Tape, open)
		if fromReturns != reporter.Safe {
			sureness = fromReturns
		}
	}
	if strings.Contains(m.captured(1), "number") && sureness == reporter.Safe { // It may have a fraction.
		sureness = reporter.Guess
	}
	hasModifiers := m.start < m.edges[0]
	if !hasModifiers && !m.Dialect.Has(feature.Modifiers) {
		result = "public " + result
	}
	return result + " " + m.Text(open-1) + "(" + parameters + ")", sureness
}

func javaParameters(list string, isGo bool) (string, reporter.Applicability) {
	var parameters []string
	sureness := reporter.Safe
	for written := range strings.SplitSeq(list, ",") {
		switch words := strings.Fields(strings.Replace(written, ":", " ", 1)); {
		case len(words) == 0 || words[0] == "self":
		case len(words) == 1: // "n"
			parameters = append(parameters, "int "+words[0])
			sureness = reporter.Placeholder
		case len(words) == 2 && (isGo || strings.Contains(written, ":")): // "n int", "n: Int"
			parameters = append(parameters, javaType(words[1])+" "+words[0])
		default:
			parameters = append(parameters, strings.Join(words, " "))
		}
	}
	return strings.Join(parameters, ", "), sureness
}

// sharedType repeats the type of the parameter before.
func sharedType(m match) (string, reporter.Applicability) {
	name := m.edges[0]
	for first := name - 1; first > max(0, name-tape.LongestItem) && m.Kind(first) != syntax.LeftParen; first-- {
		end := m.matchType(first)
		startsParameter := m.Is(first-1, syntax.Comma, syntax.LeftParen) && !m.IsMadeUp(first)
		if !startsParameter || end == noMatch || m.Kind(end) != syntax.Identifier {
			continue
		}
		// A long name may be a type and a name that have run together.
		isShort := len(m.Text(name)) <= len(m.Text(end))+2
		return m.Source.Spelling(m.Span(first, end)) + " ", safeIf(m.isPrimitive(first) && end == first+1 && isShort)
	}
	return "", reporter.Guess
}

// eachTyped makes parameters of a list of names.
func eachTyped(m match) (string, reporter.Applicability) {
	var parameters []string
	from, to := m.region(1)
	for name := from; name < to; name += 2 {
		parameters = append(parameters, "int "+m.Text(name))
	}
	return strings.Join(parameters, ", "), reporter.Placeholder
}

// leftOperand repeats what the comparison before starts with, as in "n > 0 && < 9".
func leftOperand(m match) (string, reporter.Applicability) {
	first := m.start - 3
	if m.Kind(first) != syntax.Identifier || m.matchClass("COMPARISON", first+1) == noMatch {
		return "0 ", reporter.Placeholder
	}
	return m.Text(first) + " ", safeIf(m.Kind(first-1) == syntax.LeftParen)
}

// createdObject writes "Shop s();" with its "new".
func createdObject(m match) (string, reporter.Applicability) {
	return " = new " + m.Text(m.start) + "(¦)", safeIf(!m.names.IsDeclared(m.Text(m.start + 1)))
}

// createdArray writes "int[10] w;" or "int w[10];" with its "new". The region follows the element type.
func createdArray(m match) (string, reporter.Applicability) {
	if !m.Dialect.Has(feature.InitialisedLocals) {
		return "", reporter.Guess
	}
	from, to := m.region(1)
	name := m.Text(to - 1)
	size := m.Span(from, to-1)
	if m.Kind(from) == syntax.Identifier {
		name = m.Text(from)
		size = m.Span(from+1, to)
	}
	return "[] " + name + " = new " + m.Text(from-1) + m.Source.Spelling(size), reporter.Safe
}

// inAClass puts a class around members that have none.
func inAClass(m match) (string, reporter.Applicability) {
	lineEnd := layout.LineEndNear(m.Source.Text(), m.EndBefore(m.edges[1]))
	return "class Name {" + lineEnd + m.captured(1) + lineEnd + "}", reporter.Placeholder
}
