package evidence

import (
	"slices"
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

// IsPrimitive reports whether word is one of Java's primitive types.
func IsPrimitive(word string) bool {
	switch word {
	case "boolean", "byte", "char", "double", "float", "int", "long", "short":
		return true
	}
	return false
}

// clash reports whether a value of one type surely cannot stand for the other.
func clash(a, b string) bool {
	switch {
	case a == "" || b == "":
		return false
	case a == object || b == object:
		return isReference(a) != isReference(b)
	}
	return familyOf(a) != familyOf(b)
}

// familyOf takes all numbers for one type, all classes for another, and all arrays for a third.
func familyOf(typ string) string {
	switch {
	case typ == truth, typ == "void":
		return typ
	case strings.HasSuffix(typ, "[]"):
		return "[]"
	case typ[0] >= 'a': // int, and Java's other numbers
		return integer
	}
	return object
}

func isReference(typ string) bool { return familyOf(typ) == object || familyOf(typ) == "[]" }

func typeOfLiteral(kind syntax.Kind) string {
	switch kind {
	case syntax.Integer:
		return integer
	case syntax.True, syntax.False:
		return truth
	case syntax.String:
		return text
	case syntax.Character:
		return "char"
	case syntax.Null:
		return object
	}
	return ""
}

func givesTruth(operator syntax.Kind) bool {
	switch operator {
	case syntax.Or, syntax.And, syntax.Not, syntax.Instanceof:
		return true
	}
	return operator.IsComparison()
}

// TypeOfTokens returns the type of the expression that the tokens spell, or "".
func (n Names) TypeOfTokens(tokens []syntax.Token) string {
	outer := outermost(tokens)
	switch {
	case holds(outer, givesTruth):
		return truth
	case holds(outer, syntax.Kind.IsOperator):
		return n.typeOfSum(outer)
	case len(outer) == 2 && outer[0].Kind == syntax.LeftParen:
		return n.TypeOfTokens(tokens[1 : len(tokens)-1])
	}
	return n.typeOfOperand(outer)
}

// outermost drops what is within brackets: "a[i] + f(x)" gives "a[] + f()".
func outermost(tokens []syntax.Token) (outer []syntax.Token) {
	depth := 0
	for _, token := range tokens {
		if token.Kind == syntax.RightParen || token.Kind == syntax.RightBracket {
			depth--
		}
		if depth == 0 {
			outer = append(outer, token)
		}
		if token.Kind == syntax.LeftParen || token.Kind == syntax.LeftBracket {
			depth++
		}
	}
	return outer
}

func holds(tokens []syntax.Token, test func(syntax.Kind) bool) bool {
	return slices.ContainsFunc(tokens, func(token syntax.Token) bool { return test(token.Kind) })
}

func (n Names) typeOfSum(outer []syntax.Token) string {
	sum := integer
	first := 0 // of the current operand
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
	case kindAt(outer, 0) == syntax.New && last == 3: // "new A()" or "new int[]"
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
	result := "void"
	depth := 0
	for i, token := range tokens {
		switch token.Kind {
		case syntax.LeftBrace:
			depth++
		case syntax.RightBrace:
			depth--
			if depth <= 0 {
				return result
			}
		case syntax.Return:
			value := restOfStatement(tokens[i+1:])
			if len(value) == 0 {
				continue
			}
			result = n.TypeOfTokens(value)
			if result != "" {
				return result
			}
		}
	}
	return ""
}

func restOfStatement(tokens []syntax.Token) []syntax.Token {
	for i, token := range tokens {
		if token.Kind == syntax.Semicolon || token.Kind == syntax.RightBrace {
			return tokens[:i]
		}
	}
	return tokens
}
