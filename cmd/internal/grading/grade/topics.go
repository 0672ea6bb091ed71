package grade

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"minijava/cmd/internal/files"
	"minijava/syntax/spelling"
)

// Weights say how much each topic counts. Without any, all tests are scored together.
type Weights map[string]float64

// ParseWeights reads texts of the form TOPIC=NUMBER. It returns nil for none.
func ParseWeights(texts []string) (weights Weights, err error) {
	const heaviest = 1e6
	for _, text := range texts {
		equals := strings.LastIndex(text, "=")
		weight, err := strconv.ParseFloat(strings.TrimSuffix(strings.TrimSpace(text[equals+1:]), "%"), 64)
		isInRange := weight >= 0 && weight <= heaviest
		if equals < 1 || err != nil || !isInRange {
			return nil, fmt.Errorf("a weight is a topic and a number from 0 to 1,000,000, as in expressions=2; not '%s'", text)
		}
		if weights == nil {
			weights = Weights{}
		}
		weights[strings.TrimSpace(text[:equals])] = weight
	}
	return weights, nil
}

// looseTopic is that of the tests that are in no subfolder.
const looseTopic = "other"

// topicOf returns the first subfolder above a course's own test that is more than
// a label: "lexer" for tests/fail/lexer/a.java, but "fail" for tests/fail/a.java.
func (l *loader) topicOf(file string) string {
	within, _ := filepath.Rel(l.folder, file) // It was found below that folder.
	subfolders := strings.Split(filepath.ToSlash(within), "/")
	subfolders = subfolders[:len(subfolders)-1]
	for _, name := range subfolders {
		if files.LabelOf(name+"/") == files.Unlabelled {
			return name
		}
	}
	switch {
	case len(l.Folders) > 1:
		return filepath.Base(l.folder)
	case len(subfolders) > 0:
		return subfolders[0]
	}
	return looseTopic
}

// Topics returns those of the suite's tests, sorted.
func (s Suite) Topics() []string {
	topics := map[string]bool{}
	for _, test := range s.Tests {
		topics[test.Topic] = true
	}
	return slices.Sorted(maps.Keys(topics))
}

// applyScoring marks the tests that are excused or visible, and holds the weights against the topics.
func (l *loader) applyScoring() error {
	if err := l.pick("excuse", l.Excuses, func(t *Test) { t.IsExcused = true }); err != nil {
		return err
	}
	if err := l.pick("visible", l.Visible, func(t *Test) { t.isVisible = true }); err != nil {
		return err
	}
	if l.Counted() == 0 {
		return errors.New("every test is excused, so there is nothing to score")
	}
	l.weights = l.Weights
	return l.checkWeights()
}

// pick does something to each test that a glob matches, or whose topic it is. One that picks none is likely a slip of typing.
func (l *loader) pick(flag string, globs []files.Glob, mark func(*Test)) error {
	for _, glob := range globs {
		isUsed := false
		for i, test := range l.Tests {
			if string(glob) == test.Topic || glob.Matches(test.path) {
				isUsed = true
				mark(&l.Tests[i])
			}
		}
		if !isUsed {
			return fmt.Errorf("--%s: '%s' is no topic, and matches no test. The topics are %s, and the tests have names like %s",
				flag, glob, spelling.Listed(l.Topics(), "and"), l.Tests[0].Name)
		}
	}
	return nil
}

// checkWeights takes no weight for granted: one instructor would expect 0 for a topic that is left out, and another 1.
func (l *loader) checkWeights() error {
	if l.weights == nil {
		return nil
	}
	topics := l.Topics()
	for _, topic := range slices.Sorted(maps.Keys(l.weights)) {
		if !slices.Contains(topics, topic) {
			return fmt.Errorf("there is a weight for '%s', but the suite's topics are %s", topic, spelling.Listed(topics, "and"))
		}
	}
	var unweighted []string
	hasWeight := false
	for _, test := range l.Tests {
		weight, isGiven := l.weights[test.Topic]
		hasWeight = hasWeight || weight > 0 && !test.IsExcused
		if !isGiven && !test.IsExcused && !slices.Contains(unweighted, test.Topic) {
			unweighted = append(unweighted, test.Topic)
		}
	}
	switch {
	case unweighted != nil:
		slices.Sort(unweighted)
		return fmt.Errorf("the weights leave out %s: give each topic a weight, which may be 0", spelling.Listed(unweighted, "and"))
	case !hasWeight:
		return errors.New("every topic that is not excused has the weight 0, so there is nothing to score")
	}
	return nil
}

// ScoringFingerprint sums up how outcomes become a score. It is "" if there are no weights and no excuses.
func (s Suite) ScoringFingerprint() string {
	if s.weights == nil && s.Counted() == len(s.Tests) {
		return ""
	}
	sum := files.NewFingerprint()
	for _, test := range s.Tests {
		sum.Add(fmt.Sprint(test.IsExcused, s.weights[test.Topic]), test.Topic)
	}
	return sum.String()
}

// Counted returns how many tests are not excused.
func (s Suite) Counted() (count int) {
	for _, test := range s.Tests {
		if !test.IsExcused {
			count++
		}
	}
	return count
}
