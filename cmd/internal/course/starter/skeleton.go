package starter

import (
	"slices"
	"strings"

	"minijava/cmd/internal/course/topics"
)

// A function is the skeleton for one rule.
type function struct {
	name    string
	stage   int
	rule    []string // the lines of its comment
	hint    []string
	result  result
	isEntry bool
	accepts []string // for an entry, the statements that take its placeholder; written in Go
}

// A result is what the function for a rule returns.
type result struct {
	inGo, inJava string
	hint         string // for the stage of the tree
}

// resultOf is for the rules of a dialect.
func resultOf(rule string) result {
	switch rule {
	case "Program":
		return result{"*syntax.Program", "Program", "return a Program"}
	case "Import":
		return result{"*syntax.Import", "Import", "return an Import"}
	case "Main", "Class":
		return result{"*syntax.ClassDecl", "ClassDecl", "return a ClassDecl"}
	case "MainMethod":
		return result{"*syntax.Member", "Member", "return the node for a static method, as if it were one like any other"}
	case "Method":
		return result{"*syntax.Member", "Member", "return its node. The body holds the locals and any last return too"}
	case "Field", "Constructor":
		return result{"*syntax.Member", "Member", "return the node for this kind of member"}
	case "Modifiers":
		return result{"(isPrivate, isStatic bool)", "Modifiers", "return which of the words were there"}
	case "Variable":
		return result{"*syntax.Param", "Param", "return its type and name. Brackets after the name belong to the type"}
	case "Params":
		return result{"[]*syntax.Param", "List<Param>", "return a Param for each"}
	case "Args":
		return result{"[]syntax.Expr", "List<Expr>", "return the expressions"}
	case "Throws":
		return result{"[]syntax.Expr", "List<Expr>", "return an Ident or a SelectorExpr for each name"}
	case "Type":
		return result{"syntax.Type", "Type", "return a BaseType or a ClassType, inside an ArrayType if need be"}
	case "Local":
		return result{"syntax.Stmt", "Stmt", "return a VarDecl"}
	case "Call":
		return result{"syntax.Stmt", "Stmt", "return a CallStmt"}
	case "Literal":
		return result{"syntax.Expr", "Expr", "return a Literal"}
	case "Name", "Package", "Ref":
		return result{"syntax.Expr", "Expr", "start with the first name, and wrap it in a SelectorExpr for each dot"}
	case "Postfix", "Target":
		return result{"syntax.Expr", "Expr", "start with an Ident or the like, and wrap it in a new node for each suffix"}
	case "Statement", "Simple":
		return result{"syntax.Stmt", "Stmt", "return the node for each choice"}
	case "Binop", "Unop", "Assignop":
		return result{"syntax.Kind", "TokenKind", "return the operator's kind"}
	case "Expr":
		return result{"syntax.Expr", "Expr", "group the operands by the handout's precedence, in BinaryExprs"}
	}
	return result{"syntax.Expr", "Expr", "return the node for each choice"}
}

// functions returns a skeleton for each rule, in the order of the stages, unless the parser is written by hand.
func (m *maker) functions(takenNames string) (functions []function) {
	if m.isByHand {
		return nil
	}
	space := newNameSpace(m.functionName, takenNames)
	for _, stage := range m.stages {
		for _, rule := range stage.Rules {
			f := function{name: space.reserve(wordsOf(rule.Name), "rule"), stage: stage.Number}
			for line := range strings.Lines(rule.String()) {
				f.rule = append(f.rule, wrap(strings.TrimSuffix(line, "\n"), "        ")...)
			}
			f.rule = aligned(f.rule)
			hint := "parse this rule. " + m.hints.start(rule.Name)
			isOfRule := func(e topics.Entry) bool { return e.Rule == rule.Name }
			if at := slices.IndexFunc(stage.Entries, isOfRule); at >= 0 {
				f.isEntry = true
				f.accepts = m.acceptAll(stage.Entries[at].Placeholder)
				hint += " Replace the code below, which is for the tests of earlier stages."
			}
			f.hint = append(wrap(toDo(stage.Number, hint), ""), m.hints.of(rule.Name)...)
			f.result = result{"*syntax.Rule", "Rule", "return a node for this rule"}
			if m.holds["tree"] {
				f.result = resultOf(rule.Name)
			}
			f.hint = append(f.hint, toDo(len(m.stages), f.result.hint+"."))
			functions = append(functions, f)
		}
	}
	return functions
}

// aligned takes out the blanks that line up the = of one rule with those of others.
func aligned(rule []string) []string {
	name, _, _ := strings.Cut(rule[0], "=")
	padding := len(name) - len(strings.TrimRight(name, " ")) - 1
	for i, line := range rule {
		rule[i] = strings.Replace(line, strings.Repeat(" ", max(padding, 0)+1), " ", 1)
	}
	return rule
}

func (m *maker) acceptAll(words []string) (statements []string) {
	for _, word := range words {
		kind := word
		for _, class := range m.lexicon.Classes {
			if class.Name == word {
				kind = class.Kind
			}
		}
		if slices.Contains(m.code.Grammar().Vocabulary().Unreserved, word) {
			statements = append(statements, m.translate("p.wantName(")+m.quote(word)+")")
		} else {
			statements = append(statements, m.translate("p.want(syntax.")+m.kinds[kind]+")")
		}
	}
	return statements
}
