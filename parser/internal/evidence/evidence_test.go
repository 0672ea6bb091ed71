package evidence_test

import (
	"testing"

	"minijava/parser"
	"minijava/parser/internal/evidence"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/feature"
)

var everything = syntax.MiniJava.With(feature.All)

// around is what the code of each test stands in.
const around = `class Shop {
	int count; boolean open; int[] prices; Shop next; String name;
	int total(int from, boolean taxed) { return count; }
	void test() { `

// read returns the names of a whole file with code in it, and the tokens of that code.
func read(code string) (names evidence.Names, ofCode []syntax.Token) {
	source := syntax.NewSource("", around+code+" } }")
	var all []syntax.Token
	s := scanner.New(source, nil, scanner.Options{Dialect: everything})
	for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
		all = append(all, token)
		if len(around) <= int(token.Start) && int(token.End) <= len(around+code) {
			ofCode = append(ofCode, token)
		}
	}
	return evidence.Read(source, all), ofCode
}

func treeOf(t *testing.T, code string) *syntax.Program {
	t.Helper()
	result := parser.Parse("", around+code+" } }", parser.Options{Dialect: everything, SkipRecovery: true})
	if result.Program == nil {
		t.Fatalf("%s does not parse", code)
	}
	return result.Program
}

func TestRoles(t *testing.T) {
	names, _ := read("int total = 0, other = f(1, z); x = new Cart(); use(y);\nShop\nlost;")
	for name, want := range map[string]evidence.Role{
		"count": evidence.Variable,
		"from":  evidence.Variable,
		"total": evidence.Variable | evidence.Method,
		"Shop":  evidence.Class,
		"Cart":  evidence.Class,
		"other": evidence.Variable,
		"z":     0,
		"use":   0,
		"x":     0,
		"lost":  0, // Its type is on another line.
	} {
		if got := names.RolesOf(name); got != want {
			t.Errorf("%s has the roles %03b, want %03b", name, got, want)
		}
	}
}

func TestASuspectDeclarationProvesNothing(t *testing.T) {
	names, tokens := read("int fresh = 0;")
	if !names.IsDeclared("fresh") || names.Besides(tokens[1].Span).IsDeclared("fresh") {
		t.Error("'fresh' should be declared, but not besides its own declaration")
	}
}

func TestTypesOfExpressions(t *testing.T) {
	for expression, want := range map[string]string{
		"count + 1":          "int",
		"count < 1":          "boolean",
		"(open)":             "boolean",
		`name + count`:       "String",
		"prices[count < 1]":  "int",
		"prices.length":      "int",
		"next.total(1, a)":   "int",
		"new Shop()":         "Shop",
		"new int[count + 1]": "int[]",
		"unknown + 1":        "",
		"null":               "",
	} {
		names, tokens := read(expression)
		if got := names.TypeOfTokens(tokens); got != want {
			t.Errorf("%s has the type %q, want %q", expression, got, want)
		}
	}
}

func TestResultsOfMethods(t *testing.T) {
	for body, want := range map[string]string{
		"{ count = 1; }":                            "void",
		"{ if (open) return; }":                     "void",
		"{ return open; }":                          "boolean",
		"{ if (open) { return a; } return count; }": "int",
		"{ return unknown; }":                       "",
	} {
		names, tokens := read(body)
		if got := names.ResultOf(tokens); got != want {
			t.Errorf("%s gives %q, want %q", body, got, want)
		}
	}
}

func TestOddities(t *testing.T) {
	for code, want := range map[string]int{
		"count = total(1, open) + prices[0];": 0,
		"unknown = other.f(1)[2];":            0,
		"count = open;":                       1,
		"count(1);":                           1,
		"total(1);":                           1,
		"total(open, 1);":                     2,
		"count[0] = 1;":                       1,
		"count.f();":                          1,
		"if (count) { }":                      1,
		"count local = 1;":                    1,
		"count = total;":                      1,
	} {
		names, _ := read(code)
		if got := names.Oddities(treeOf(t, code), syntax.SpanOf(len(around), len(around+code))); got != want {
			t.Errorf("%s has %d oddities, want %d", code, got, want)
		}
	}
}

func TestSameMeaning(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"a = (b + c);", "a = b+c;", true},
		{"a = (b + c) * d;", "a = b + c * d;", false},
		{"a = b;", "a += b;", false},
		{"a++;", "a--;", false},
		{"a = b = c;", "a = b *= c;", false},
		{"break;", "continue;", false},
		{"a = 1;", "a = 2;", false},
	} {
		if got := evidence.SameMeaning(treeOf(t, c.a), treeOf(t, c.b)); got != c.want {
			t.Errorf("%s and %s: got %t", c.a, c.b, got)
		}
	}
}
