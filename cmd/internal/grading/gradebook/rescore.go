package gradebook

import (
	"slices"

	"minijava/cmd/internal/grading/grade"
)

// A Rescoring is what a change of weights or excuses did to a book.
type Rescoring struct {
	Marks   int                  // how many rows have a new mark
	Reports map[int]grade.Report // with the new scores, by the submissions' places
}

// Rescore brings the marks up to date with the suite's weights and excuses, from the outcomes that their records keep.
// A mark that lacks those stays out of date. It returns notices, as Put does.
func (b *Book) Rescore(suite grade.Suite) (rescoring Rescoring, notices []string) {
	tests := suite.Fingerprint()
	scoring := suite.ScoringFingerprint()
	placeOf := map[*row]int{}
	for place, s := range b.entries {
		for _, r := range s.rows {
			placeOf[r] = place
		}
	}
	rescoring.Reports = map[int]grade.Report{}
	for _, r := range b.rows() {
		if r.Tests != tests || r.Scoring == scoring || r.isDue {
			continue
		}
		if couldNotBeRun := r.text("total") == ""; couldNotBeRun {
			r.Scoring = scoring
			r.isSpared = true
			continue
		}
		if !r.keepsAllOutcomes() || r.text("score") == "" { // A person empties the score to have the work graded again.
			continue
		}
		report := suite.Rescore(r.outcomes.of(suite))
		notices = append(notices, r.noticesOf([]string{r.setFigures(report.Figures())})...)
		r.Scoring = scoring
		r.causes = slices.DeleteFunc(slices.Clone(r.causes), func(c cause) bool { return c.isExcused(suite) })
		rescoring.Marks++
		if place, isInClass := placeOf[r]; isInClass {
			rescoring.Reports[place] = report
		}
	}
	return rescoring, notices
}

// keepsAllOutcomes is false for a row with a crash, say, from a release that kept only which tests had failed.
func (r *row) keepsAllOutcomes() bool {
	return !slices.ContainsFunc(keptKinds, func(kind grade.Outcome) bool {
		count := r.text(string(kind))
		return count != "" && count != "0" && r.outcomes.byKind[kind].String() == ""
	})
}
