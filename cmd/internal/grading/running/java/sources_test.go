package java

import "testing"

func TestAFileGoesByTheClassThatItDeclares(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"src/Compiler.java", "package a.b; class Helper {} public class Compiler {}", "a/b/Compiler.java"},
		{"Compiler (1).java", "package a; class Helper {} class Compiler {}", "a/Compiler.java"},
		{"Compiler-550e8400-e29b.java", "/* class Old */ class Compiler {}", "Compiler.java"},
		{"mine.java", "package a; public final class Compiler { public class Inner {} }", "a/Compiler.java"},
		{"Misc.java", "class Helper { public class Inner {} }", "Misc.java"},
		{"test1.java", "class String {}", "test1.java"},
	} {
		if got := newSource(c.name, c.text).home; got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestAFileWithTheRightNameComesFirst(t *testing.T) {
	project := projectOf("Main", ".", []source{
		newSource("Main-2.java", "class Main {}"), newSource("Main.java", "class Main {}"),
		newSource("OldParser.java", "public class Parser {}"), newSource("Parser.java", "public class Parser {}"),
	})
	if len(project) != 2 || project[0].path != "Main.java" || project[1].path != "Parser.java" {
		t.Errorf("%+v", project)
	}
}
