package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"

	"minijava/cmd/internal/course/starter/kit/stages"
)

// Your code runs in a second process of this program, the worker, since nothing can recover from
// os.Exit or a stack overflow. This variable gives the worker a file to write its answers to.
const workerVariable = "PROGRESS_ANSWERS"

// runApart runs some tests in a worker, and copies what your code prints to screen unless that is nil.
func runApart(tests []stages.Test, screen io.Writer) (passed int, firstFailure string) {
	answers, err := os.CreateTemp("", "progress")
	must(err)
	defer os.RemoveAll(answers.Name())
	defer answers.Close()
	self, err := os.Executable()
	must(err)
	request, err := json.Marshal(tests)
	must(err)

	var stderr strings.Builder
	worker := exec.Command(self)
	worker.Env = append(os.Environ(), workerVariable+"="+answers.Name())
	worker.Stdin = strings.NewReader(string(request))
	worker.Stdout = screen
	worker.Stderr = &stderr
	_ = worker.Run() // If it has ended early, an answer is missing.
	if screen != nil && !strings.Contains(stderr.String(), "\nfatal error: ") {
		fmt.Fprint(screen, stderr.String())
	}

	decoder := json.NewDecoder(answers)
	for _, test := range tests {
		var failure *stages.Failure
		if decoder.Decode(&failure) != nil {
			failure = test.WrongVerdict(stages.DescribeExit(stderr.String()))
		}
		if failure == nil {
			passed++
		} else if firstFailure == "" {
			firstFailure = failure.Describe(test)
		}
	}
	return passed, firstFailure
}

// work judges the tests on standard input. It writes each answer at once, in case the next test ends the process.
func work(path string) {
	var tests []stages.Test
	must(json.NewDecoder(os.Stdin).Decode(&tests))
	answers, err := os.Create(path)
	must(err)
	defer answers.Close()
	for _, test := range tests {
		failure := test.Judge()
		must(json.NewEncoder(answers).Encode(failure))
		if failure != nil && failure.IsStuck {
			return
		}
	}
}

func must(err error) {
	if err != nil {
		fmt.Println("cannot run the tests:", err)
		os.Exit(wrongUsage)
	}
}
