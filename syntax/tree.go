package syntax

// A Node is a piece of the syntax tree. Its span lies within its parent's.
// Parentheses leave no node.
type Node interface {
	Bounds() Span
}

// The four families of node.
type (
	// A Member is a *FieldDecl, a *FieldGroupDecl, a *MethodDecl or a *ConstructorDecl.
	Member interface {
		Node
		isMember()
	}
	// A Type is a *BaseType, a *ClassType or an *ArrayType.
	Type interface {
		Node
		isType()
	}
	// A Stmt is a statement.
	Stmt interface {
		Node
		isStmt()
	}
	// An Expr is an expression.
	Expr interface {
		Node
		isExpr()
	}
)

// Declarations.
type (
	// A Program is a whole file.
	Program struct {
		Span
		Classes []*ClassDecl
		Package *PackageDecl // may be nil
		Imports []*ImportDecl
	}
	// A ClassDecl is "class Name extends Super { Members }".
	ClassDecl struct {
		Span
		Name    Ident
		Super   *Ident // nil without "extends"
		Members []Member
		Public  bool
	}
	// A FieldDecl is "Modifiers Type Name = Value;".
	FieldDecl struct {
		Span
		Modifiers
		Type  Type
		Name  Ident
		Value Expr // may be nil
	}
	// A MethodDecl is "Modifiers Result Name(Params) throws Throws Body".
	MethodDecl struct {
		Span
		Modifiers
		Result Type
		Name   Ident
		Params []*Param
		Body   *Block
		Throws []Expr // each an *Ident or a *SelectorExpr
	}
	// A Param is "Type Name".
	Param struct {
		Span
		Type Type
		Name Ident
	}
	// Modifiers says which of these words were written before a member.
	Modifiers struct {
		Public, Private, Static bool
	}
)

// Types.
type (
	// A BaseType is "int", "boolean" or "void".
	BaseType struct {
		Span
		Kind Kind
	}
	// A ClassType is the name of a class.
	ClassType struct {
		Span
		Name string
	}
	// An ArrayType is "Element[]". If the brackets follow a variable's name, its span holds that too.
	ArrayType struct {
		Span
		Element Type
	}
)

// Statements.
type (
	// A Block is "{ Stmts }".
	Block struct {
		Span
		Stmts []Stmt
	}
	// A VarDecl is "Type Name = Value;".
	VarDecl struct {
		Span
		Type  Type
		Name  Ident
		Value Expr // may be nil
	}
	// An AssignStmt is "Target = Value;".
	AssignStmt struct {
		Span
		Target, Value Expr
		Operator      Kind // Assign, or a compound such as PlusAssign
	}
	// A CallStmt is "Call;".
	CallStmt struct {
		Span
		Call *CallExpr
	}
	// A ReturnStmt is "return Value;".
	ReturnStmt struct {
		Span
		Value Expr // may be nil
	}
	// An IfStmt is "if (Condition) Then else Else".
	IfStmt struct {
		Span
		Condition Expr
		Then      Stmt
		Else      Stmt // may be nil
	}
	// A WhileStmt is "while (Condition) Body".
	WhileStmt struct {
		Span
		Condition Expr
		Body      Stmt
	}
)

// Expressions.
type (
	// An Ident is a name, where it is used or declared.
	Ident struct {
		Span
		Name string
	}
	// A ThisExpr is "this".
	ThisExpr struct {
		Span
	}
	// A Literal is a number, a string, "true", "false" or "null".
	Literal struct {
		Span
		Kind Kind
		Text string // as spelt, with any quotes and escapes
	}
	// A UnaryExpr is "Operator Operand".
	UnaryExpr struct {
		Span
		Operator Kind
		Operand  Expr
	}
	// A BinaryExpr is "Left Operator Right".
	BinaryExpr struct {
		Span
		Operator    Kind
		Left, Right Expr
	}
	// A SelectorExpr is "Object.Name".
	SelectorExpr struct {
		Span
		Object Expr
		Name   Ident
	}
	// An IndexExpr is "Array[Index]".
	IndexExpr struct {
		Span
		Array, Index Expr
	}
	// A CallExpr is "Method(Args)".
	CallExpr struct {
		Span
		Method Expr
		Args   []Expr
	}
	// A NewObjectExpr is "new Class(Args)".
	NewObjectExpr struct {
		Span
		Class *ClassType
		Args  *[]Expr // nil if there are none; a pointer, so that the node stays comparable
	}
	// A NewArrayExpr is "new Element[Size] More".
	NewArrayExpr struct {
		Span
		Element Type
		Size    Expr
		More    *[]*Dimension // nil if there are none
	}
)

func (*FieldDecl) isMember()  {}
func (*MethodDecl) isMember() {}

func (*BaseType) isType()  {}
func (*ClassType) isType() {}
func (*ArrayType) isType() {}

func (*Block) isStmt()      {}
func (*VarDecl) isStmt()    {}
func (*AssignStmt) isStmt() {}
func (*CallStmt) isStmt()   {}
func (*ReturnStmt) isStmt() {}
func (*IfStmt) isStmt()     {}
func (*WhileStmt) isStmt()  {}

func (*Ident) isExpr()         {}
func (*ThisExpr) isExpr()      {}
func (*Literal) isExpr()       {}
func (*UnaryExpr) isExpr()     {}
func (*BinaryExpr) isExpr()    {}
func (*SelectorExpr) isExpr()  {}
func (*IndexExpr) isExpr()     {}
func (*CallExpr) isExpr()      {}
func (*NewObjectExpr) isExpr() {}
func (*NewArrayExpr) isExpr()  {}
