package escape_test

import (
	"encoding/json"
	"testing"

	"minijava/syntax/escape"
)

func TestHostileText(t *testing.T) {
	const text = "a\x1b[2J\n\t\u009b\u202e\"\\&lt;é"
	if got, want := escape.Terminal(text+"\xff"), `a\x1b[2J\x0a`+"\t"+`\u009b\u202e"\&lt;é\xff`; got != want {
		t.Errorf("Terminal gives %s, want %s", got, want)
	}
	if got, want := escape.DOT("a\"\\&lt;", "\n"), `"a\"\\&amp;lt;\n\\x0a"`; got != want {
		t.Errorf("DOT gives %s, want %s", got, want)
	}
	var back string
	encoded := escape.AppendJSON(nil, text)
	if err := json.Unmarshal(encoded, &back); err != nil || back != text || escape.Terminal(string(encoded)) != string(encoded) {
		t.Errorf("JSON %s reads back as %q, %v", encoded, back, err)
	}
}
