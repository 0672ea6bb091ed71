package syntax

import (
	"iter"
	"slices"
)

// Walk yields root and every node below it in source order, parents first, each
// with its depth below root. It keeps its own stack, because a long sum is a
// tree as deep as the sum is long.
func Walk(root Node) iter.Seq2[Node, int] {
	type visit struct {
		node  Node
		depth int
	}
	return func(yield func(Node, int) bool) {
		var children []Child
		for stack := []visit{{root, 0}}; len(stack) > 0; {
			top := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			if !yield(top.node, top.depth) {
				return
			}
			children = AppendChildren(children[:0], top.node)
			for _, child := range slices.Backward(children) {
				if child.Node != nil {
					stack = append(stack, visit{child.Node, top.depth + 1})
				}
			}
		}
	}
}

// A Child is a node with the part that it plays in its parent.
type Child struct {
	Role   string // the parent's field, in lower case: "condition", "args"
	InList bool   // whether that field is a list
	Node   Node   // nil stands for an empty list
}

// AppendChildren appends the children of n to c, in source order.
func AppendChildren(c []Child, n Node) []Child {
	switch n := n.(type) {
	case *Program:
		return list(c, "classes", n.Classes)
	case *ClassDecl:
		c = one(c, "name", &n.Name)
		if n.Super != nil {
			c = one(c, "super", n.Super)
		}
		return list(c, "members", n.Members)
	case *FieldDecl:
		return one(one(one(c, "type", n.Type), "name", &n.Name), "value", n.Value)
	case *MethodDecl:
		c = one(one(c, "result", n.Result), "name", &n.Name)
		return one(listIfAny(list(c, "params", n.Params), "throws", &n.Throws), "body", n.Body)
	case *Param:
		return one(one(c, "type", n.Type), "name", &n.Name)
	case *ArrayType:
		return one(c, "element", n.Element)
	case *Block:
		return list(c, "stmts", n.Stmts)
	case *VarDecl:
		return one(one(one(c, "type", n.Type), "name", &n.Name), "value", n.Value)
	case *AssignStmt:
		return one(one(c, "target", n.Target), "value", n.Value)
	case *CallStmt:
		return one(c, "call", n.Call)
	case *ReturnStmt:
		return one(c, "value", n.Value)
	case *IfStmt:
		return one(one(one(c, "condition", n.Condition), "then", n.Then), "else", n.Else)
	case *WhileStmt:
		return one(one(c, "condition", n.Condition), "body", n.Body)
	case *UnaryExpr:
		return one(c, "operand", n.Operand)
	case *BinaryExpr:
		return one(one(c, "left", n.Left), "right", n.Right)
	case *SelectorExpr:
		return one(one(c, "object", n.Object), "name", &n.Name)
	case *IndexExpr:
		return one(one(c, "array", n.Array), "index", n.Index)
	case *CallExpr:
		return list(one(c, "method", n.Method), "args", n.Args)
	case *NewObjectExpr:
		return listIfAny(one(c, "class", n.Class), "args", n.Args)
	case *NewArrayExpr:
		return listIfAny(one(one(c, "element", n.Element), "size", n.Size), "more", n.More)
	}
	return appendChildrenOfAddition(c, n)
}

func appendChildrenOfAddition(c []Child, n Node) []Child {
	switch n := n.(type) {
	case *ConstructorDecl:
		c = list(one(c, "name", &n.Name), "params", n.Params)
		return one(listIfAny(c, "throws", &n.Throws), "body", n.Body)
	case *ForStmt:
		return one(one(one(one(c, "init", n.Init), "condition", n.Condition), "step", n.Step), "body", n.Body)
	case *DoStmt:
		return one(one(c, "body", n.Body), "condition", n.Condition)
	case *ExprStmt:
		return one(c, "value", n.Value)
	case *AssignExpr:
		return one(one(c, "target", n.Target), "value", n.Value)
	case *PrefixExpr:
		return one(c, "target", n.Target)
	case *PostfixExpr:
		return one(c, "target", n.Target)
	case *CastExpr:
		return one(one(c, "type", n.Type), "operand", n.Operand)
	case *InstanceOfExpr:
		return one(one(c, "operand", n.Operand), "type", n.Type)
	case *Dimension:
		return one(c, "size", n.Size)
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
