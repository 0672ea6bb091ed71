package causes

import "minijava/cmd/internal/grading/grade"

func fails(outcome grade.Outcome) string {
	return map[grade.Outcome]string{
		grade.AcceptedInvalid: "accepts invalid programs",
		grade.RejectedValid:   "rejects valid programs",
		grade.WrongTree:       "prints a wrong tree for programs",
		grade.WrongOutput:     "prints the wrong output for programs",
		grade.Crash:           "crashes on programs",
		grade.Timeout:         "does not end on programs",
	}[outcome]
}

func summarise(outcome grade.Outcome, t trait) string {
	switch {
	case t == anything:
		return fails(outcome) + " of all kinds"
	case t.detail == symptomDetail:
		return "prints " + t.text
	case t.detail == heldDetail:
		return fails(outcome) + " if they hold " + t.text
	}
	return fails(outcome) + " with " + t.text
}
