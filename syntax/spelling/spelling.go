// Package spelling finds the word that a mistyped one was meant to be, and spells counts and lists.
package spelling

import (
	"slices"
	"strings"
)

// Closest returns the candidate that word is most likely a slip for: the same but
// for capitals and a letter or two. It returns "" if there is none.
func Closest(word string, candidates []string) string {
	best := ""
	bestDistance := 0
	for _, candidate := range candidates {
		allowed := 1 + min(1, len(candidate)/7)
		if len(word) > len(candidate)+allowed || len(candidate) > len(word)+allowed {
			continue
		}
		distance := editDistance(strings.ToLower(word), strings.ToLower(candidate))
		if distance <= allowed && (best == "" || distance < bestDistance) {
			best = candidate
			bestDistance = distance
		}
	}
	return best
}

// Nearest returns the candidate that is most like word, however little that is.
// One that holds the word, or is a part of it, comes before those that do not.
func Nearest(word string, candidates []string) string {
	if closest := Closest(word, candidates); closest != "" {
		return closest
	}
	const longest = 100 // Beyond this, more letters tell nothing.
	word = strings.ToLower(word[:min(len(word), longest)])
	distance := func(candidate string) int {
		d := editDistance(word, candidate)
		if strings.HasPrefix(word, candidate) || strings.Contains(candidate, word) {
			return d / 4
		}
		return d
	}
	return slices.MinFunc(candidates, func(a, b string) int { return distance(a) - distance(b) })
}

// editDistance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b.
func editDistance(a, b string) int {
	width := len(b) + 1
	d := make([]int, (len(a)+1)*width)
	for i := 0; i <= len(a); i++ {
		for j := 0; j <= len(b); j++ {
			at := i*width + j
			switch {
			case i == 0 || j == 0:
				d[at] = i + j
			case a[i-1] == b[j-1]:
				d[at] = d[at-width-1]
			default:
				d[at] = 1 + min(d[at-width], d[at-1], d[at-width-1])
				if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
					d[at] = min(d[at], d[at-2*width-2]+1)
				}
			}
		}
	}
	return d[len(d)-1]
}
