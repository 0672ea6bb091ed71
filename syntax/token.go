package syntax

import (
	"iter"

	"minijava/syntax/feature"
)

// A Token is one word or symbol. [Source.Spelling] and [Source.Position] tell
// the rest from its span.
type Token struct {
	Kind Kind
	Span
}

// A Kind is a class of tokens. Every keyword and operator has its own.
// All that its methods tell comes from one table, in token_table.go.
type Kind uint8

// Kinds yields every kind, in the order of their values.
func Kinds() iter.Seq[Kind] {
	return func(yield func(Kind) bool) {
		for kind := range kindCount {
			if !yield(kind) {
				return
			}
		}
	}
}

// String returns the spelling of a keyword or symbol, and otherwise the name of
// the kind, such as "eot", "identifier" or "integer".
func (k Kind) String() string {
	if k >= kindCount {
		return "unknown"
	}
	return tokenTable[k].spelling
}

// Feature returns what it takes to use a token of kind k at all.
func (k Kind) Feature() feature.Set { return tokenTable[k].feature }

// ReservedBy returns the features of which any one reserves keyword k. That is none
// for a word that every dialect reserves.
func (k Kind) ReservedBy() feature.Set {
	if !k.IsKeyword() || tokenTable[k].scannedWith == feature.None {
		return feature.None
	}
	return tokenTable[k].scannedWith | feature.JavaKeywords
}

// ScannedWith returns what it takes for the scanner to know k at all.
func (k Kind) ScannedWith() feature.Set { return tokenTable[k].scannedWith }

// IsScannedWith reports whether the scanner knows k in a dialect with these features.
// If not, its text is a name, shorter symbols or an error.
func (k Kind) IsScannedWith(features feature.Set) bool {
	if k.IsKeyword() && features.Has(feature.JavaKeywords) {
		return true
	}
	return features.Has(tokenTable[k].scannedWith)
}

// HasOtherReading reports whether the text of k can be valid where k is not scanned:
// "for" is then a name, and "--" is two signs.
func (k Kind) HasOtherReading() bool {
	return tokenTable[k].scannedWith != feature.None && (k.IsKeyword() || k.IsStep())
}

// Precedence says how tightly a binary operator binds, from 1 up. Other kinds have 0.
func (k Kind) Precedence() int { return int(tokenTable[k].precedence) }

// Partner returns the bracket that closes or opens k. Other kinds have EOT.
func (k Kind) Partner() Kind { return tokenTable[k].partner }

func (k Kind) isIn(classes tokenClass) bool { return tokenTable[k].class&classes != 0 }

// IsKeyword reports whether k is a keyword in some dialect.
func (k Kind) IsKeyword() bool { return k.isIn(keyword) }

// IsSymbol reports whether k is an operator, a bracket or another mark with one spelling.
func (k Kind) IsSymbol() bool { return k.isIn(operator | assignment | step | punctuation) }

// IsOperator reports whether k is a binary or prefix operator.
func (k Kind) IsOperator() bool { return k.isIn(operator) }

// IsComparison reports whether k is "==", "<" or one of their like.
func (k Kind) IsComparison() bool { return k.isIn(comparison) }

// IsAssignment reports whether k is "=", or a compound such as "+=".
func (k Kind) IsAssignment() bool { return k.isIn(assignment) }

// IsStep reports whether k is "++" or "--".
func (k Kind) IsStep() bool { return k.isIn(step) }

// IsPunctuation reports whether k is a bracket, ";", "," or ".".
func (k Kind) IsPunctuation() bool { return k.isIn(punctuation) }

// IsOpener reports whether k is an opening bracket.
func (k Kind) IsOpener() bool { return k.isIn(opener) }

// IsCloser reports whether k is a closing bracket.
func (k Kind) IsCloser() bool { return k.isIn(closer) }

// IsLiteral reports whether a token of kind k is a value by itself, as 1 and true are.
func (k Kind) IsLiteral() bool { return k.isIn(literal) }

// IsFixedName reports whether k is a name that the grammar spells out, such as "main".
func (k Kind) IsFixedName() bool { return k.isIn(fixedName) }

// IsDamaged reports whether k stands for text with a lexical error.
func (k Kind) IsDamaged() bool { return k.isIn(damaged) }

// StartsOperand reports whether k can be the first token of an expression.
func (k Kind) StartsOperand() bool { return k.isIn(atom | literal | prefix) }

// EndsOperand reports whether k can be the last token of an expression.
func (k Kind) EndsOperand() bool { return k.isIn(atom | literal | suffix) }
