package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// toolsFiles times loading another tool's grammar and judging by it, beside that tool from the grammar to the verdict.
func toolsFiles() {
	const method = "  public int f(int n) {\n    if (n < 2 && !done) n = 1; else n = n * this.f(n - 1);\n    return all[n] + 1;\n  }\n"
	program, err := filepath.Abs(save("Long.java",
		"class A { public static void main(String[] a) { { } } }\nclass B {\n"+strings.Repeat(method, 250)+"}\n"))
	check(err)
	examples, err := filepath.Abs("docs/examples/grammars")
	check(err)

	fmt.Println("\nOther tools' grammars: loading one, and judging 1,000 lines")
	for _, c := range []struct{ tool, files, script string }{
		{"bison", "appel.y,appel.l", `bison -d "$0/appel.y" && flex "$0/appel.l" && cc appel.tab.c lex.yy.c && ./a.out < "$1"`},
		{"antlr4", "Appel.g4", `export CLASSPATH=.:$(ls /usr/share/java/antlr4{,-runtime}.jar | tr '\n' :) &&
			antlr4 -o . "$0/Appel.g4" && javac Appel*.java && java org.antlr.v4.gui.TestRig Appel program "$1"`},
	} {
		flag := "--grammar=" + examples + "/" + strings.ReplaceAll(c.files, ",", ","+examples+"/")
		ours := inTurn(*rounds, command(*binary, flag, program))[0]
		if _, err := exec.LookPath(c.tool); err != nil {
			row(c.files, ours, "%s is not installed", c.tool)
			continue
		}
		theirs := inTurn(5, command("bash", "-c", `cd "$(dirname "$1")" && `+c.script, examples, program))[0]
		row(c.files, ours, "%.0f x %s, which takes %d ms", ours.against(theirs), c.tool, theirs.wall.Milliseconds())
	}
	generating()
	growing()
	refusing()
}

// generating times gen on grammars of many statements.
func generating() {
	fmt.Println("\ngen, on a grammar of so many rules")
	for _, count := range []int{75, 150, 300} {
		rules := `Block = { Statement } . Sum = id { "+" id } .` + "\n"
		for i := range count / 2 {
			rules += fmt.Sprintf(`Statement = S%d . S%[1]d = "do%[1]d" P%[1]d [ "if" Sum ] ";" | "for%[1]d" Sum Statement .`, i)
			rules += fmt.Sprintf(` P%d = id { "," id } | "from" Sum "to" Sum .`+"\n", i)
		}
		folder := filepath.Join(*scratch, "generated")
		gen := command(*binary, "gen", folder, "--grammar="+save("wide.ebnf", rules))
		took := inTurn(3, func() timing {
			check(os.RemoveAll(folder))
			return gen()
		})[0]
		files, err := os.ReadDir(folder)
		check(err)
		row(fmt.Sprint(count), took, "%d files", len(files))
	}
}
