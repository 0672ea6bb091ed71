package grammar

import (
	"slices"
	"strings"

	"minijava/syntax"
	"minijava/syntax/feature"
)

// rulesOf returns the EBNF of a dialect. A quoted word that is not reserved, such as
// "main", is an identifier with that spelling.
func rulesOf(dialect syntax.Dialect) string {
	w := &writer{Dialect: dialect}
	w.classes()
	w.types()
	w.statements()
	w.expressions()
	w.operands()
	return w.text.String()
}

func (w *writer) classes() {
	class := sequence(w.with(feature.PublicClass, `[ "public" ]`), `"class" id`)
	throws := w.with(feature.Throws, `[ Throws ]`)
	head := w.with(feature.Imports, `[ Package ] { Import }`)
	w.rule("Program", sequence(head, w.either(feature.FreeMain, `{ Class }`, `Main { Class }`)))
	w.rule("Package", w.with(feature.Imports, `"package" Name ";"`))
	w.rule("Import", w.with(feature.Imports, `"import" Name [ "." "*" ] ";"`))
	w.rule("Name", w.with(feature.Imports, `id { "." id }`))
	if !w.Has(feature.FreeMain) {
		parameter := sequence(`"String"`, oneOf(`"[" "]" id`, w.with(feature.TrailingBrackets, `id "[" "]"`)))
		w.rule("Main", class+` "{" MainMethod "}"`)
		parameters := w.either(feature.BareMain, optional(parameter), parameter)
		body := w.either(feature.MainBody, w.body(""), `"{" Statement "}"`)
		w.rule("MainMethod", sequence(`"public" "static" "void" "main" "("`, parameters, `")"`, throws, body))
	}

	fieldHead := w.with(feature.Modifiers, "Modifiers")
	methodHead := w.either(feature.Modifiers, "Modifiers", `"public"`)
	constructor := w.with(feature.Constructors, "Constructor")
	inOrder := "{ Field } " + repeated("Method", constructor)
	members := w.either(feature.MemberOrder, repeated("Field", "Method", constructor), inOrder)
	w.rule("Class", sequence(class, w.with(feature.Extends, `[ "extends" id ]`), `"{"`, members, `"}"`))
	w.rule("Modifiers", w.with(feature.Modifiers, `[ "public" | "private" ] [ "static" ]`))
	w.rule("Field", w.declarations(fieldHead, w.with(feature.FieldInitialisers, optional(w.firstValue())))...)

	signature := sequence(`id "(" [ Params ] ")"`, throws)
	if w.Has(feature.ReturnAnywhere) {
		w.rule("Method", sequence(methodHead, oneOf("Type", w.with(feature.Void, `"void"`)), signature, w.body("")))
	} else {
		w.rule("Method", sequence(methodHead, "Type", signature, w.body(`"return" Expr ";"`)),
			w.with(feature.Void, sequence(methodHead, `"void"`, signature, w.body(""))))
	}
	w.rule("Constructor", w.with(feature.Constructors, sequence(methodHead, signature, w.body(""))))
	w.rule("Params", sequence(w.variable(), `{ ","`, w.variable(), `}`))
	w.rule("Throws", w.with(feature.Throws, `"throws" id { "." id } { "," id { "." id } }`))
}

func (w *writer) variable() string { return w.either(feature.TrailingBrackets, "Variable", "Type id") }

func (w *writer) firstValue() string {
	return `"=" ` + w.either(feature.ArrayInitialisers, "Init", "Expr")
}

// arrayType returns the types that are arrays.
func (w *writer) arrayType() string {
	arrayed, _ := w.elements()
	return arrayed + ` "[" "]"` + w.with(feature.NestedArrays, ` { "[" "]" }`)
}

// declarations returns the choices for a field or a local, whose variables each have the given value.
func (w *writer) declarations(head, value string) []string {
	if !w.Has(feature.SeveralVariables) {
		return []string{sequence(head, w.variable(), value, `";"`)}
	}
	of := func(typ, brackets string) string {
		variable := sequence("id", brackets, value)
		return sequence(head, typ, variable, repeated(`"," `+variable), `";"`)
	}
	if !w.Has(feature.TrailingBrackets) {
		return []string{of("Type", "")}
	}
	// Which brackets a variable may have depends on the type that it shares.
	arrayed, plain := w.elements()
	withBrackets := of(arrayed+` { "[" "]" }`, `{ "[" "]" }`)
	if !w.Has(feature.NestedArrays) {
		withBrackets = of(arrayed, `[ "[" "]" ]`)
		plain = append(plain, arrayed+` "[" "]"`)
	}
	if len(plain) == 0 {
		return []string{withBrackets}
	}
	return []string{withBrackets, of(oneOf(plain...), "")}
}

// elements returns the types that there can be arrays of, and the others.
func (w *writer) elements() (arrayed string, plain []string) {
	return oneOf(`"int"`, w.with(feature.BooleanArrays, `"boolean"`), w.with(feature.ObjectArrays, "id")),
		present(w.either(feature.BooleanArrays, "", `"boolean"`), w.either(feature.ObjectArrays, "", "id"))
}

func (w *writer) types() {
	arrayed, plain := w.elements()
	brackets := w.either(feature.NestedArrays, ` { "[" "]" }`, ` [ "[" "]" ]`)
	w.rule("Type", append([]string{arrayed + brackets}, plain...)...)
	trailing := w.either(feature.NestedArrays, ` { "[" "]" } id "[" "]" { "[" "]" }`, ` id "[" "]"`)
	if w.Has(feature.TrailingBrackets) {
		w.rule("Variable", "Type id", arrayed+trailing)
	}
}

func (w *writer) local() string {
	if w.Features().HasAny(feature.BareLocals | feature.InitialisedLocals) {
		return "Local"
	}
	return ""
}

// body returns a block that may start with locals, and has the given last statement.
func (w *writer) body(last string) string {
	items := sequence(repeated(w.local()), "{ Statement }")
	if w.Has(feature.LocalsAnywhere) {
		items = repeated(w.either(feature.LocalsAsBody, "", w.local()), "Statement")
	}
	return sequence(`"{"`, items, last, `"}"`)
}

func (w *writer) statements() {
	if w.local() != "" {
		value := w.with(feature.InitialisedLocals, w.either(feature.BareLocals, optional(w.firstValue()), w.firstValue()))
		w.rule("Local", w.declarations("", value)...)
	}
	w.rule("Statement",
		w.either(feature.BlockLocals, w.body(""), `"{" { Statement } "}"`),
		w.with(feature.LocalsAsBody, w.local()),
		`"if" "(" Expr ")" Statement `+w.either(feature.OptionalElse, `[ "else" Statement ]`, `"else" Statement`),
		`"while" "(" Expr ")" Statement`,
		w.with(feature.For, `"for" "(" `+oneOf(w.local(), `[ Simple ] ";"`)+` [ Expr ] ";" [ Simple ] ")" Statement`),
		w.with(feature.DoWhile, `"do" Statement "while" "(" Expr ")" ";"`),
		w.with(feature.Break, `( "break" | "continue" ) ";"`),
		w.with(feature.ReturnAnywhere, `"return" `+w.either(feature.Void, "[ Expr ]", "Expr")+` ";"`),
		w.with(feature.EmptyStatement, `";"`),
		`Simple ";"`)

	const printing = `"System" "." "out" "." "println" "(" Expr ")"`
	simple := []string{w.either(feature.FieldAccess|feature.CallStatements, "", printing)}
	if !w.Has(feature.ExpressionStatements | feature.AssignmentExpressions) {
		simple = append(simple, "Target "+w.assignment()+" Expr")
	}
	if w.Has(feature.ExpressionStatements) {
		simple = append(simple, "Expr")
	} else {
		simple = append(simple, w.with(feature.CallStatements, "Call"), w.with(feature.Increment, "Step"))
	}
	w.rule("Simple", simple...)
}

func (w *writer) assignment() string { return w.either(feature.CompoundAssignment, "Assignop", `"="`) }

// tokens returns those of the dialect's tokens that pass a test, in quotes.
func (w *writer) tokens(test func(syntax.Kind) bool) (quoted []string) {
	for kind := range syntax.Kinds() {
		if test(kind) && w.Has(kind.Feature()) {
			quoted = append(quoted, `"`+kind.String()+`"`)
		}
	}
	return quoted
}

// levels returns the dialect's binary operators that pass a test, from the loosest to the tightest.
func (w *writer) levels(test func(syntax.Kind) bool) (levels [][]string) {
	tightest := 0
	for kind := range syntax.Kinds() {
		tightest = max(tightest, kind.Precedence())
	}
	for level := 1; level <= tightest; level++ {
		isOnLevel := func(kind syntax.Kind) bool { return kind.Precedence() == level && test(kind) }
		levels = append(levels, w.tokens(isOnLevel))
	}
	return levels
}

func (w *writer) signs() []string {
	return present(w.with(feature.Negate, `"-"`), w.with(feature.UnaryPlus, `"+"`))
}

func (w *writer) expressions() {
	w.rule("Expr", sequence("Operand", repeated("Binop Operand", w.with(feature.Instanceof, `"instanceof" Type`)),
		w.with(feature.AssignmentExpressions, optional(w.assignment()+" Expr"))))
	w.rule("Binop", strings.Join(slices.Concat(w.levels(syntax.Kind.IsOperator)...), " | "))
	w.rule("Assignop", w.with(feature.CompoundAssignment, strings.Join(w.tokens(syntax.Kind.IsAssignment), " | ")))
	w.rule("Unop", append(w.signs(), `"!"`)...)

	const step = `( "++" | "--" )`
	w.rule("Operand", "Unop Operand", w.with(feature.Increment, "Step"), w.with(feature.Casts, "Cast"), "Postfix")
	w.rule("Step", w.with(feature.Increment, step+" Target"), w.with(feature.Increment, "Target "+step))
	if w.Has(feature.Casts) {
		w.rule("Cast", `"(" `+oneOf(`"int"`, `"boolean"`, w.arrayType())+` ")" Operand`,
			`"(" id ")" `+oneOf(`"!" Operand`, w.with(feature.Increment, "Target "+step), "Cast", "Postfix"))
	}
}

func (w *writer) operands() {
	const index, method = `"[" Expr "]"`, `"." id Args`
	field := `"." ` + w.either(feature.FieldAccess, "id", `"length"`)
	bareCall := w.with(feature.BareCalls, `( "this" | id ) Args`)
	// The receiver is whatever a last index, field or call may follow.
	receiver := w.either(feature.Chaining, "Postfix", "Ref")
	if w.Has(feature.Chaining) {
		w.rule("Postfix", sequence(oneOf(`"this"`, "id", bareCall, "Primary"), repeated(index, field, method)))
	} else {
		w.rule("Postfix", "Ref "+optional(index, method), bareCall, "Primary")
		w.rule("Ref", `( "this" | id ) `+repeated(field))
	}
	if w.Has(feature.CallStatements) && !w.Has(feature.ExpressionStatements) {
		w.rule("Call", receiver+" "+method, bareCall)
	}
	if !w.Has(feature.ExpressionStatements|feature.AssignmentExpressions) || w.Has(feature.Increment) {
		anyTarget := w.either(feature.Chaining, `"this" | id | Postfix `+oneOf(index, field), "Ref "+optional(index))
		w.rule("Target", w.either(feature.AnyTarget, anyTarget, "id "+optional(index)))
	}
	w.rule("Args", `"(" [ Expr { "," Expr } ] ")"`)

	arrayed, _ := w.elements()
	w.rule("Primary", "Literal", `"(" Expr ")"`, `"new" id `+w.either(feature.Constructors, "Args", `"(" ")"`),
		sequence(`"new"`, arrayed, index, w.with(feature.NestedArrays, `{ "[" Expr "]" } { "[" "]" }`)),
		w.with(feature.ArrayInitialisers, sequence(`"new"`, w.arrayType(), "Values")))
	w.rule("Values", w.with(feature.ArrayInitialisers, `"{" [ Init { "," Init } [ "," ] ] "}"`))
	w.rule("Init", w.with(feature.ArrayInitialisers, "Expr | Values"))
	w.rule("Literal", integerClass, w.with(feature.Reals, realClass), w.with(feature.Strings, stringClass),
		w.with(feature.Characters, characterClass), `"true"`, `"false"`, w.with(feature.Null, `"null"`))
}
