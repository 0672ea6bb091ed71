package syntax_test

import (
	"testing"

	"minijava/syntax"
)

func TestEveryKindHasARowOfItsOwn(t *testing.T) {
	spelt := map[string]syntax.Kind{}
	for kind := range syntax.Kinds() {
		if other, taken := spelt[kind.String()]; taken || kind.String() == "" {
			t.Errorf("kind %d is spelt %q, like kind %d or not at all", kind, kind, other)
		}
		spelt[kind.String()] = kind
	}
}

func TestBracketsArePartnersOfEachOther(t *testing.T) {
	for kind := range syntax.Kinds() {
		partner := kind.Partner()
		switch {
		case !kind.IsOpener() && !kind.IsCloser():
			if partner != syntax.EOT {
				t.Errorf("%v is no bracket, but has the partner %v", kind, partner)
			}
		case partner.Partner() != kind || partner.IsOpener() == kind.IsOpener():
			t.Errorf("%v and %v do not pair up", kind, partner)
		}
	}
}
