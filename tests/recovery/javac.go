package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"minijava/tests/internal/corpus"
)

// runJavac returns the lines of javac's errors for the text of each trial, and
// for each of its slips alone.
func runJavac(classFolder string, trials []corpus.Trial) (map[string][]int32, error) {
	folder, err := os.MkdirTemp("", "recovery")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	classFolder, err = filepath.Abs(classFolder)
	if err != nil {
		return nil, err
	}

	textOf := map[string]string{}
	java := exec.Command("java", "-cp", classFolder, "JavacParse")
	java.Dir = folder
	java.Stderr = os.Stderr
	for _, trial := range trials {
		texts := []string{trial.Text()}
		if len(trial.Slips) == 2 {
			texts = append(texts, corpus.Apply(trial.Program, trial.Slips[0]),
				corpus.Apply(trial.Program, trial.Slips[1]))
		}
		for _, text := range texts {
			name := fmt.Sprintf("%d.java", len(textOf))
			textOf[name] = text
			java.Args = append(java.Args, name)
			if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
				return nil, err
			}
		}
	}
	output, err := java.Output()
	if err != nil {
		return nil, fmt.Errorf("running javac's parser: %w", err)
	}

	lines := map[string][]int32{}
	for row := range strings.Lines(string(output)) {
		fields := strings.Fields(row)
		var numbers []int32
		for _, field := range fields[1:] {
			n, err := strconv.ParseInt(field, 10, 32)
			if err != nil {
				return nil, err
			}
			numbers = append(numbers, int32(n))
		}
		lines[textOf[fields[0]]] = numbers
	}
	return lines, nil
}

func javacRejectsEachSlip(lines map[string][]int32, trial corpus.Trial) bool {
	for _, slip := range trial.Slips {
		if len(lines[corpus.Apply(trial.Program, slip)]) == 0 {
			return false
		}
	}
	return true
}
