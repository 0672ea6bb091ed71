package suite

import (
	"fmt"
	"go/ast"
	goparser "go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"minijava/cmd/internal/language"
	"minijava/parser"
	"minijava/scanner"
	"minijava/syntax"
	"minijava/syntax/dump"
	"minijava/syntax/feature"
)

// A step that is forgotten when a feature is added fails one of these tests. They look at the
// valid programs of a suite for every feature, which must hold every token and every node.

var everything = syntax.MiniJava.With(feature.All)

var fullSuite = sync.OnceValues(func() (Suite, error) { return Generate(Options{Language: language.OfDialect(everything), Seed: 1}) })

func validTests(t *testing.T) []Test {
	t.Helper()
	suite, err := fullSuite()
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(slices.Clone(suite.Tests), func(test Test) bool { return !test.Valid })
}

func nodesOf(test Test) (nodes []syntax.Node) {
	program := parser.Parse("", test.Source, parser.Options{Dialect: everything}).Program
	for node := range syntax.Walk(program) {
		nodes = append(nodes, node)
	}
	return nodes
}

func TestEveryTokenIsGenerated(t *testing.T) {
	seen := map[syntax.Kind]bool{syntax.EOT: true}
	for _, test := range validTests(t) {
		s := scanner.New(syntax.NewSource("", test.Source), nil, scanner.Options{Dialect: everything})
		for token := s.Scan(); token.Kind != syntax.EOT; token = s.Scan() {
			seen[token.Kind] = true
		}
	}
	for kind := range syntax.Kinds() {
		isOnlyReserved := kind.ScannedWith() == feature.JavaKeywords
		if !seen[kind] && !isOnlyReserved && !kind.IsFixedName() && !kind.IsDamaged() {
			t.Errorf("no valid program has %v: is it in syntax/grammar?", kind)
		}
	}
}

// declaredNodes reads the source of the tree for the structs that start with a Span.
func declaredNodes(t *testing.T) (names []string) {
	t.Helper()
	paths, _ := filepath.Glob("../../../../syntax/tree*.go")
	for _, path := range paths {
		file, err := goparser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok && startsWithSpan(spec.Type) {
				names = append(names, spec.Name.Name)
			}
		}
	}
	if !slices.Contains(names, "Program") {
		t.Fatalf("the tree's types are not in %v", paths)
	}
	return names
}

func startsWithSpan(typ ast.Expr) bool {
	fields, isStruct := typ.(*ast.StructType)
	return isStruct && fmt.Sprint(fields.Fields.List[0].Type) == "Span"
}

func TestEveryNodeIsGenerated(t *testing.T) {
	seen := map[string]bool{}
	for _, test := range validTests(t) {
		for _, node := range nodesOf(test) {
			kind, _ := dump.Describe(node)
			seen[kind] = true
		}
	}
	for _, name := range declaredNodes(t) {
		if !seen[name] {
			t.Errorf("no valid program has a %s", name)
		}
	}
}

// contents finds, by reflection, the nodes in a value and whatever else it holds but spans.
type contents struct {
	children []syntax.Node
	rest     string
}

func contentsOf(node syntax.Node) (c contents) {
	fields := reflect.ValueOf(node).Elem()
	for i := 1; i < fields.NumField(); i++ {
		c.add(fields.Field(i))
	}
	return c
}

func (c *contents) add(value reflect.Value) {
	if value.Kind() == reflect.Struct {
		value = value.Addr()
	}
	switch child, isNode := value.Interface().(syntax.Node); {
	case value.IsZero() && slices.Contains([]reflect.Kind{reflect.Pointer, reflect.Interface}, value.Kind()):
	case isNode:
		c.children = append(c.children, child)
	case reflect.Indirect(value).Kind() == reflect.Slice:
		for _, element := range reflect.Indirect(value).Seq2() {
			c.add(element)
		}
	default:
		c.rest += fmt.Sprint(reflect.Indirect(value), " ")
	}
}

func TestEveryChildIsWalked(t *testing.T) {
	for _, test := range validTests(t) {
		for _, node := range nodesOf(test) {
			walked := syntax.AppendChildren(nil, node)
			for _, child := range contentsOf(node).children {
				if !slices.ContainsFunc(walked, func(c syntax.Child) bool { return c.Node == child }) {
					t.Fatalf("AppendChildren leaves a %T out of a %T", child, node)
				}
			}
		}
	}
}

func TestNodesThatDifferHaveLabelsThatDiffer(t *testing.T) {
	type label struct{ kind, text string }
	labelled := map[label]string{}
	for _, test := range validTests(t) {
		for _, node := range nodesOf(test) {
			kind, text := dump.Describe(node)
			rest := contentsOf(node).rest
			if other, seen := labelled[label{kind, text}]; seen && other != rest {
				t.Fatalf("a %s with %s and one with %s are both labelled %q", kind, rest, other, text)
			}
			labelled[label{kind, text}] = rest
		}
	}
}

func TestEveryNameAndLiteralIsDisplayed(t *testing.T) {
	for _, test := range validTests(t) {
		counts := map[string]int{}
		for _, node := range nodesOf(test) {
			switch node := node.(type) {
			case *syntax.Ident:
				counts[`"`+node.Name+`"`]++
			case *syntax.ClassType:
				counts[`"`+node.Name+`"`]++
			case *syntax.Literal:
				counts[node.Text]++
			}
		}
		for text, count := range counts {
			if shown := strings.Count(test.Tree, text); shown < count {
				t.Fatalf("the display shows %s %d times, and not %d, for\n%s", text, shown, count, test.Source)
			}
		}
	}
}
