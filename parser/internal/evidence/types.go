package evidence

import (
	"strings"

	"minijava/syntax"
)

// Types are spelt as in a program, and "" is one that the evidence does not tell.
const (
	integer = "int"
	truth   = "boolean"
	text    = "String"
	object  = "Object" // of some class, or an array
)

// clash reports whether a value of one type surely cannot stand for the other.
func clash(a, b string) bool {
	sort := func(typ string) string {
		switch {
		case typ == "", typ == truth, typ == "void":
			return typ
		case strings.HasSuffix(typ, "[]"):
			return "[]"
		case typ[0] >= 'a': // int, and Java's other numbers
			return integer
		}
		return object
	}
	isReference := func(typ string) bool { return sort(typ) == object || sort(typ) == "[]" }
	if a == object || b == object {
		return a != "" && b != "" && isReference(a) != isReference(b)
	}
	return a != "" && b != "" && sort(a) != sort(b)
}

func typeOfLiteral(kind syntax.Kind) string {
	switch kind {
	case syntax.Integer:
		return integer
	case syntax.True, syntax.False:
		return truth
	case syntax.String:
		return text
	case syntax.Null:
		return object
	}
	return ""
}

func givesTruth(operator syntax.Kind) bool {
	return syntax.Or <= operator && operator <= syntax.GreaterEqual || operator == syntax.Not || operator == syntax.Instanceof
}

// TypeOfTokens returns the type of the expression that the tokens spell, or "".
func (n Names) TypeOfTokens(tokens []syntax.Token) string {
	var outer []syntax.Token // what is in no brackets, and those brackets
	depth, isSum := 0, false
	for _, token := range tokens {
		if token.Kind == syntax.RightParen || token.Kind == syntax.RightBracket {
			depth--
		}
		if depth == 0 {
			if outer = append(outer, token); givesTruth(token.Kind) {
				return truth
			}
			isSum = isSum || token.Kind.IsOperator()
		}
		if token.Kind == syntax.LeftParen || token.Kind == syntax.LeftBracket {
			depth++
		}
	}
	if isSum {
		return n.typeOfSum(outer)
	} else if len(outer) == 2 && outer[0].Kind == syntax.LeftParen {
		return n.TypeOfTokens(tokens[1 : len(tokens)-1])
	}
	return n.typeOfOperand(outer)
}

func (n Names) typeOfSum(outer []syntax.Token) string {
	sum, first := integer, 0
	for i := range len(outer) + 1 {
		if i < len(outer) && !outer[i].Kind.IsOperator() {
			continue
		}
		switch typ := n.typeOfOperand(outer[first:i]); {
		case typ == text:
			return text
		case typ != integer && i > first:
			sum = ""
		}
		first = i + 1
	}
	return sum
}

// typeOfOperand takes an operand without what its brackets hold.
func (n Names) typeOfOperand(outer []syntax.Token) string {
	last := len(outer) - 1
	name := func(i int) string { return n.source.Spelling(outer[max(0, i)].Span) }
	switch kind := kindAt(outer, last); {
	case kindAt(outer, 0) == syntax.New && last == 3:
		return name(1) + strings.TrimPrefix(name(2)+name(3), "()")
	case kind == syntax.Identifier && name(last) == "length":
		return integer
	case kind == syntax.Identifier:
		return n.TypeOf(name(last), Variable)
	case kind == syntax.RightParen:
		return n.TypeOf(name(last-2), Method)
	case kind == syntax.RightBracket:
		return strings.TrimSuffix(n.TypeOf(name(last-2), Variable), "[]")
	case kind == syntax.Null:
		return ""
	default:
		return typeOfLiteral(kind)
	}
}

// ResultOf returns the type that a method's own returns give, which is "void" if they
// give none and "" if they do not tell. The tokens start within its header.
func (n Names) ResultOf(tokens []syntax.Token) string {
	result, depth := "void", 0
	for i, token := range tokens {
		switch token.Kind {
		case syntax.LeftBrace:
			depth++
		case syntax.RightBrace:
			if depth--; depth <= 0 {
				return result
			}
		case syntax.Return:
			end := i + 1
			for end < len(tokens) && tokens[end].Kind != syntax.Semicolon && tokens[end].Kind != syntax.RightBrace {
				end++
			}
			if end > i+1 {
				if result = n.TypeOfTokens(tokens[i+1 : end]); result != "" {
					return result
				}
			}
		}
	}
	return ""
}
