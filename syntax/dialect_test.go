package syntax_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"minijava/syntax"
	"minijava/syntax/feature"
)

func TestDialectsAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"Appel":                     "appel",
		" COMP520, For,,no-Divide ": "comp520,for,no-divide",
		"appel # ours\r\n main-body\tfor # no-for\rnull\n": "appel,null,main-body,for",
		"appel,for,no-for,no-casts":                        "appel",
		"appel,free-main,void":                             "appel,free-main",
		"appel,free-main,no-free-main":                     "appel,main-body,modifiers,void,object-arrays",
		"minijava,no-null,no-reserved-null":                "minijava,no-null,no-reserved-null",
		"":                                                 "starts with its base",
		"for":                                              "'minijava,for'",
		"apel":                                             "the nearest is 'appel'",
		"appel,comp520":                                    "only be the first",
		"appel,bolean-array":                               "the nearest is 'boolean-arrays'",
		"appel,for-loops":                                  "the nearest is 'for'",
		"appel,no-chainig":                                 "the nearest is 'no-chaining'",
		"comp520,no-void":                                  "'free-main' brings it",
		"comp520,no-block-locals":                          "'locals-as-body' brings it",
	} {
		var d syntax.Dialect
		if err := d.UnmarshalText([]byte(text)); err == nil && d.String() != want || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %s, %v; want %s", text, d, err, want)
		}
	}
}

func TestEveryDialectReadsBackAsItself(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	some := func() feature.Set { return feature.Set(random.Uint64()&random.Uint64()) & feature.All }
	for i := range 2000 {
		var got syntax.Dialect
		want := syntax.Dialects()[i%3].With(some()).Without(some())
		if err := got.UnmarshalText([]byte(want.String())); err != nil || got != want {
			t.Fatalf("%s reads back as %s, %v", want, got, err)
		}
	}
}
