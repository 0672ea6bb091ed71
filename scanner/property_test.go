package scanner_test

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestTokensAndGapsCoverTheSource(t *testing.T) {
	pieces := strings.Split("a|Z|_|0|9|class|longer_than_eight|.| |        |\t|\r|\n|/|*|/*|*/|//|\"|\\|&|=|<|-|(|@|[|`|{|:|é|\x00|\xe9", "|")
	random := rand.New(rand.NewPCG(1, 0))
	for range 20_000 {
		var text strings.Builder
		for range random.IntN(25) {
			text.WriteString(pieces[random.IntN(len(pieces))])
		}
		checkCover(t, text.String())
	}
}
