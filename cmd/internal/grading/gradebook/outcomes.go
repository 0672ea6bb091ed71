package gradebook

import (
	"math/big"
	"net/url"
	"slices"
	"strings"

	"minijava/cmd/internal/grading/grade"
)

// A testSet has a bit for each test of a suite.
type testSet struct{ bits *big.Int }

const bitsBase = 62

func testSetOf(indexes []int) testSet {
	s := testSet{new(big.Int)}
	for _, i := range indexes {
		s.bits.SetBit(s.bits, i, 1)
	}
	return s
}

func parseTestSet(text string) (s testSet, isRead bool) {
	s.bits, isRead = new(big.Int).SetString("0"+text, bitsBase)
	return s, isRead
}

func (s testSet) has(test int) bool { return s.bits != nil && s.bits.Bit(test) == 1 }

// String returns "" for no test.
func (s testSet) String() string {
	if s.bits == nil {
		return ""
	}
	return strings.TrimPrefix(s.bits.Text(bitsBase), "0")
}

// outcomes are how each test went, as a record keeps that.
type outcomes struct {
	failed testSet
	byKind map[grade.Outcome]testSet // Any other failure is a wrong verdict, of the kind that the test's label allows.
}

// keptKinds are the failures that a test's label does not tell.
var keptKinds = []grade.Outcome{grade.WrongTree, grade.Crash, grade.Timeout, grade.WrongOutput}

func outcomesOf(all []grade.Outcome) outcomes {
	var failed []int
	indexes := map[grade.Outcome][]int{}
	for i, outcome := range all {
		indexes[outcome] = append(indexes[outcome], i)
		if outcome != grade.OK {
			failed = append(failed, i)
		}
	}
	o := outcomes{failed: testSetOf(failed), byKind: map[grade.Outcome]testSet{}}
	for _, kind := range keptKinds {
		o.byKind[kind] = testSetOf(indexes[kind])
	}
	return o
}

func parseOutcomes(values url.Values) (o outcomes, isRead bool) {
	o.failed, isRead = parseTestSet(values.Get("failed"))
	o.byKind = map[grade.Outcome]testSet{}
	for _, kind := range keptKinds {
		o.byKind[kind], _ = parseTestSet(values.Get(string(kind))) // One that is spoilt is as good as missing.
	}
	return o, isRead
}

// of returns the outcome of each test of the suite that they are from.
func (o outcomes) of(suite grade.Suite) []grade.Outcome {
	all := make([]grade.Outcome, len(suite.Tests))
	for i, test := range suite.Tests {
		kind := slices.IndexFunc(keptKinds, func(kind grade.Outcome) bool { return o.byKind[kind].has(i) })
		switch {
		case !o.failed.has(i):
			all[i] = grade.OK
		case kind >= 0:
			all[i] = keptKinds[kind]
		case test.Valid:
			all[i] = grade.RejectedValid
		default:
			all[i] = grade.AcceptedInvalid
		}
	}
	return all
}

// A cause is as much of a [grade.Cause] as a record keeps. One from an earlier release has only its summary.
type cause struct {
	summary string
	tests   testSet
	program string // a small one that fails so; may be ""
}

func putCauses(values url.Values, causes []cause) {
	for _, c := range causes {
		values.Add("cause", c.summary)
		if c.tests.String() != "" {
			values.Add("cause-tests", c.tests.String())
			values.Add("cause-program", c.program)
		}
	}
}

func parseCauses(values url.Values) (causes []cause) {
	summaries := values["cause"]
	hasDetails := len(values["cause-tests"]) == len(summaries) && len(values["cause-program"]) == len(summaries)
	for i, summary := range summaries {
		c := cause{summary: summary}
		if hasDetails {
			c.tests, _ = parseTestSet(values["cause-tests"][i]) // They are only for the overview.
			c.program = values["cause-program"][i]
		}
		causes = append(causes, c)
	}
	return causes
}

// isExcused reports whether the cause is known to cost no points.
func (c cause) isExcused(suite grade.Suite) bool {
	for i, test := range suite.Tests {
		if c.tests.has(i) && !test.IsExcused {
			return false
		}
	}
	return c.tests.String() != ""
}
