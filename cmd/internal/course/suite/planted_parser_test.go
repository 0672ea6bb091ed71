package suite

import (
	"fmt"
	"slices"
	"strings"
)

// parse returns the student's tree as a string, or "rejected".
func (s *student) parse(text string) (tree string) {
	defer func() {
		if r := recover(); r == (rejection{}) {
			tree = "rejected"
		} else if r != nil {
			panic(r)
		}
	}()
	s.tokens = nil
	s.scan(text)
	s.tokens = append(s.tokens, "eot", "eot")
	require(!s.at("eot") || !s.has("a program needs a class"))
	for s.lenient("public", "public class"); s.got("class"); s.lenient("public", "public class") {
		tree += "(class " + s.name()
		s.want("{", "class")
		for !s.at("}") && !s.at("eot") {
			tree += s.member()
		}
		if !s.has("the end of the file closes every brace") || !s.at("eot") {
			s.want("}", "class")
		}
		s.lenient(";", "a ; after a class")
		if tree += ")"; s.has("only the first class is read") {
			return tree
		}
	}
	require(s.at("eot") || s.has("text after the last class is ignored"))
	return tree
}

func (s *student) at(kinds ...string) bool {
	kind, _, _ := strings.Cut(s.tokens[0], ":")
	if strings.HasPrefix(s.tokens[0], "int:") {
		kind = "number"
	}
	return slices.Contains(kinds, kind)
}

func (s *student) next() string {
	token := s.tokens[0]
	require(token != "eot")
	s.tokens = s.tokens[1:]
	return token
}

func (s *student) got(kind string) bool { return s.at(kind) && s.next() != "" }

// want takes a token. Each place where it is called is a bug too: forgetting to insist.
func (s *student) want(kind, where string) {
	optional := s.has(kind + " is optional in " + where)
	require(s.got(kind) || optional)
}

// lenient takes a token that only the bug allows.
func (s *student) lenient(kind, bug string) bool { return s.has(bug) && s.got(kind) }

func (s *student) name() string {
	require(s.at("id"))
	return s.next()
}

func (s *student) member() string {
	if s.lenient(";", "a ; among members") {
		return ""
	}
	isStatic := s.lenient("static", "static before public")
	isPublic := s.got("public")
	isPrivate := (!isPublic || s.has("public and private together")) && s.got("private")
	require(isPublic || isPrivate || !s.has("visibility is required"))
	isStatic = s.got("static") || isStatic
	s.lenient("static", "static twice")
	isVoid, typ := s.got("void"), "void"
	if !isVoid {
		typ = s.typ("member")
	} else if s.lenient("[", "void arrays") {
		s.want("]", "type")
	}
	tree := fmt.Sprint(isPrivate && !s.has("private is lost"), isStatic && !s.has("static is lost"), typ, s.name())
	if !s.at("(") && (!isVoid || s.has("void fields")) {
		if s.lenient("=", "field initialisers") {
			s.expression(1)
		}
		if s.lenient(",", "several fields at once") {
			s.name()
		}
		s.want(";", "a field")
		return tree
	}
	s.want("(", "a method")
	tree += s.list("parameters", func() string {
		if s.lenient("void", "void parameters") {
			return s.name()
		}
		return s.typ("parameter") + s.name()
	})
	if s.lenient(";", "methods without a body") {
		return tree
	}
	return tree + s.block()
}

func (s *student) list(what string, item func() string) string {
	var items []string
	s.lenient(",", "a leading comma in "+what)
	for more := !s.at(")"); more; {
		items = append(items, item())
		more = s.got(",") || !s.at(")") && s.has("commas are optional in "+what)
		if more && s.at(")") && s.has("a trailing comma in "+what) {
			break
		}
		require(!more || len(items) < 2 || !s.has("at most two "+what))
	}
	s.want(")", what)
	if s.has(what + " are reversed") {
		slices.Reverse(items)
	}
	return fmt.Sprint(items)
}

func (s *student) typ(where string) string {
	require(s.at("int", "boolean", "id"))
	base := s.next()
	if base == "boolean" && !s.has("boolean[] in a "+where) || strings.HasPrefix(base, "id:") && s.has("no Name[] in a "+where) || !s.got("[") {
		return base
	}
	s.lenient("number", "a size in a type")
	s.want("]", "type")
	if s.lenient("[", "[][] in a "+where) {
		s.want("]", "type")
	}
	return base + "[]"
}

func (s *student) block() string {
	s.want("{", "a block")
	require(!s.at("}") || !s.has("a block needs a statement"))
	tree := "{"
	for !s.at("}") && !s.at("eot") {
		returns := s.at("return")
		tree += s.statement()
		require(!returns || s.at("}") || !s.has("return must be last"))
	}
	require(s.got("}") || s.has("the end of the file closes every brace"))
	return tree + "}"
}

func (s *student) condition(of string) string {
	if !s.at("(") && s.has(of+" needs no parentheses") {
		return s.expression(1)
	}
	require(s.got("("))
	tree := s.expression(1)
	s.want(")", of)
	return tree
}

func (s *student) statement() string {
	switch {
	case s.lenient(";", "the empty statement"):
		return ""
	case s.at("{"):
		return s.block()
	case s.got("while"):
		condition := s.condition("while")
		require(s.at("{") || !s.has("while needs a block"))
		return "(while " + condition + s.statement() + ")"
	case s.got("if"):
		return s.ifStatement(false)
	case s.lenient("else", "else without if"):
		return s.statement()
	case s.got("return"):
		value := ""
		if !s.at(";") || s.has("return needs a value") {
			value = s.expression(1)
		}
		s.want(";", "return")
		return "(return " + value + ")"
	case s.at("int", "boolean"), s.at("id") && (strings.HasPrefix(s.tokens[1], "id:") || s.tokens[1] == "[" && s.tokens[2] == "]"):
		return s.declaration(s.typ("local"))
	case s.lenient("void", "void locals"):
		return s.declaration("void")
	}
	isThis := s.at("this")
	require(!isThis || s.tokens[1] == "." || !s.has("this needs a dot"))
	tree := s.reference("statement")
	switch {
	case s.at("id") && (isThis && s.has("this as a type") || !isThis && s.has("a.b as a type")):
		return s.declaration(tree)
	case s.at(";") && s.has("a name as a statement"):
		return s.next()
	case s.got("("):
		tree += s.list("arguments", func() string { return s.expression(1) })
		if s.lenient("=", "assignment to a call") {
			s.expression(1)
		}
		s.want(";", "a call")
		return tree
	case s.got("["):
		tree += s.index("statement")
	}
	switch {
	case s.lenient("(", "a[i]() as a statement"):
		s.list("arguments", func() string { return s.expression(1) })
	case s.lenient("==", "== assigns") || s.got("="):
		tree += "=" + s.expression(1)
	default:
		require(s.has("a[i] as a statement"))
	}
	s.want(";", "an assignment")
	return tree
}

func (s *student) ifStatement(isInner bool) string {
	tree := "(if " + s.condition("if")
	require(!s.at("int", "boolean") || !s.has("no declaration as a body"))
	if s.got("if") {
		tree += s.ifStatement(true)
	} else {
		tree += s.statement()
	}
	require(s.at("else") || !s.has("else is required"))
	if (!isInner || !s.has("else goes to the outer if")) && s.got("else") {
		tree += " else " + s.statement()
	}
	if s.lenient("else", "else twice") {
		s.statement()
	}
	return tree + ")"
}

func (s *student) declaration(typ string) string {
	tree := typ + s.name()
	if !s.at(";") || !s.has("a local without a value") {
		s.want("=", "a declaration")
		tree += s.expression(1)
	}
	s.want(";", "a declaration")
	return tree
}

func (s *student) reference(where string) string {
	require(s.at("this", "id"))
	tree := s.next()
	for dots := 0; s.got("."); dots++ {
		require(dots < 2 || !s.has("at most two dots in a "+where))
		if s.lenient("this", "a.this in a "+where) {
			continue
		}
		if name := s.name(); s.has("a.b.c nests to the right in a "+where) && dots > 0 {
			tree += name
		} else {
			tree = "(" + tree + "." + name + ")"
		}
	}
	return tree
}

func (s *student) index(where string) string {
	tree := "[" + s.expression(1)
	s.want("]", "an index")
	if s.lenient("[", "a[i][j] in a "+where) {
		s.index(where)
	}
	if s.lenient(".", "a[i].b in a "+where) {
		s.name()
	}
	return tree + "]"
}

func (s *student) level(operator string) int {
	level := 2 * map[string]int{"||": 1, "&&": 2, "==": 3, "!=": 3, "<": 4, "<=": 4, ">": 4, ">=": 4, "+": 5, "-": 5, "*": 6, "/": 6}[operator]
	switch {
	case operator == "!" && s.has("! is binary"), operator == "=" && s.has("= is an operator"):
		return 2
	case level == 0 || s.has(operator+" is no operator"):
		return 0
	case level < 12 && s.has(operator+" is a level too tight"):
		return level + 2
	case level > 2 && s.has(operator+" is a level too loose"):
		return level - 2
	}
	return level
}

func (s *student) expression(least int) string {
	tree := s.operand()
	for s.level(s.tokens[0]) >= least {
		operator := s.next()
		tighter := s.level(operator) + 1
		if s.has(operator + " associates to the right") {
			tighter--
		}
		tree = "(" + tree + operator + s.expression(tighter) + ")"
		require(s.level(s.tokens[0]) != s.level(operator) || !s.has(operator+" does not chain"))
	}
	return tree
}

func (s *student) operand() string {
	switch {
	case s.at("-", "!"), s.at("+") && s.has("prefix +"):
		operator := s.next()
		require(!s.at("-", "!") || !s.has("no operator after a prefix "+operator))
		if s.has("prefix " + operator + " binds loosely") {
			return "(" + operator + s.expression(11) + ")"
		}
		return "(" + operator + s.operand() + ")"
	case s.at("number", "true", "false"):
		return s.next()
	case s.got("("):
		if s.lenient(")", "empty parentheses") {
			return ""
		}
		tree := s.expression(1)
		s.want(")", "parentheses")
		if s.lenient(".", "(a).b") {
			s.name()
		}
		return tree
	case s.got("new"):
		return s.creation()
	}
	tree := s.reference("value")
	if s.got("[") {
		return tree + s.index("value")
	}
	for more := s.got("("); more; more = s.lenient("(", "f()()") {
		tree += s.list("arguments", func() string { return s.expression(1) })
		if s.lenient(".", "f().g") {
			s.name()
		} else if s.lenient("[", "f()[i]") {
			s.index("value")
		}
	}
	return tree
}

func (s *student) creation() string {
	require(s.at("int", "id") || s.at("boolean") && s.has("new boolean[n]"))
	isClass := s.at("id")
	tree := "new " + s.next()
	if s.got("[") {
		require(!isClass || !s.has("no new Name[n]"))
		return tree + s.index("new")
	}
	require(isClass || s.has("new int()"))
	if !s.at("(") && s.has("new without parentheses") {
		return tree
	}
	require(s.got("("))
	if !s.at(")") && s.has("constructor arguments") {
		s.expression(1)
	}
	s.want(")", "new")
	return tree
}
