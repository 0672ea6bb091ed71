package syntax

import "fmt"

// A Child is a node with the part that it plays in its parent.
type Child struct {
	Role   string // the parent's field, in lower case: "condition", "args"
	InList bool   // whether that field is a list
	Node   Node   // nil stands for an empty list
}

// AppendChildren appends the children of n to c, in source order.
func AppendChildren(c []Child, n Node) []Child {
	switch n := n.(type) {
	case nil, *BaseType, *ClassType, *BranchStmt, *EmptyStmt, *Ident, *ThisExpr, *Literal:
		// These have none.

	// Declarations
	case *Program:
		if n.Package != nil {
			c = one(c, "package", n.Package)
		}
		c = listIfAny(c, "imports", &n.Imports)
		c = list(c, "classes", n.Classes)
	case *PackageDecl:
		c = one(c, "name", n.Name)
	case *ImportDecl:
		c = one(c, "name", n.Name)
	case *ClassDecl:
		c = one(c, "name", &n.Name)
		if n.Super != nil {
			c = one(c, "super", n.Super)
		}
		c = list(c, "members", n.Members)
	case *FieldDecl:
		c = one(c, "type", n.Type)
		c = one(c, "name", &n.Name)
		c = one(c, "value", n.Value)
	case *FieldGroupDecl:
		c = one(c, "type", n.Type)
		c = list(c, "variables", n.Variables)
	case *Variable:
		c = one(c, "name", &n.Name)
		c = one(c, "value", n.Value)
	case *MethodDecl:
		c = one(c, "result", n.Result)
		c = one(c, "name", &n.Name)
		c = list(c, "params", n.Params)
		c = listIfAny(c, "throws", &n.Throws)
		c = one(c, "body", n.Body)
	case *ConstructorDecl:
		c = one(c, "name", &n.Name)
		c = list(c, "params", n.Params)
		c = listIfAny(c, "throws", &n.Throws)
		c = one(c, "body", n.Body)
	case *Param:
		c = one(c, "type", n.Type)
		c = one(c, "name", &n.Name)
	case *ArrayType:
		c = one(c, "element", n.Element)

	// Statements
	case *Block:
		c = list(c, "stmts", n.Stmts)
	case *VarDecl:
		c = one(c, "type", n.Type)
		c = one(c, "name", &n.Name)
		c = one(c, "value", n.Value)
	case *VarGroupDecl:
		c = one(c, "type", n.Type)
		c = list(c, "variables", n.Variables)
	case *AssignStmt:
		c = one(c, "target", n.Target)
		c = one(c, "value", n.Value)
	case *CallStmt:
		c = one(c, "call", n.Call)
	case *ExprStmt:
		c = one(c, "value", n.Value)
	case *ReturnStmt:
		c = one(c, "value", n.Value)
	case *IfStmt:
		c = one(c, "condition", n.Condition)
		c = one(c, "then", n.Then)
		c = one(c, "else", n.Else)
	case *WhileStmt:
		c = one(c, "condition", n.Condition)
		c = one(c, "body", n.Body)
	case *ForStmt:
		c = one(c, "init", n.Init)
		c = one(c, "condition", n.Condition)
		c = one(c, "step", n.Step)
		c = one(c, "body", n.Body)
	case *DoStmt:
		c = one(c, "body", n.Body)
		c = one(c, "condition", n.Condition)

	// Expressions
	case *UnaryExpr:
		c = one(c, "operand", n.Operand)
	case *BinaryExpr:
		c = one(c, "left", n.Left)
		c = one(c, "right", n.Right)
	case *AssignExpr:
		c = one(c, "target", n.Target)
		c = one(c, "value", n.Value)
	case *PrefixExpr:
		c = one(c, "target", n.Target)
	case *PostfixExpr:
		c = one(c, "target", n.Target)
	case *CastExpr:
		c = one(c, "type", n.Type)
		c = one(c, "operand", n.Operand)
	case *InstanceOfExpr:
		c = one(c, "operand", n.Operand)
		c = one(c, "type", n.Type)
	case *SelectorExpr:
		c = one(c, "object", n.Object)
		c = one(c, "name", &n.Name)
	case *IndexExpr:
		c = one(c, "array", n.Array)
		c = one(c, "index", n.Index)
	case *CallExpr:
		c = one(c, "method", n.Method)
		c = list(c, "args", n.Args)
	case *NewObjectExpr:
		c = one(c, "class", n.Class)
		c = listIfAny(c, "args", n.Args)
	case *NewArrayExpr:
		c = one(c, "element", n.Element)
		c = one(c, "size", n.Size)
		c = listIfAny(c, "more", n.More)
	case *NewArrayInitExpr:
		c = one(c, "type", n.Type)
		c = one(c, "init", n.Init)
	case *ArrayInitExpr:
		c = list(c, "values", n.Values)
	case *Dimension:
		c = one(c, "size", n.Size)

	default:
		panic(fmt.Sprintf("syntax.AppendChildren has no case for %T", n))
	}
	return c
}

// one appends a child, unless it is missing.
func one(c []Child, role string, n Node) []Child {
	if n == nil {
		return c
	}
	return append(c, Child{Role: role, Node: n})
}

func list[N Node](c []Child, role string, nodes []N) []Child {
	if len(nodes) == 0 {
		return append(c, Child{Role: role, InList: true})
	}
	for _, n := range nodes {
		c = append(c, Child{Role: role, InList: true, Node: n})
	}
	return c
}

// listIfAny is for the lists that most dialects lack, and that are no child when empty.
func listIfAny[N Node](c []Child, role string, nodes *[]N) []Child {
	if nodes == nil || len(*nodes) == 0 {
		return c
	}
	return list(c, role, *nodes)
}
