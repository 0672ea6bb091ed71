// if !tree

package syntax

// A Part is a node of the tree: a *Rule or a *Leaf. Each is equal only to itself,
// so a later pass can use nodes as the keys of a map.
type Part interface {
	// Start returns where its first token starts. For a rule that takes no token, that is where the next one does.
	Start() Position
}

// A Rule is one use of a rule, with a child for each token and rule that it is made of.
type Rule struct {
	Position
	Name     string
	Children []Part
}

// A Leaf is one token.
type Leaf struct{ Token Token }

// Start returns where the token starts.
func (l *Leaf) Start() Position { return l.Token.Position }

// NewRule returns a node with no children.
func NewRule(start Position, name string) *Rule { return &Rule{Position: start, Name: name} }

// Add adds the node of another rule, and returns r. Until the last stage, that node may be nil.
func (r *Rule) Add(child *Rule) *Rule {
	r.Children = append(r.Children, child)
	return r
}

// AddToken adds a leaf, and returns r.
func (r *Rule) AddToken(token Token) *Rule {
	r.Children = append(r.Children, &Leaf{token})
	return r
}

// fi
