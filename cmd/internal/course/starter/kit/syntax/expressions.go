// if tree

package syntax

// An Ident is a name.
type Ident struct {
	Position
	Name string
}

func (*Ident) isExpr() {}

// A ThisExpr is "this".
type ThisExpr struct{ Position }

func (*ThisExpr) isExpr() {}

// A SelectorExpr is "Object.Name".
type SelectorExpr struct {
	Position
	Object Expr
	Name   string
}

func (*SelectorExpr) isExpr() {}

// A Literal is a value of one token, such as 1 or true.
type Literal struct {
	Position
	Token Token
}

func (*Literal) isExpr() {}

// A UnaryExpr is "Operator Operand".
type UnaryExpr struct {
	Position
	Operator Kind
	Operand  Expr
}

func (*UnaryExpr) isExpr() {}

// A BinaryExpr is "Left Operator Right".
type BinaryExpr struct {
	Position
	Operator    Kind
	Left, Right Expr
}

func (*BinaryExpr) isExpr() {}

// An IndexExpr is "Array[Index]".
type IndexExpr struct {
	Position
	Array, Index Expr
}

func (*IndexExpr) isExpr() {}

// A CallExpr is "Method(Args)". In "a.f()", the Method is the SelectorExpr "a.f".
type CallExpr struct {
	Position
	Method Expr
	Args   []Expr
}

func (*CallExpr) isExpr() {}

// A NewObjectExpr is "new Class()".
type NewObjectExpr struct {
	Position
	Class *ClassType
	// if constructors

	Args []Expr
	// fi
}

func (*NewObjectExpr) isExpr() {}

// A NewArrayExpr is "new Element[Size]".
type NewArrayExpr struct {
	Position
	Element Type
	Size    Expr
	// if nested-arrays

	More []Expr // the size in each further pair of brackets, or nil for "[]"
	// fi
}

func (*NewArrayExpr) isExpr() {}

// if array-initialisers

// An ArrayInitExpr is "{ Values }".
type ArrayInitExpr struct {
	Position
	Values []Expr
}

func (*ArrayInitExpr) isExpr() {}

// A NewArrayInitExpr is "new Type Init", where that type is an array.
type NewArrayInitExpr struct {
	Position
	Type Type
	Init Expr
}

func (*NewArrayInitExpr) isExpr() {}

// fi

// if assignment-expressions

// An AssignExpr is "Target Operator Value", where that is not a whole statement.
type AssignExpr struct {
	Position
	Operator      Kind
	Target, Value Expr
}

func (*AssignExpr) isExpr() {}

// fi

// if increment

// A PrefixExpr is "++Target" or "--Target".
type PrefixExpr struct {
	Position
	Operator Kind
	Target   Expr
}

func (*PrefixExpr) isExpr() {}

// A PostfixExpr is "Target++" or "Target--".
type PostfixExpr struct {
	Position
	Operator Kind
	Target   Expr
}

func (*PostfixExpr) isExpr() {}

// fi

// if casts

// A CastExpr is "(Type) Operand".
type CastExpr struct {
	Position
	Type    Type
	Operand Expr
}

func (*CastExpr) isExpr() {}

// fi

// if instanceof

// An InstanceOfExpr is "Operand instanceof Type".
type InstanceOfExpr struct {
	Position
	Operand Expr
	Type    Type
}

func (*InstanceOfExpr) isExpr() {}

// fi
// fi
