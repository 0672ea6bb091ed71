package automata

import "testing"

func TestPortable(t *testing.T) {
	for expression, want := range map[string]string{
		`0|[1-9][0-9]*`:    `0|[1-9][0-9]*`,
		`(a|b)c(de)+(f*)?`: `(a|b)c(de)+(f*)?`,
		`'([^'\r\n]|'')*'`: `'([^\n\r']|'')*'`,
		`\$[0-9A-F]{2}`:    `\$[0-9A-F][0-9A-F]`,
		"[-^&`]é\\.":       `[\&\-\^\x{60}]\x{E9}\.`,
	} {
		e, err := Parse(expression)
		if err != nil {
			t.Fatal(err)
		}
		if got, ok := e.Portable(); !ok || got != want {
			t.Errorf("%s is written as %s, want %s", expression, got, want)
		}
	}
}
