package spelling

import "strconv"

// Counted returns a number with its noun, as in "1 test" and "2 tests".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
