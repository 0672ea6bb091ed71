package grade

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"minijava/cmd/internal/grading/running/process"
)

// A Protocol says how a front end is given a test, and how it answers.
type Protocol struct {
	Way            Way
	RejectCodes    []int          // none for any but 0
	Accept, Reject *regexp.Regexp // for ByWords; either may be nil
	VerdictStands  bool           // once it is printed, however the run ends
	UsesStdin      bool
	KeepsNames     bool // of the tests' files
	Stage          Stage
	Stream         Stream // that the stage compares
}

// UsualRejectCode is the exit code for an invalid program, unless a flag says otherwise.
const UsualRejectCode = 4

// A Way is how a front end gives its verdict.
type Way string

// The ways. The zero value is ByExitCode.
const (
	ByExitCode  Way = ""
	ByFirstLine Way = "verdict"
	ByWords     Way = "words"
	NoVerdict   Way = "none"
)

// A Stream is a part of what a front end prints. The zero value is its standard output.
type Stream string

// The other streams.
const (
	Errors Stream = "stderr"
	Both   Stream = "both" // one after the other, since their order in time is chance
)

// Of returns that part of what a run printed.
func (s Stream) Of(run process.Result) string {
	stdout := strings.TrimPrefix(run.Stdout, "\uFEFF")
	stderr := strings.TrimPrefix(run.Stderr, "\uFEFF")
	switch {
	case s == Errors:
		return stderr
	case s == Both && stdout != "":
		return strings.TrimSuffix(stdout, "\n") + "\n" + stderr
	case s == Both:
		return stderr
	}
	return stdout
}

// A verdict is what a front end's answer comes to.
type verdict int

const (
	accepts verdict = iota
	rejects
	crashes
	isSilent // It ended in good order, but gave no verdict.
)

// read returns the verdict of a run that has ended, and what that is taken from.
func (p Protocol) read(run process.Result) (v verdict, got string) {
	switch {
	case p.letsStand(run):
		return p.readPrinted(run)
	case run.Code < 0:
		return crashes, run.Status
	case p.Way == ByWords:
		return p.readWords(run)
	case run.Code != 0 && !p.isRejection(run.Code):
		return crashes, run.Status
	case p.Way == ByFirstLine:
		return readFirstLine(run)
	case run.Code != 0:
		return rejects, run.Status
	}
	return accepts, run.Status
}

// letsStand reports whether a run has printed a verdict that stands.
func (p Protocol) letsStand(run process.Result) bool {
	if !p.VerdictStands {
		return false
	}
	v, _ := p.readPrinted(run)
	return v != isSilent
}

// readPrinted goes by what a run said, and neither by what it left unsaid nor by how it ended.
func (p Protocol) readPrinted(run process.Result) (verdict, string) {
	if p.Way == ByFirstLine {
		return readFirstLine(run)
	}
	printed := withLineFeeds(Both.Of(run))
	switch {
	case p.Reject != nil && p.Reject.MatchString(printed):
		return rejects, "output that matches " + showPattern(p.Reject)
	case p.Accept != nil && p.Accept.MatchString(printed):
		return accepts, "output that matches " + showPattern(p.Accept)
	}
	return isSilent, ""
}

func (p Protocol) isRejection(code int) bool {
	return len(p.RejectCodes) == 0 || slices.Contains(p.RejectCodes, code)
}

func firstLineOf(run process.Result) string {
	line, _, _ := strings.Cut(strings.TrimPrefix(run.Stdout, "\uFEFF"), "\n")
	return fmt.Sprintf("%.60s", strings.TrimSpace(line))
}

func readFirstLine(run process.Result) (verdict, string) {
	line := firstLineOf(run)
	got := fmt.Sprintf("the first line %q", line)
	switch {
	case line == "Error":
		return rejects, got
	case line == "Success", displayIn(run.Stdout) != nil:
		return accepts, got
	}
	return isSilent, got + ", which is not a verdict"
}

func (p Protocol) readWords(run process.Result) (verdict, string) {
	said, got := p.readPrinted(run)
	// Many parsers report an error and then end by an exception of their own.
	switch ending := endingOf(run); {
	case ending == ByFault, ending == ByException && said != rejects:
		return crashes, "a crash, with " + run.Status
	case said != isSilent:
		return said, got
	case p.Accept == nil:
		return accepts, "no output that matches " + showPattern(p.Reject)
	case p.Reject == nil:
		return rejects, "no output that matches " + showPattern(p.Accept)
	}
	return isSilent, "output that matches neither " + showPattern(p.Accept) + " nor " + showPattern(p.Reject)
}

// CompilePattern reads an expression for [Protocol.Accept] or [Protocol.Reject], in which ^ and $ go by lines.
func CompilePattern(text string) (*regexp.Regexp, error) {
	if _, err := regexp.Compile(text); err != nil { // so that the message shows only what was typed
		return nil, err
	}
	return regexp.Compile(byLines + text)
}

const byLines = "(?m)"

func showPattern(pattern *regexp.Regexp) string {
	return "'" + strings.TrimPrefix(pattern.String(), byLines) + "'"
}

// expectation says in words how a verdict is given.
func (p Protocol) expectation(isValid bool) string {
	own := p.Reject
	other := p.Accept
	if isValid {
		own = p.Accept
		other = p.Reject
	}
	switch {
	case p.Way == ByWords && own != nil:
		return "output that matches " + showPattern(own)
	case p.Way == ByWords:
		return "no output that matches " + showPattern(other)
	case p.Way == ByFirstLine && isValid:
		return `the first line "Success"`
	case p.Way == ByFirstLine:
		return `the first line "Error"`
	case isValid:
		return "exit status 0"
	case len(p.RejectCodes) == 0:
		return "an exit status other than 0"
	}
	return "exit status " + JoinCodes(p.RejectCodes, " or ")
}

// JoinCodes lists exit codes.
func JoinCodes(codes []int, between string) string {
	texts := make([]string, len(codes))
	for i, code := range codes {
		texts[i] = strconv.Itoa(code)
	}
	return strings.Join(texts, between)
}

// Flags returns the flags that give the protocol's verdicts, by their names.
func (p Protocol) Flags() map[string]string {
	flags := map[string]string{}
	put := func(name, value string) { flags[name] = name + value }
	if p.Accept != nil {
		put("--accept", "="+showPattern(p.Accept))
	}
	if p.Reject != nil {
		put("--reject", "="+showPattern(p.Reject))
	}
	if p.Way == ByFirstLine {
		put("--protocol", "=verdict")
	}
	if p.Way != ByWords && !slices.Equal(p.RejectCodes, []int{UsualRejectCode}) {
		put("--reject-exit", "="+JoinCodes(p.RejectCodes, ","))
	}
	if p.VerdictStands {
		put("--verdict-stands", "")
	}
	return flags
}
