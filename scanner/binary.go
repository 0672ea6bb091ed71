package scanner

import "strings"

// binaryFormat names the kind of binary file that text is, or returns "". It is
// asked only at an illegal character, since a comment may hold any bytes.
func binaryFormat(text string, illegalAt int) string {
	const headerSize, sampleSize = 64, 512
	if illegalAt > headerSize {
		return ""
	}
	// The signatures as they read after decoding as Windows-1252.
	for _, format := range [...]struct{ signature, name string }{
		{"Êþº¾", "a binary file (a compiled .class)"},
		{"%PDF-", "a binary file (a PDF)"},
		{"PK\x03\x04", "a binary file (a zip, jar or Word archive)"},
		{"‰PNG", "a binary file (a PNG image)"},
		{"\x7FELF", "a binary file (an executable)"},
		{`{\rtf`, "a word processor's file (RTF)"},
	} {
		if strings.HasPrefix(text, format.signature) {
			return format.name
		}
	}
	sample := text[illegalAt:min(len(text), illegalAt+sampleSize)]
	controls := 0
	for i := range len(sample) {
		if sample[i] < ' ' && !blanks[sample[i]] {
			controls++
		}
	}
	// One byte in nine of random data is a control character.
	if controls < 8 || controls*32 < len(sample) {
		return ""
	}
	return "a binary file, or one in an encoding other than UTF-8 and UTF-16"
}
