// Package syntax holds what every stage of the front end shares: source text
// and positions, tokens, dialects, and the syntax tree.
package syntax

// The limits of the front end. Input past one of them is refused, not judged.
const (
	// MaxSourceSize is the largest source file, in bytes.
	MaxSourceSize = 256 << 20
	// MaxNesting is how deep blocks, statements, brackets and prefix operators may nest.
	MaxNesting = 10_000
)
