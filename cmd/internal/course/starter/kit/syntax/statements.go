// if tree

package syntax

// A Block is "{ Stmts }".
type Block struct {
	Position
	Stmts []Stmt
}

func (*Block) isStmt() {}

// if locals

// A VarDecl declares a local variable.
type VarDecl struct {
	Position
	Type Type
	Name string
	// if initialised-locals

	Value Expr // what it starts with, or nil
	// fi
}

func (*VarDecl) isStmt() {}

// if several-variables

// A VarGroupDecl declares two or more local variables.
type VarGroupDecl struct {
	Position
	Type      Type
	Variables []*Variable
}

func (*VarGroupDecl) isStmt() {}

// fi
// fi

// An AssignStmt is "Target = Value;", or "Target[Index] = Value;" if Index is not nil.
type AssignStmt struct {
	Position
	Target, Index, Value Expr
}

func (*AssignStmt) isStmt() {}

// if compound-assignment

// A CompoundAssignStmt is "Target += Value;" or its like. Here an element is an IndexExpr.
type CompoundAssignStmt struct {
	Position
	Operator      Kind
	Target, Value Expr
}

func (*CompoundAssignStmt) isStmt() {}

// fi

// A CallStmt is "Method(Args);".
type CallStmt struct {
	Position
	Method Expr
	Args   []Expr
}

func (*CallStmt) isStmt() {}

// A ReturnStmt is "return Value;". A Value that is not there is nil.
type ReturnStmt struct {
	Position
	Value Expr
}

func (*ReturnStmt) isStmt() {}

// An IfStmt is "if (Condition) Then else Else".
type IfStmt struct {
	Position
	Condition Expr
	Then      Stmt
	// if optional-else
	// Else is nil if there is none.
	// fi
	Else Stmt
}

func (*IfStmt) isStmt() {}

// A WhileStmt is "while (Condition) Body".
type WhileStmt struct {
	Position
	Condition Expr
	Body      Stmt
}

func (*WhileStmt) isStmt() {}

// if for

// A ForStmt is "for (Init; Condition; Step) Body". Each of the first three may be nil.
type ForStmt struct {
	Position
	Init      Stmt
	Condition Expr
	Step      Stmt
	Body      Stmt
}

func (*ForStmt) isStmt() {}

// fi

// if do-while

// A DoStmt is "do Body while (Condition);".
type DoStmt struct {
	Position
	Body      Stmt
	Condition Expr
}

func (*DoStmt) isStmt() {}

// fi

// if break

// A BreakStmt is "break;".
type BreakStmt struct{ Position }

func (*BreakStmt) isStmt() {}

// A ContinueStmt is "continue;".
type ContinueStmt struct{ Position }

func (*ContinueStmt) isStmt() {}

// fi

// if empty-statement

// An EmptyStmt is ";".
type EmptyStmt struct{ Position }

func (*EmptyStmt) isStmt() {}

// fi

// if expression-statements|increment

// An ExprStmt is "Value;", where that is no call and no assignment.
type ExprStmt struct {
	Position
	Value Expr
}

func (*ExprStmt) isStmt() {}

// fi
// fi
