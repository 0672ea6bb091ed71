// if tree

package syntax

// A Node is any part of the tree. Each is a pointer, and equal only to itself, so a later
// pass can use nodes as the keys of a map. Parentheses leave no node.
type Node interface {
	// Start returns where the node's first token starts. Each node gets this from the Position in it.
	Start() Position
}

// A Type is a *BaseType, a *ClassType or an *ArrayType.
type Type interface {
	Node
	isType()
}

// A Stmt is a statement.
type Stmt interface {
	Node
	isStmt()
}

// An Expr is an expression.
type Expr interface {
	Node
	isExpr()
}

// A Program is a whole file.
type Program struct {
	Position
	// if imports
	Package Expr // nil if there is none
	Imports []*Import

	// fi
	Classes []*ClassDecl
}

// if imports

// An Import is "import Name;" or "import Name.*;". A name with dots is made of SelectorExprs.
type Import struct {
	Position
	Name    Expr
	HasStar bool
}

// fi

// A ClassDecl is "class Name { Members }".
type ClassDecl struct {
	Position
	// if public-class
	IsPublic bool

	// fi
	Name    string
	Members []*Member
	// if extends

	Super string // the name after "extends", or ""
	// fi
}

// A Member is a field, or a method with its Params and Body.
type Member struct {
	Position
	// if modifiers
	IsPrivate bool

	// fi
	IsStatic bool
	IsMethod bool
	Type     Type
	Name     string
	Params   []*Param
	Body     []Stmt
	// if constructors

	IsConstructor bool // then IsMethod holds too, and it has no Type
	// fi
	// if throws

	Throws []Expr // a name with dots is made of SelectorExprs
	// fi
	// if field-initialisers

	Value Expr // a field's first, or nil
	// fi
	// if several-variables

	Variables []*Variable // in place of the Name, if a field has two or more
	// fi
}

// A Param is "Type Name".
type Param struct {
	Position
	Type Type
	Name string
}

// if several-variables

// A Variable is one of two or more that share a type.
type Variable struct {
	Position
	Name  string
	Value Expr // may be nil
	// if trailing-brackets

	Brackets int // the pairs after the name
	// fi
}

// fi

// A BaseType is "int", "boolean" or "void".
type BaseType struct {
	Position
	Kind Kind
}

// A ClassType is the name of a class.
type ClassType struct {
	Position
	Name string
}

// An ArrayType is "Element[]".
type ArrayType struct {
	Position
	Element Type
}

func (*BaseType) isType()  {}
func (*ClassType) isType() {}
func (*ArrayType) isType() {}

// fi
