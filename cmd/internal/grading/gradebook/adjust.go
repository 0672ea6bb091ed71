package gradebook

import (
	"fmt"
	"math"
	"strings"

	"minijava/cmd/internal/grading/sheet"
)

// An adjustment is what an instructor adds to a student's points.
type adjustment struct {
	points  float64
	percent float64 // of the points earned
}

// parseAdjustment reads -10%, +2 or 2, as which a spreadsheet saves +2.
func parseAdjustment(cell string) (a adjustment, ok bool) {
	cell = strings.NewReplacer("−", "-", "–", "-").Replace(strings.Join(strings.Fields(cell), ""))
	number, isPercent := strings.CutSuffix(cell, "%")
	switch {
	case cell == "":
		return a, true
	case isPercent:
		a.percent, ok = sheet.Number(number)
	default:
		a.points, ok = sheet.Number(number)
	}
	return a, ok
}

// CheckAdjustments returns an error for an entry in the adjust column that cannot be applied.
func (b *Book) CheckAdjustments() error {
	for _, r := range b.rows() {
		if _, ok := parseAdjustment(r.text("adjust")); !ok {
			return fmt.Errorf("the adjust column has '%s' for %s; write points or a share, as in +2 or -10%%",
				r.text("adjust"), r.who())
		}
	}
	return nil
}

// pointsOf returns what a row earns, to a hundredth, if a score of 100 is worth full.
func (r *row) pointsOf(full float64) float64 {
	score, _ := r.score()
	a, _ := parseAdjustment(r.text("adjust")) // See CheckAdjustments.
	hundredths := full*score*(100+a.percent)/100 + 100*a.points
	return max(0, math.Round(hundredths)/100)
}
