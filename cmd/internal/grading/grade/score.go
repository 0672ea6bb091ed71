package grade

import (
	"maps"
	"math"
	"slices"
)

// A Tally counts the tests of one kind.
type Tally struct {
	Passed int `json:"passed"`
	Total  int `json:"total"`
}

func (t *Tally) count(outcome Outcome) {
	t.Total++
	if outcome == OK {
		t.Passed++
	}
}

// tallies count some tests by their labels.
type tallies struct{ valid, invalid Tally }

func talliesOf(results []Result) (t tallies) {
	for _, result := range results {
		if result.Answer.IsValid {
			t.valid.count(result.Outcome)
		} else {
			t.invalid.count(result.Outcome)
		}
	}
	return t
}

func (t tallies) both() Tally {
	return Tally{Passed: t.valid.Passed + t.invalid.Passed, Total: t.valid.Total + t.invalid.Total}
}

func (t tallies) hasBothKinds() bool { return t.valid.Total > 0 && t.invalid.Total > 0 }

// score is the share of valid programs passed, plus that of invalid ones, less one. So
// whatever ignores its input gets nothing, however many tests there are of each kind.
func (t tallies) score() float64 {
	if !t.hasBothKinds() {
		return percent(t.both().Passed, max(1, t.both().Total))
	}
	whole := t.valid.Total * t.invalid.Total
	return percent(max(0, t.valid.Passed*t.invalid.Total+t.invalid.Passed*t.valid.Total-whole), whole)
}

// percent rounds down, so that only a full score reads as 100.
func percent(part, whole int) float64 { return float64(1000*int64(part)/int64(whole)) / 10 }

// A TopicScore is how the tests of one topic went.
type TopicScore struct {
	Name  string  `json:"name"`
	Score float64 `json:"score"`
	Tally
	Weight *float64 `json:"weight,omitempty"`
}

// scoreTopics returns them by their names.
func scoreTopics(results []Result, weights Weights) (topics []TopicScore) {
	byTopic := map[string][]Result{}
	for _, result := range results {
		byTopic[result.Topic] = append(byTopic[result.Topic], result)
	}
	all := talliesOf(results)
	// A topic with only invalid tests could be passed by rejecting everything.
	givesOneAnswer := all.hasBothKinds() && min(all.valid.Passed, all.invalid.Passed) == 0
	for _, name := range slices.Sorted(maps.Keys(byTopic)) {
		own := talliesOf(byTopic[name])
		topic := TopicScore{Name: name, Score: own.score(), Tally: own.both()}
		if givesOneAnswer {
			topic.Score = 0
		}
		if weight, isWeighted := weights[name]; isWeighted {
			topic.Weight = &weight
		}
		topics = append(topics, topic)
	}
	return topics
}

// weightedMean goes by the scores as they are shown, so that anyone can check it by hand. It rounds down as they do.
func weightedMean(topics []TopicScore) float64 {
	const slack = 1e-9 // for sums such as 0.1 + 0.7, which fall just short
	var tenths, weights float64
	for _, topic := range topics {
		tenths += *topic.Weight * math.Round(10*topic.Score)
		weights += *topic.Weight
	}
	return math.Floor(tenths/weights+slack) / 10
}

// score returns the report on the results of all the suite's tests, those that are excused too.
func (s Suite) score(results []Result) Report {
	r := Report{Tests: []Result{}, Causes: []Cause{}, all: results}
	for i, test := range s.Tests {
		results[i].Topic = test.Topic
		results[i].isVisible = test.isVisible
		if test.IsExcused {
			r.Excused = append(r.Excused, test.Name)
		} else {
			r.Tests = append(r.Tests, results[i])
		}
	}
	counted := talliesOf(r.Tests)
	r.Valid = counted.valid
	r.Invalid = counted.invalid
	r.Passed = counted.both().Passed
	r.Failed = len(r.Tests) - r.Passed
	r.Score = new(counted.score())
	topics := scoreTopics(r.Tests, s.weights)
	if s.weights != nil {
		r.Score = new(weightedMean(topics))
	}
	if len(topics) > 1 || s.weights != nil {
		r.Topics = topics
	}
	return r
}

// Outcomes returns that of each test of the suite, even of those that are excused. It returns none without a score.
func (r Report) Outcomes() (outcomes []Outcome) {
	for _, result := range r.all {
		outcomes = append(outcomes, result.Outcome)
	}
	return outcomes
}

// Rescore returns the score and the counts for the [Report.Outcomes] of an earlier run, by today's weights and excuses.
func (s Suite) Rescore(outcomes []Outcome) Report {
	results := make([]Result, len(s.Tests))
	for i, test := range s.Tests {
		results[i] = Result{Name: test.Name, Outcome: outcomes[i], Answer: Answer{IsValid: test.Valid}}
	}
	return s.score(results)
}
