package tests

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestKitWorkflowsPassActionlint(t *testing.T) {
	needSlow(t, "actionlint")
	for _, host := range []string{"go", "java", "none"} {
		k := newKit(t, host)
		if output, err := k.run("actionlint", filepath.Join(".github", "workflows", "stages.yml")); err != nil {
			t.Errorf("%s: %s", host, output)
		}
	}
}

func TestKitLeavesUnitTestsToTheIDE(t *testing.T) {
	needSlow(t)
	t.Parallel()
	k := newKit(t, "java", "--solved=1")
	write(t, filepath.Join(k.folder, "src", "test", "java", "Helper.java"), "class Helper extends Missing { }")
	write(t, filepath.Join(k.folder, "src", "miniJava", "ScannerTest.java"), "import org.junit.Test;\nclass ScannerTest { }")
	k.wantPassed(1)
}

// nextAssignments use the tree as a type checker would: each use of x is a key of its own, with its position.
var nextAssignments = map[string]struct {
	file, source string
	command      []string
}{
	"java": {"Uses.java", `
import java.util.*;
import miniJava.*;
import miniJava.Ast.*;
public class Uses {
    public static void main(String[] args) {
        ErrorReporter errors = new ErrorReporter();
        Program program = new Parser(new miniJava.Scanner(args[0], errors), errors).parse();
        MethodDecl method = (MethodDecl) program.classes.get(0).members.get(0);
        BinaryExpr sum = (BinaryExpr) ((ReturnStmt) method.body.get(0)).value;
        Set<Node> uses = new HashSet<>(List.of(sum.left, sum.right, new Ident(sum.left.position, "x")));
        System.out.println(uses.size() + " " + method.position + " " + sum.position + " " + sum.right.position);
    }
}`, []string{"java", "-cp", "out", "Uses.java"}},
	"go": {"cmd/uses/main.go", `
package main
import ("fmt"; "os"; "minijava/parser"; "minijava/reporter"; "minijava/syntax")
func main() {
	method := parser.Parse(os.Args[1], &reporter.ErrorReporter{}).Classes[0].Members[0]
	sum := method.Body[0].(*syntax.ReturnStmt).Value.(*syntax.BinaryExpr)
	uses := map[syntax.Node]bool{sum.Left: true, sum.Right: true, &syntax.Ident{Position: sum.Left.Start(), Name: "x"}: true}
	fmt.Print(len(uses))
	for _, node := range []syntax.Node{method, sum, sum.Right} {
		fmt.Printf(" %d:%d", node.Start().Line, node.Start().Column)
	}
}`, []string{"go", "run", "./cmd/uses"}},
}

func TestKitNodesHaveAPositionAndAnIdentity(t *testing.T) {
	forEachHost(t, func(t *testing.T, host string) {
		k := newKit(t, host, "--solution")
		k.progress("1", "1") // That builds it.
		next := nextAssignments[host]
		write(t, filepath.Join(k.folder, next.file), next.source)
		output, _ := k.run(next.command[0], append(next.command[1:], "class A {\n  int f() { return x + x; } }")...)
		if want := "3 2:3 2:20 2:24"; strings.TrimSpace(output) != want {
			t.Errorf("got %s, want %s", output, want)
		}
	})
}
