package main

import (
	"fmt"
	"strings"
)

// bisonFiles saves a parser and its scanner with about so many rules, and returns their names joined by a comma.
// Each statement has a keyword and a list of its own, and all share expressions whose operators have levels.
func bisonFiles(name string, rules int) string {
	var tokens, productions, keywords strings.Builder
	for i := range rules / 2 {
		fmt.Fprintf(&tokens, "%%token DO%d\n", i)
		fmt.Fprintf(&productions, "statement : s%d ;\n", i)
		fmt.Fprintf(&productions, "s%d : DO%[1]d list%[1]d ';' | DO%[1]d '{' e '}' statement ;\n", i)
		fmt.Fprintf(&productions, "list%d : e | list%[1]d ',' e ;\n", i)
		fmt.Fprintf(&keywords, "do%d return DO%[1]d;\n", i)
	}
	parser := tokens.String() + `%token ID
%left '<'
%left '+' '-'
%left '*' '/'
%right '!'
%%
program : %empty | program statement ;
e : e '<' e | e '+' e | e '-' e | e '*' e | e '/' e | '!' e | '(' e ')' | ID ;
` + productions.String()
	scanner := "%%\n" + keywords.String() + "[a-z]+ return ID;\n[ \\t\\r\\n] ;\n. return yytext[0];\n"
	return save(name+".y", parser) + "," + save(name+".l", scanner)
}

// growing shows what ten times the rules cost.
func growing() {
	small := bisonFiles("small", 30)
	large := bisonFiles("large", 300)
	program := save("short.txt", "do1 a + b, c;\n")
	fmt.Println("\nA bison grammar with precedence: 300 rules against 30")
	for _, c := range []struct {
		name      string
		arguments func(files string) []string
	}{
		{"loading", func(files string) []string { return []string{*binary, "--grammar=" + files, program} }},
		{"compare", func(files string) []string { return []string{*binary, "grammar", "compare", files, files} }},
	} {
		times := inTurn(5, command(c.arguments(small)...), command(c.arguments(large)...))
		memory := float64(peakMemory(c.arguments(large)...)) / float64(peakMemory(c.arguments(small)...))
		row(c.name, times[1], "%.1f x the time, %.1f x the memory", times[0].against(times[1]), memory)
	}
}

// refusing times files that start as a grammar does, and go on with nothing but brackets.
func refusing() {
	const size = 400_000
	fmt.Println("\nRefusing 400 KB of brackets")
	for _, c := range []struct{ name, start, bracket string }{
		{"in a rule for ANTLR", "grammar G;\ns : ", "("},
		{"in a token for ANTLR", "grammar G;\ns : X ;\nX : ", "["},
		{"in our notation", "S = ", "["},
	} {
		flag := "--grammar=" + save("brackets.g4", c.start+strings.Repeat(c.bracket, size))
		row(c.name, inTurn(5, command("sh", "-c", `"$0" grammar show "$1" 2>&1; test $? = 3`, *binary, flag))[0], "")
	}
}
