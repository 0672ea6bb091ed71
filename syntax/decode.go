package syntax

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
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
	switch order := byteOrderOf(saved); {
	case order != nil:
		text = fromUTF16(saved, order)
	case utf8.ValidString(saved):
		text = saved
	default:
		text = fromWindows1252(saved)
	}
	return strings.TrimSuffix(strings.TrimPrefix(text, markUTF8), ctrlZ)
}

// byteOrderOf returns nil unless saved is UTF-16.
func byteOrderOf(saved string) binary.ByteOrder {
	switch {
	case strings.HasPrefix(saved, markUTF16LE), looksLikeUTF16(saved, 1):
		return binary.LittleEndian
	case strings.HasPrefix(saved, markUTF16BE), looksLikeUTF16(saved, 0):
		return binary.BigEndian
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

func fromUTF16(saved string, order binary.ByteOrder) string {
	even := len(saved) - len(saved)%2
	units := []byte(saved[:even])
	oddByte := saved[even:]
	var text strings.Builder
	text.Grow(len(units) / 2)
	for ; len(units) > 0; units = units[2:] {
		r := rune(order.Uint16(units))
		if utf16.IsSurrogate(r) && len(units) >= 4 {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(units[2:]))); pair != utf8.RuneError {
				r = pair
				units = units[2:]
			}
		}
		text.WriteRune(r)
	}
	// DOS tools append their Ctrl-Z as one byte, whatever the encoding.
	if oddByte != "" && oddByte != ctrlZ {
		text.WriteRune(utf8.RuneError)
	}
	return text.String()
}

// fromWindows1252 keeps the lines that are valid UTF-8 and reads the others as
// Windows-1252, so a file that was edited in both encodings comes out right.
func fromWindows1252(saved string) string {
	upper := []rune(beyondLatin1)
	var text strings.Builder
	text.Grow(len(saved))
	for line := range strings.Lines(strings.TrimPrefix(saved, markUTF8)) {
		if utf8.ValidString(line) {
			text.WriteString(line)
			continue
		}
		for i := range len(line) {
			r := rune(line[i])
			if 0x80 <= r && r < 0xA0 {
				r = upper[r-0x80]
			}
			text.WriteRune(r)
		}
	}
	return text.String()
}

// beyondLatin1 is bytes 0x80 to 0x9F. Any other byte is its own code point, as in Latin-1.
const beyondLatin1 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ"
