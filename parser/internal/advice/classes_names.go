package advice

import (
	"strings"

	"minijava/parser/internal/evidence"
	"minijava/syntax"
)

// matchNameClass matches the classes that go by what the file declares.
func (m matcher) matchNameClass(class string, i int) int {
	name := m.Text(i)
	isName := m.Kind(i) == syntax.Identifier
	switch class {
	case "VAR":
		return endIf(isName && m.names.MayBe(name, evidence.Variable), i+1)
	case "ARRAY":
		return endIf(isName && endsInAny(m.names.TypeOf(name, evidence.Variable), "[]"), i+1)
	case "METHOD":
		return endIf(isName && m.names.IsOnly(name, evidence.Method), i+1)
	case "NULLARY": // a method without parameters
		return endIf(isName && m.names.IsOnly(name, evidence.Method) && m.names.Takes(name, 0), i+1)
	case "CLASS":
		return endIf(isName && m.isClass(name), i+1)
	case "PRIMITIVE":
		return endIf(m.isPrimitive(i), i+1)
	case "KNOWN": // a type that is surely one
		return endIf(m.isPrimitive(i) || isName && m.names.IsOnly(name, evidence.Class), m.matchType(i))
	case "FRESH": // a name that is not declared
		return endIf(isName && !m.names.IsDeclared(name) && !m.isPrimitive(i), i+1)
	case "TYPED": // "intsize", in a file that has the name "size"
		rest, hasType := strings.CutPrefix(name, "int")
		return endIf(hasType && m.names.IsMentioned(rest), i+1)
	case "UNTYPED": // "a, b"
		end := m.skipPairs(i+1, syntax.Comma, syntax.Identifier)
		return endIf(isName && !m.isClass(name) && !m.isPrimitive(i) && end > i+1, end)
	case "THOUSANDS":
		return m.matchThousands(i)
	}
	return m.matchLineClass(class, i)
}

func (a Adviser) isClass(name string) bool {
	roles := a.names.RolesOf(name)
	return roles == evidence.Class || roles == 0 && startsWithCapital(name)
}

func (a Adviser) isPrimitive(i int) bool { return evidence.IsPrimitive(a.Text(i)) }

// matchThousands matches "1,000,000" or "10 000".
func (m matcher) matchThousands(start int) int {
	const group = 3
	if m.Kind(start) != syntax.Integer || len(m.Text(start)) > group {
		return noMatch
	}
	end := start + 1
	for {
		next := end
		if m.Kind(end) == syntax.Comma && m.Abuts(end) && m.Abuts(end+1) {
			next++
		}
		isGroup := m.Kind(next) == syntax.Integer && len(m.Text(next)) == group && !m.StartsLine(next)
		if !isGroup || end > start+2*group {
			return endIf(end > start+1, end)
		}
		end = next + 1
	}
}
