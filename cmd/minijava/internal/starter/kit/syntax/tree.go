package syntax

// The three families of node. Parentheses leave no node.
type (
	// A Type is a BaseType, a ClassType or an ArrayType.
	Type interface{ isType() }
	// A Stmt is a statement.
	Stmt interface{ isStmt() }
	// An Expr is an expression.
	Expr interface{ isExpr() }
)

// Declarations.
type (
	// A Program is a whole file.
	Program struct{ Classes []ClassDecl }
	// A ClassDecl is "class Name { Members }".
	ClassDecl struct {
		Name    string
		Members []Member
	}
	// A Member is a field, or a method with its Params and Body.
	Member struct {
		IsPrivate, IsStatic, IsMethod bool

		Type   Type
		Name   string
		Params []Param
		Body   []Stmt
	}
	// A Param is "Type Name".
	Param struct {
		Type Type
		Name string
	}
)

// Types.
type (
	// A BaseType is "int", "boolean" or "void".
	BaseType struct{ Kind Kind }
	// A ClassType is the name of a class.
	ClassType struct{ Name string }
	// An ArrayType is "Element[]".
	ArrayType struct{ Element Type }
)

// Statements.
type (
	// A Block is "{ Stmts }".
	Block struct{ Stmts []Stmt }
	// A VarDecl is "Type Name = Value;".
	VarDecl struct {
		Type  Type
		Name  string
		Value Expr
	}
	// An AssignStmt is "Target = Value;", or "Target[Index] = Value;" if Index is not nil.
	AssignStmt struct{ Target, Index, Value Expr }
	// A CallStmt is "Method(Args);".
	CallStmt struct {
		Method Expr
		Args   []Expr
	}
	// A ReturnStmt is "return Value;", where Value may be nil.
	ReturnStmt struct{ Value Expr }
	// An IfStmt is "if (Condition) Then else Else", where Else may be nil.
	IfStmt struct {
		Condition  Expr
		Then, Else Stmt
	}
	// A WhileStmt is "while (Condition) Body".
	WhileStmt struct {
		Condition Expr
		Body      Stmt
	}
)

// Expressions. The first three are references.
type (
	// An Ident is a name.
	Ident struct{ Name string }
	// A ThisExpr is "this".
	ThisExpr struct{}
	// A SelectorExpr is "Object.Name".
	SelectorExpr struct {
		Object Expr
		Name   string
	}
	// A Literal is an integer, "true" or "false".
	Literal struct{ Token Token }
	// A UnaryExpr is "Operator Operand".
	UnaryExpr struct {
		Operator Kind
		Operand  Expr
	}
	// A BinaryExpr is "Left Operator Right".
	BinaryExpr struct {
		Operator    Kind
		Left, Right Expr
	}
	// An IndexExpr is "Array[Index]".
	IndexExpr struct{ Array, Index Expr }
	// A CallExpr is "Method(Args)".
	CallExpr struct {
		Method Expr
		Args   []Expr
	}
	// A NewObjectExpr is "new Class()".
	NewObjectExpr struct{ Class ClassType }
	// A NewArrayExpr is "new Element[Size]".
	NewArrayExpr struct {
		Element Type
		Size    Expr
	}
)

func (BaseType) isType()  {}
func (ClassType) isType() {}
func (ArrayType) isType() {}

func (Block) isStmt()      {}
func (VarDecl) isStmt()    {}
func (AssignStmt) isStmt() {}
func (CallStmt) isStmt()   {}
func (ReturnStmt) isStmt() {}
func (IfStmt) isStmt()     {}
func (WhileStmt) isStmt()  {}

func (Ident) isExpr()         {}
func (ThisExpr) isExpr()      {}
func (SelectorExpr) isExpr()  {}
func (Literal) isExpr()       {}
func (UnaryExpr) isExpr()     {}
func (BinaryExpr) isExpr()    {}
func (IndexExpr) isExpr()     {}
func (CallExpr) isExpr()      {}
func (NewObjectExpr) isExpr() {}
func (NewArrayExpr) isExpr()  {}
