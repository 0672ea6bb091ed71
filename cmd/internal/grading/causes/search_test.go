package causes

import "testing"

func TestOneBadCharacterIsWidenedToItsKindIfThatExplainsMore(t *testing.T) {
	illegal := trait{text: "an illegal character", detail: lexicalDetail, isFault: true}
	hash := trait{text: "a '#'", detail: 1, isFault: true}
	at := trait{text: "an '@'", detail: 1, isFault: true}
	q := search{traits: map[int]traits{0: {illegal: 0, hash: 0}, 1: {illegal: 0, hash: 0}, 2: {illegal: 0, at: 0}}}
	if got := q.widenedToLexical(hash, []int{0, 1, 2}); got != illegal {
		t.Errorf("with two characters, the cause is %s", got.text)
	}
	if got := q.widenedToLexical(hash, []int{0, 1}); got != hash {
		t.Errorf("with one character, the cause is %s", got.text)
	}
}
