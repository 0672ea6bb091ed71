package main

import (
	"cmp"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

type timing struct {
	wall, user, processor time.Duration
}

// against returns how many times as fast as other t is.
func (t timing) against(other timing) float64 { return float64(other.wall) / float64(t.wall) }

type job func() timing

// inTurn runs the jobs one after another, round after round, so that a busy moment
// slows them all alike. It returns each job's median run.
func inTurn(rounds int, jobs ...job) []timing {
	runs := make([][]timing, len(jobs))
	for range rounds {
		for i, run := range jobs {
			runs[i] = append(runs[i], run())
		}
	}
	medians := make([]timing, len(jobs))
	for i := range jobs {
		slices.SortFunc(runs[i], func(a, b timing) int { return cmp.Compare(a.wall, b.wall) })
		medians[i] = runs[i][rounds/2]
	}
	return medians
}

func command(args ...string) job { return reading(os.DevNull, args...) }

// reading times a whole process that has the file as its standard input.
func reading(path string, args ...string) job {
	return func() timing {
		input, err := os.Open(path)
		check(err)
		defer input.Close()
		process := exec.Command(args[0], args[1:]...)
		process.Stdin = input
		start := time.Now()
		err = process.Run()
		wall := time.Since(start)
		state := process.ProcessState
		const judgedInvalid = 4
		if err != nil && (state.ExitCode() != judgedInvalid || !slices.Contains(args, "--max-errors=0")) {
			log.Fatalf("%q: %v", args, err)
		}
		return timing{wall, state.UserTime(), state.UserTime() + state.SystemTime()}
	}
}

func inProcess(run func()) job {
	return func() timing {
		start := time.Now()
		run()
		return timing{wall: time.Since(start)}
	}
}

// peakMemory returns a command's largest resident size in bytes, or 0 without GNU
// time. Asking the kernel directly would count this process's own size, from before the exec.
func peakMemory(args ...string) int {
	report := filepath.Join(*scratch, "peak.txt")
	if exec.Command("time", append([]string{"-f", "%M", "-o", report}, args...)...).Run() != nil {
		return 0
	}
	text, err := os.ReadFile(report)
	check(err)
	kibibytes, err := strconv.Atoi(strings.TrimSpace(string(text)))
	check(err)
	return kibibytes << 10
}
