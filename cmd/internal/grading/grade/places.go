package grade

import (
	"regexp"
	"slices"
	"strings"

	"minijava/syntax"
)

// A place is where a front end reports something, and how gravely, as in "3:14: error".
var place = regexp.MustCompile(`(\d+:\d+): *(error|warning)`)

// placesIn returns those that a text names, in their order.
func placesIn(text string) (places []string) {
	for _, match := range place.FindAllStringSubmatch(text, -1) {
		places = append(places, match[1]+": "+match[2])
	}
	return places
}

// readPlaces returns none for a file that holds anything else, such as a course's own messages.
func readPlaces(path string) ([]string, error) {
	saved, err := readFile(path)
	lines := Outputs.LinesOf(syntax.NewSource("", saved).Text())
	isOther := func(line string) bool { return !slices.Equal(placesIn(line), []string{strings.TrimSuffix(line, "?")}) }
	if err != nil || slices.ContainsFunc(lines, isOther) {
		return nil, err
	}
	return lines, nil
}

// judgePlaces sets the outcome if standard error does not name the places that the test has, and says how.
// A place that is listed with a "?" may be left out.
func judgePlaces(result *Result, listed []string, stderr string) (got string) {
	places := placesIn(stderr)
	var want []string
	for _, line := range listed {
		if place, isOptional := strings.CutSuffix(line, "?"); !isOptional || slices.Contains(places, place) {
			want = append(want, place)
		}
	}
	if slices.Equal(want, places) {
		return ""
	}
	result.Outcome = WrongOutput
	result.Answer.Symptom = "errors at other places"
	shown := strings.Join(places[:min(len(places), len(want)+3)], ", ")
	if places == nil {
		result.Answer.Symptom = "no error with a place on standard error"
		shown = "none in the form LINE:COLUMN: error"
	}
	result.Diff = "expected  " + strings.Join(want, ", ") + "\ngot       " + shown + "\n"
	return result.Answer.Symptom
}
