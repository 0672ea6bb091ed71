package main

import (
	"fmt"
	"strings"

	"minijava/syntax"
	"minijava/syntax/grammar"
)

func grammarFiles(programs []string) {
	const lists = "Stmt = id \"=\" Expr \";\" .\n"
	const (
		toTheLeft  = "List = List Stmt | Stmt .\n" + lists + "Expr = Expr \"+\" id | id ."
		toTheRight = "List = Stmt List | Stmt .\n" + lists + "Expr = id \"+\" Expr | id ."
		ambiguous  = "List = { Stmt } .\n" + lists + "Expr = Expr \"+\" Expr | id ."
	)
	statements := func(lines int) string { return strings.Repeat("x = a + b + c + d;\n", lines) }
	sample := shuffled(programs, mebibyte)
	bytesPerLine := len(sample) / strings.Count(sample, "\n")
	course := func(lines int) string { return shuffled(programs, lines*bytesPerLine) }

	fmt.Println("\nGrammar files: 1,000 lines; then 100,000 lines against 10,000")
	row("the dialect's own parser", inTurn(*rounds, command(*binary, save("once.java", course(1000))))[0], "")
	for _, c := range []struct {
		name, rules string
		text        func(lines int) string
	}{
		{"the dialect, printed", grammar.Of(syntax.MiniJava).File(), course},
		{"left recursion", toTheLeft, statements},
		{"right recursion", toTheRight, statements},
		{"E = E + E", ambiguous, statements},
	} {
		flag := "--grammar=" + save("bench.ebnf", c.rules)
		once := save("once.java", c.text(10_000))
		tenfold := save("tenfold.java", c.text(100_000))
		times := inTurn(9, command(*binary, flag, save("short.java", c.text(1000))),
			command(*binary, flag, once), command(*binary, flag, tenfold))
		memory := float64(peakMemory(*binary, flag, tenfold)) / float64(peakMemory(*binary, flag, once))
		row(c.name, times[0], "%.1f x the time, %.1f x the memory", times[1].against(times[2]), memory)
	}
	sum := save("sum.java", "x = a"+strings.Repeat(" + a", 99)+";")
	flag := "--grammar=" + save("bench.ebnf", ambiguous)
	row("E = E + E, with 100 operands", inTurn(9, command(*binary, flag, sum))[0], "")
	toolsFiles()
}
