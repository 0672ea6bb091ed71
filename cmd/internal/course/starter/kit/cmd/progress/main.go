// Progress shows which stages pass, and what to do next.
package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	briefs, _ := filepath.Glob(filepath.Join("stages", "stage?.md"))
	if len(briefs) == 0 {
		fmt.Println("Run this in the folder that holds go.mod.")
		os.Exit(2)
	}
	next := "" // the brief and the failure of the first stage that does not pass
	for i, path := range briefs {
		brief, err := os.ReadFile(path)
		if err != nil {
			fmt.Println(err)
			os.Exit(2)
		}
		title, _, _ := strings.Cut(strings.TrimPrefix(string(brief), "# "), "\n")
		if next != "" {
			fmt.Println("  later ", title)
			continue
		}
		test := fmt.Sprintf("^TestStage%d$", i+1)
		output, err := exec.Command("go", "test", "-run", test, "./stages").CombinedOutput()
		if err == nil {
			fmt.Println("  passes", title)
			continue
		}
		fmt.Println("> next  ", title)
		next = fmt.Sprintf("\n%s\n## The first test that fails\n\n%s", brief, explain(string(output)))
	}
	if next != "" {
		fmt.Print(next)
		os.Exit(1)
	}
	fmt.Println("\nEvery stage passes. Well done!")
}

// explain drops what go test prints around a failure.
func explain(output string) string {
	if strings.Contains(output, "stack overflow") {
		return "A function calls itself for ever. Does each rule accept a token before it recurs?\n"
	}
	if strings.Contains(output, "[build failed]") {
		output = "Your code does not compile:\n" + output
	}
	var kept strings.Builder
	for _, line := range strings.Split(strings.TrimSpace(output), "\n") {
		isVerdict := strings.HasPrefix(line, "FAIL") || strings.HasPrefix(line, "--- FAIL")
		if !isVerdict && !strings.Contains(line, "_test.go:") {
			kept.WriteString(strings.TrimPrefix(line, "        ") + "\n")
		}
	}
	return kept.String()
}
