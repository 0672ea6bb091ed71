package scanner

import (
	"slices"
	"strings"
	"unicode"
)

// A lookAlike is a character that arrives by pasting from a PDF or a web page,
// or from another keyboard layout.
type lookAlike struct {
	name  string
	ascii rune // what was meant, or nothing
}

const nothing = -1 // strings.Map drops a negative rune

func lookAlikeOf(r rune) lookAlike {
	switch r {
	case '“', '”', '„', '″':
		return lookAlike{"a curly quote", '"'}
	case '‘', '’':
		return lookAlike{"a curly single quote", nothing}
	case '–':
		return lookAlike{"an en dash", '-'}
	case '—':
		return lookAlike{"an em dash", '-'}
	case '−', '‐', '‑', '‒':
		return lookAlike{"a typographic minus or hyphen", '-'}
	case '×', '∗':
		return lookAlike{"a multiplication sign", '*'}
	case '÷', '⁄', '∕':
		return lookAlike{"a division sign", '/'}
	case '\u037E':
		return lookAlike{"a Greek question mark", ';'}
	case '\u00A0':
		return lookAlike{"a no-break space", ' '}
	case '\f':
		return lookAlike{"a form feed", ' '}
	case '\u200B':
		return lookAlike{"a zero-width space", nothing}
	case '\u00AD':
		return lookAlike{"a soft hyphen", nothing}
	case '\uFEFF':
		return lookAlike{"a byte-order mark", nothing}
	case 0:
		return lookAlike{"a NUL byte", nothing}
	}
	if ascii := r - '！' + '!'; '！' <= r && r <= '～' && alwaysLegal[ascii] {
		return lookAlike{"a full-width character", ascii}
	}
	if unicode.IsSpace(r) {
		return lookAlike{"an unusual space", ' '}
	}
	const cyrillic, latin = "аеорсухіАВЕКМНОРСТХ", "aeopcyxiABEKMHOPCTX"
	if strings.ContainsRune(cyrillic, r) {
		return lookAlike{"a Cyrillic letter", rune(latin[slices.Index([]rune(cyrillic), r)])}
	}
	return lookAlike{"", nothing}
}
