package syntax

// The nodes for what courses add to the classic MiniJavas.
type (
	// A PackageDecl is "package Name;".
	PackageDecl struct {
		Span
		Name Expr // an *Ident or a *SelectorExpr
	}
	// An ImportDecl is "import Name;" or "import Name.*;".
	ImportDecl struct {
		Span
		Name    Expr // an *Ident or a *SelectorExpr
		HasStar bool
	}
	// A ConstructorDecl is "Modifiers Name(Params) throws Throws Body".
	ConstructorDecl struct {
		Span
		Modifiers
		Name   Ident
		Params []*Param
		Throws []Expr
		Body   *Block
	}
	// A FieldGroupDecl is "Modifiers Type Variables;", with two or more variables.
	FieldGroupDecl struct {
		Span
		Modifiers
		Type      Type
		Variables []*Variable
	}
	// A VarGroupDecl is "Type Variables;", with two or more variables.
	VarGroupDecl struct {
		Span
		Type      Type
		Variables []*Variable
	}
	// A Variable is "Name[] = Value", in a group whose type it shares.
	Variable struct {
		Span
		Name     Ident
		Brackets int  // the pairs after the name, which add to that type
		Value    Expr // may be nil
	}
	// A ForStmt is "for (Init; Condition; Step) Body".
	ForStmt struct {
		Span
		Init      Stmt // may be nil, like the next two
		Condition Expr
		Step      Stmt
		Body      Stmt
	}
	// A DoStmt is "do Body while (Condition);".
	DoStmt struct {
		Span
		Body      Stmt
		Condition Expr
	}
	// A BranchStmt is "break;" or "continue;".
	BranchStmt struct {
		Span
		Kind Kind
	}
	// An EmptyStmt is ";".
	EmptyStmt struct {
		Span
	}
	// An ExprStmt is "Value;", where that is no call and no assignment.
	ExprStmt struct {
		Span
		Value Expr
	}
	// An AssignExpr is "Target Operator Value", within another expression or statement.
	AssignExpr struct {
		Span
		Operator      Kind
		Target, Value Expr
	}
	// A PrefixExpr is "++Target" or "--Target".
	PrefixExpr struct {
		Span
		Operator Kind
		Target   Expr
	}
	// A PostfixExpr is "Target++" or "Target--".
	PostfixExpr struct {
		Span
		Operator Kind
		Target   Expr
	}
	// A CastExpr is "(Type) Operand".
	CastExpr struct {
		Span
		Type    Type
		Operand Expr
	}
	// An InstanceOfExpr is "Operand instanceof Type".
	InstanceOfExpr struct {
		Span
		Operand Expr
		Type    Type
	}
	// An ArrayInitExpr is "{ Values }": a variable's first value, or part of another such list or of a NewArrayInitExpr.
	ArrayInitExpr struct {
		Span
		Values []Expr
	}
	// A NewArrayInitExpr is "new Type Init", where that type is an array.
	NewArrayInitExpr struct {
		Span
		Type Type
		Init *ArrayInitExpr
	}
	// A Dimension is "[Size]", after the first in a NewArrayExpr.
	Dimension struct {
		Span
		Size Expr // may be nil
	}
)

func (*ConstructorDecl) isMember() {}
func (*FieldGroupDecl) isMember()  {}

func (*VarGroupDecl) isStmt() {}
func (*ForStmt) isStmt()      {}
func (*DoStmt) isStmt()       {}
func (*BranchStmt) isStmt()   {}
func (*EmptyStmt) isStmt()    {}
func (*ExprStmt) isStmt()     {}

func (*AssignExpr) isExpr()       {}
func (*PrefixExpr) isExpr()       {}
func (*PostfixExpr) isExpr()      {}
func (*CastExpr) isExpr()         {}
func (*InstanceOfExpr) isExpr()   {}
func (*ArrayInitExpr) isExpr()    {}
func (*NewArrayInitExpr) isExpr() {}
