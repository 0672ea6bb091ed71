package grade

func fails(outcome Outcome) string {
	return map[Outcome]string{
		AcceptedInvalid: "accepts invalid programs",
		RejectedValid:   "rejects valid programs",
		WrongTree:       "prints a wrong tree for programs",
		WrongOutput:     "prints the wrong output for programs",
		Crash:           "crashes on programs",
		Timeout:         "does not end on programs",
	}[outcome]
}

func summarise(outcome Outcome, t trait) string {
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
