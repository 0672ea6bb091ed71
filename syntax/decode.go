package syntax

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	markUTF8    = "\xEF\xBB\xBF"
	markUTF16LE = "\xFF\xFE"
	markUTF16BE = "\xFE\xFF"
	ctrlZ       = "\x1A"
)

// decode turns a file as people save it into UTF-8. A clean file is not copied.
func decode(saved string) string {
	var text string
	switch utf16 := utf16Of(saved); {
	case utf16 != nil:
		if len(saved)%2 == 1 { // DOS tools append their Ctrl-Z as one byte, whatever the encoding.
			saved = strings.TrimSuffix(saved, ctrlZ)
		}
		text, _ = utf16.NewDecoder().String(saved) // It gives U+FFFD for what it cannot read.
	case utf8.ValidString(saved):
		text = saved
	default:
		text = fromWindows1252(saved)
	}
	return strings.TrimSuffix(strings.TrimPrefix(text, markUTF8), ctrlZ)
}

// utf16Of returns nil unless saved is UTF-16.
func utf16Of(saved string) encoding.Encoding {
	switch {
	case strings.HasPrefix(saved, markUTF16LE), looksLikeUTF16(saved, 1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(saved, markUTF16BE), looksLikeUTF16(saved, 0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// looksLikeUTF16 reports whether saved opens with two ASCII characters that each
// have a zero as byte number high. No valid UTF-8 program opens that way.
func looksLikeUTF16(saved string, high int) bool {
	isText := func(unit string) bool {
		c := unit[1-high]
		return unit[high] == 0 && (' ' <= c && c <= '~' || strings.IndexByte("\t\n\r", c) >= 0)
	}
	return len(saved) >= 4 && isText(saved[:2]) && isText(saved[2:4])
}

// fromWindows1252 keeps the lines that are valid UTF-8 and reads the others as
// Windows-1252, so a file that was edited in both encodings comes out right.
func fromWindows1252(saved string) string {
	var text strings.Builder
	text.Grow(len(saved))
	for line := range strings.Lines(strings.TrimPrefix(saved, markUTF8)) {
		if utf8.ValidString(line) {
			text.WriteString(line)
			continue
		}
		for i := range len(line) {
			r := charmap.Windows1252.DecodeByte(line[i])
			if r == utf8.RuneError { // Five bytes have no character. As in Latin-1, each is its own code point.
				r = rune(line[i])
			}
			text.WriteRune(r)
		}
	}
	return text.String()
}
