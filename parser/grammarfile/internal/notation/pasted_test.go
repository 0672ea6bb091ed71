package notation

import (
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func TestStyledCharactersAreTypedAsUnicodeSays(t *testing.T) {
	for _, block := range [][2]rune{{'ﬀ', 'ﬆ'}, {'！', '～'}, {'𝐀', '𝚣'}, {'𝚨', '𝟉'}, {'𝟎', '𝟿'}} {
		for c := block[0]; c <= block[1]; c++ {
			if want := norm.NFKC.String(string(c)); unicode.IsGraphic(c) && keyFor(c) != want {
				t.Errorf("%c is typed as %s, want %s", c, keyFor(c), want)
			}
		}
	}
}
