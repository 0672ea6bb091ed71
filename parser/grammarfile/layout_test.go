package grammarfile

import (
	"strings"
	"testing"
)

func TestGapsLayAProgramOutAsAPersonWould(t *testing.T) {
	const recursive = `
		Program = "program" id ";" Body .
		Body    = "begin" Stmts "end" .
		Stmts   = Stmts Stmt | Stmt .
		Stmt    = id "=" integer ";" | "while" id Body .`
	for rules, want := range map[string]string{
		modules:   "module m {\n\tfunc f ( ) {\n\t\twhile ( a ) {\n\t\t\tb = 1 ;\n\t\t}\n\t\treturn b ;\n\t}\n}",
		recursive: "program p ;\nbegin\n\ta = 1 ;\n\twhile a begin\n\t\tb = 2 ;\n\t\tc = 3 ;\n\tend\nend",
	} {
		texts := strings.Fields(want)
		var got strings.Builder
		for i, gap := range read(t, rules).Gaps(texts, "\t") {
			got.WriteString(gap + texts[i])
		}
		// Only line ends and indents are compared.
		if strings.ReplaceAll(got.String(), " ", "") != strings.ReplaceAll(want, " ", "") {
			t.Errorf("got\n%s\nwant\n%s", got.String(), want)
		}
	}
}
