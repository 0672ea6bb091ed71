package tests

import (
	"regexp"
	"strings"
	"testing"
)

// A studentBug is a typical mistake, planted in a kit's solution.
type studentBug struct {
	dialect, name  string
	file, old, new string
	leads          string // a regular expression for what in the first failure leads to the bug
}

const (
	javaScanner = "src/miniJava/Scanner.java"
	javaParser  = "src/miniJava/Parser.java"
)

var studentBugs = map[string][]studentBug{"java": {
	{"appel", "skipBlanks takes one blank", javaScanner, "while (isBlank(", "if (isBlank(", `Stage 1.*skipBlanks has stopped at a blank`},
	{"appel", "a symbol without nextChar", javaScanner, "nextChar();\n        return token(TokenKind.find(TokenKind.SYMBOLS", "return token(TokenKind.find(TokenKind.SYMBOLS", `nextChar\(\) missing\?\s+in scanSymbol`},
	{"appel", "the wrong list of kinds", javaScanner, "find(TokenKind.OPERATORS, longest)", "find(TokenKind.SYMBOLS, longest)", `"&&" has null for its kind.*in scanOperator`},
	{"appel", "a keyword's prefix", javaScanner, "while (isLetter(currentChar) || isDigit(currentChar) || currentChar == '_')", "while (TokenKind.find(TokenKind.KEYWORDS, spelling()) == null && (isLetter(currentChar) || isDigit(currentChar) || currentChar == '_'))", `starts with a keyword.*"classs".*actual: +the token "class"`},
	{"appel", "no _ in names", javaScanner, " || currentChar == '_')", ")", `expected: the token "A0_".*actual: +the token "A0"`},
	{"appel", "/*/ is a whole comment", javaScanner, "skip(opener);", "nextChar();", `Stage 3.*input: +"/\*/ a \*/;".*actual: +the token "a"`},
	{"appel", "the closer stays", javaScanner, "        skip(closer);\n", "", `Stage 3.*actual: +the token "\*"`},
	{"appel", "a line comment needs a line end", javaScanner, "while (!atLineEnd())", "while (currentChar != '\\n')", `an endless loop.*in skipLineComment`},
	{"appel", "an illegal character stays", javaScanner, "character\");\n        nextChar();", "character\");", `Stage 4.*has not moved. Is nextChar\(\) missing`},
	{"appel", "a string takes its line", javaScanner, `currentChar != '"' && !atLineEnd()`, "!atLineEnd()", `a string ends at its closing quote.*expected: 1:1: error, 1:5: error\nactual: +1:1: error\n`},
	{"appel", "System.exit", javaParser, `throw syntaxError("an expression");`, "System.exit(4);", `calls System.exit.*in parseLiteral`},
	{"appel", "any name for main", javaParser, `acceptName("main")`, "accept(IDENTIFIER)", `about: +another name for main`},
	{"appel", "any name for String", javaParser, `acceptName("String")`, "accept(IDENTIFIER)", `about: +another name for String`},
	{"appel", "any name for println", javaParser, `acceptName("println")`, "accept(IDENTIFIER)", `about: +another name for println`},
	{"appel", "fields after methods", javaParser, "while (at(PUBLIC)) {\n            members.add(parseMethod());", "while (!at(RIGHT_BRACE)) {\n            members.add(at(PUBLIC) ? parseMethod() : parseField());", `expected: it is rejected, as at .*field`},
	{"appel", "locals between statements", javaParser, "body.add(parseStatement());", "body.add(at(INT) ? parseLocal() : parseStatement());", `expected: it is rejected, as at .*(local|declar)`},
	{"appel", "boolean[]", javaParser, "if (acceptIf(BOOLEAN)) {", "if (acceptIf(BOOLEAN)) {\n if (acceptIf(LEFT_BRACKET)) { accept(RIGHT_BRACKET); }", `boolean ?\[ ?\].*it is accepted`},
	{"appel", "an else can be left out", javaParser, "accept(ELSE);\n            Stmt otherwise = parseStatement();", "Stmt otherwise = acceptIf(ELSE) ? parseStatement() : null;", `if \( id \) \{ \}\n.*needs an 'else'`},
	{"appel", "one class at most", javaParser, "while (at(CLASS))", "if (at(CLASS))", `\{ Class \} 2 times.*found 'class'`},
	{"appel", "no semicolon after a field", javaParser, "accept(SEMICOLON);\n        return new FieldDecl", "return new FieldDecl", `found ';'\s+in parseClass.*taken in parseField`},
	{"comp520", "no semicolon after a local", javaParser, "accept(SEMICOLON);\n        return new VarDecl", "return new VarDecl", `found ';'.*taken in parse\w+, at .*within parseLocal > parseExpr`},
	{"comp520", "a sum is at its right operand", javaParser, "BinaryExpr(left.position", "BinaryExpr(right.position", `BinaryExpr has the position of its first token, 3:16\nactual: .* position 3:2\d`},
	{"appel", "a position is asked for too late", javaParser, "expression = new Ident(start,", "expression = new Ident(position(),", `Stage 8.*(IdRef|RefExpr) has the position of its first token`},
	{"appel", "left recursion", javaParser, "Expr left = parseOperand();", "Expr left = parseLevel(loosest);", `calls itself for ever.*in parseLevel`},
	{"comp520", "* at the level of +", javaParser, "DIVIDE -> 6", "DIVIDE -> 5", `expected: \(a \+ \(b \* c\)\)\nactual: +\(\(a \+ b\) \* c\)`},
	{"comp520", "minus groups to the right", javaParser, "precedenceOf(operator) + 1", "precedenceOf(operator)", `expected: \(\(a - b\) - c\)\nactual: +\(a - \(b - c\)\)`},
	{"comp520", "! takes a whole expression", javaParser, "Expr operand = parseOperand();", "Expr operand = parseExpr();", `expected: \(\(!a\) && b\)\nactual: +\(!\(a && b\)\)`},
	{"comp520", "then and else swapped", javaParser, "condition, then, otherwise)", "condition, otherwise, then)", `if \(next\) \{ \} else .*BlockStmt has the position of its first token, 3:28`},
	{"comp520", "the shortest operator wins", javaScanner, "skip(longest);", "nextChar();", `Stage 2.*expected: the token "\S\S".*actual: +the token "\S"`},
	{"comp520", "a comma may end the arguments", javaParser, "args.add(parseExpr());\n            } while (acceptIf(COMMA));", "args.add(parseExpr());\n            } while (acceptIf(COMMA) && !at(RIGHT_PAREN));", `, ?\).*it is accepted`},
}, "go": {
	{"appel", "skipBlanks takes one blank", "scanner/tokens.go", "for isBlank(", "if isBlank(", `Stage 1.*skipBlanks has stopped at a blank`},
	{"appel", "a symbol without nextChar", "scanner/tokens.go", "s.nextChar()\n\treturn s.token(symbol)", "return s.token(symbol)", `nextChar\(\) missing\?\s+in scanSymbol`},
	{"appel", "/*/ is a whole comment", "scanner/comments.go", "s.skip(opener)", "s.nextChar()", `Stage 3.*actual: +the token "a"`},
	{"appel", "a line comment needs a line end", "scanner/comments.go", "!s.atLineEnd()", `s.currentChar != '\n'`, `an endless loop.*in skipLineComment`},
	{"appel", "an error at the wrong place", "scanner/recovery.go", `s.start, "this comment`, `s.position, "this comment`, `expected: 1:3: error\nactual: +1:10: error`},
	{"appel", "os.Exit", "parser/statements.go", "syntax\"\n\n// Statement = Block | If | While | Simple \";\" .\nfunc (p *parser) statement() syntax.Stmt {", "syntax\"\nimport \"os\"\nfunc (p *parser) statement() syntax.Stmt {\nos.Exit(4)", `your code ends the program, as os.Exit`},
	{"appel", "left recursion", "parser/expressions.go", "expression := p.level(row + 1)", "expression := p.level(row)", `calls itself for ever.*in level`},
	{"appel", "a node without a position", "parser/statements.go", "WhileStmt{Position: p.token.Position}", "WhileStmt{}", `a \*syntax.WhileStmt has no Position`},
	{"comp520", "minus groups to the right", "parser/expressions.go", "Right: p.binary(level + 1)", "Right: p.binary(level)", `expected: \(\(a - b\) - c\)\nactual: +\(a - \(b - c\)\)`},
	{"comp520", "a sum is at its right operand", "parser/expressions.go", "Position: left.Start()", "Position: p.token.Position", `BinaryExpr has the position of its first token, 3:16\nactual: .* position 3:2\d`},
	{"comp520", "no bracket after the arguments", "parser/expressions.go", "p.want(syntax.RightParen)\n\treturn args", "return args", `found "\)".*taken in args, at parser/expressions.go`},
	{"comp520", "private is lost", "parser/declarations.go", "member.IsPrivate = ", "_ = ", `> [. ]*\(private\) FieldDecl.*> [. ]*\(public\) FieldDecl`},
}}

func TestKitFailuresLeadToTheBug(t *testing.T) {
	const screen = 24 // lines
	forEachHost(t, func(t *testing.T, host string) {
		kits := map[string]kit{}
		longest := 0
		for _, bug := range studentBugs[host] {
			if kits[bug.dialect].T == nil {
				kits[bug.dialect] = newKit(t, host, "--dialect="+bug.dialect, "--solution")
			}
			undo := kits[bug.dialect].edit(bug.file, bug.old, bug.new)
			output, exit := kits[bug.dialect].progress()
			undo()
			output = strings.TrimSuffix(output, "exit status 1\n") // which go run adds
			lines := strings.Count(output, "\n")
			longest = max(longest, lines)
			_, fromTheStage, _ := strings.Cut(output, "> next")
			if exit != 1 || lines > screen || !regexp.MustCompile("(?s)"+bug.leads).MatchString(fromTheStage) {
				t.Errorf("%s: exit code %d, %d lines, and this should match %s:\n%s", bug.name, exit, lines, bug.leads, output)
			} else if testing.Verbose() {
				t.Logf("%s:\n%s", bug.name, fromTheStage)
			}
		}
		t.Logf("Of %d reports, the longest has %d lines.", len(studentBugs[host]), longest)
	})
}
