package syntax

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// An Edit replaces the text in Span with Text.
type Edit struct {
	Span Span
	Text string
}

// Rewrite applies edits of a source's text to the contents that it was decoded
// from. New text gets the encoding of its place, and every other byte stays as it was
// saved. The edits must be in order, and must not overlap.
func Rewrite(saved string, edits []Edit) string {
	c := savedCursor{text: decode(saved), saved: saved, utf16: utf16Of(saved)}
	for _, mark := range []string{markUTF8, markUTF16LE, markUTF16BE} {
		if strings.HasPrefix(saved, mark) {
			c.inSaved = len(mark)
		}
	}
	c.startLine()
	var out strings.Builder
	copied := 0
	for _, edit := range edits {
		out.WriteString(saved[copied:c.moveTo(int(edit.Span.Start))])
		out.Write(c.encode(edit.Text))
		copied = c.moveTo(int(edit.Span.End))
	}
	return out.String() + saved[copied:]
}

// A savedCursor walks through a text and the contents that it was decoded from, in step.
type savedCursor struct {
	text, saved     string
	inText, inSaved int
	utf16           encoding.Encoding // nil unless they are UTF-16
	isWindows1252   bool              // the current line
}

func (c *savedCursor) startLine() {
	line, _, _ := strings.Cut(c.saved[c.inSaved:], "\n")
	c.isWindows1252 = !utf8.ValidString(line)
}

// moveTo returns the offset in the contents for one in the text.
func (c *savedCursor) moveTo(offset int) int {
	for c.inText < offset {
		r, size := utf8.DecodeRuneInString(c.text[c.inText:])
		switch c.inText += size; {
		case c.utf16 != nil:
			c.inSaved += c.lengthInUTF16(r, size)
		case r == '\n':
			c.inSaved++
			c.startLine()
		case c.isWindows1252:
			c.inSaved++
		default:
			c.inSaved += size
		}
	}
	return c.inSaved
}

// lengthInUTF16 returns how many saved bytes gave the current character, which has some size in UTF-8.
func (c *savedCursor) lengthInUTF16(r rune, size int) int {
	if r != utf8.RuneError {
		return 2 * utf16.RuneLen(r)
	}
	// U+FFFD may stand for one to four broken bytes. With room for just that character, the decoder says how many.
	const longest = 4
	ahead := c.saved[c.inSaved:min(c.inSaved+longest, len(c.saved))]
	_, taken, _ := c.utf16.NewDecoder().Transform(make([]byte, size), []byte(ahead), true)
	return taken
}

func (c *savedCursor) encode(text string) (encoded []byte) {
	switch {
	case c.utf16 != nil:
		encoded, _ = c.utf16.NewEncoder().Bytes([]byte(text)) // It has every character.
	case c.isWindows1252:
		for _, r := range text {
			b, isKnown := charmap.Windows1252.EncodeRune(r)
			if !isKnown { // A fix holds only ASCII and text from its own line, so this is one of the five bytes.
				b = byte(r)
			}
			encoded = append(encoded, b)
		}
	default:
		encoded = []byte(text)
	}
	return encoded
}
