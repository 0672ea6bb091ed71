package syntax_test

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"minijava/syntax"
)

func inUTF16(text string, order binary.AppendByteOrder) string {
	var saved []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		saved = order.AppendUint16(saved, unit)
	}
	return string(saved)
}

func TestSavedForms(t *testing.T) {
	const clean, wide = "class A { } // “é€”", "class A { } // 𝔸"
	for name, c := range map[string]struct{ saved, want string }{
		"UTF-8":                   {clean, clean},
		"UTF-8 with a mark":       {"\uFEFF" + clean, clean},
		"final Ctrl-Z":            {clean + "\x1a", clean},
		"Windows-1252":            {"class A { } // \x93\xe9\x80\x94", clean},
		"mixed":                   {"\uFEFF// \xe9\n// é", "// é\n// é"},
		"UTF-16LE":                {inUTF16("\uFEFF"+wide, binary.LittleEndian), wide},
		"UTF-16BE":                {inUTF16("\uFEFF"+wide, binary.BigEndian), wide},
		"unmarked UTF-16LE":       {inUTF16(wide, binary.LittleEndian), wide},
		"unmarked UTF-16BE":       {inUTF16(wide, binary.BigEndian), wide},
		"UTF-16 with Ctrl-Z":      {inUTF16("\uFEFF"+wide, binary.LittleEndian) + "\x1a", wide},
		"half a pair":             {"\xff\xfe\x00\xd8a\x00\x00\xdcb\x00", "\uFFFDa\uFFFDb"},
		"bytes with no character": {"\x81\x8d\x8f\x90\x9d", "\u0081\u008d\u008f\u0090\u009d"},
		"UTF-16 cut short":        {"\xff\xfea\x00b", "a\uFFFD"},
	} {
		if got := syntax.NewSource("", c.saved).Text(); got != c.want {
			t.Errorf("%s reads as %q, want %q", name, got, c.want)
		}
	}
}

func TestPositions(t *testing.T) {
	// Shifting the text moves every line end across a milestone.
	for shift := range int32(140) {
		text := strings.Repeat(" ", int(shift)) + "a\r\nb\rc\n\té𝔸d"
		source := syntax.NewSource("", text)
		for letter, want := range map[string]syntax.Position{
			"a": {Line: 1, Column: shift + 1}, "b": {Line: 2, Column: 1}, "c": {Line: 3, Column: 1}, "d": {Line: 4, Column: 4},
		} {
			if got := source.Position(syntax.Offset(strings.Index(text, letter))); got != want {
				t.Fatalf("%q in %q is at %v, want %v", letter, text, got, want)
			}
		}
	}
}

func TestRewriteKeepsItsPlaceAfterBrokenUTF16(t *testing.T) {
	for _, broken := range []string{"\x00\xd8", "\x00\xdc", "\x00\xdc\x00\xdc", "\x00\xd8\x00\xd8", "\x00\xd8\x00\xdc"} {
		saved := "\xff\xfe" + broken + "a\x00b\x00"
		at := strings.Index(syntax.NewSource("", saved).Text(), "b")
		got := syntax.Rewrite(saved, []syntax.Edit{{Span: syntax.SpanOf(at, at), Text: ";"}})
		if want := "\xff\xfe" + broken + "a\x00;\x00b\x00"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
