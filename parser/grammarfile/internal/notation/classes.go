package notation

import (
	"slices"
	"strings"

	"minijava/parser/grammarfile/internal/lexicon"
	"minijava/syntax"
)

// typesOrClasses are the names of classes in capitals, and of types in any other case.
var typesOrClasses = []string{"INT", "FLOAT", "CHAR"}

var withoutSeparators = strings.NewReplacer("_", "", "-", "", " ", "")

// builtInNamed returns the class that handouts mean by a name, or "".
func builtInNamed(name string) lexicon.Role {
	isLiteral := slices.Contains(typesOrClasses, name)
	name = withoutSeparators.Replace(strings.ToLower(name))
	stem := name
	for _, ending := range []string{"literal", "lit", "constant", "const"} {
		stem = strings.TrimSuffix(stem, ending)
	}
	isLiteral = isLiteral || stem != name
	switch {
	case slices.Contains([]string{"id", "ident", "identifier"}, stem):
		return lexicon.Names
	case slices.Contains([]string{"integer", "num", "number", "numeral"}, stem), isLiteral && stem == "int":
		return lexicon.Integers
	case stem == "real", isLiteral && slices.Contains([]string{"float", "floatingpoint", "double"}, stem):
		return lexicon.Reals
	case stem == "string", isLiteral && stem == "str":
		return lexicon.Strings
	case stem == "character", isLiteral && stem == "char":
		return lexicon.Characters
	}
	return ""
}

// ownClassNamed returns the %token of that name, in any letter case, or nil.
func (r *reader) ownClassNamed(name string) *lexicon.Class {
	for _, isSame := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		if i := slices.IndexFunc(r.ownClasses, func(c *lexicon.Class) bool { return isSame(c.Name, name) }); i >= 0 {
			return r.ownClasses[i]
		}
	}
	return nil
}

// classNamed returns the class that a name in a rule stands for, or nil.
func (r *reader) classNamed(name lexeme) *lexicon.Class {
	role := builtInNamed(name.text)
	class := r.ownClassNamed(name.text)
	if class == nil && role != "" {
		class = r.ownClassNamed(string(role))
	}
	if class == nil && role != "" {
		class = r.builtInClass(role, name.Span)
	}
	if class != nil && !slices.Contains(r.classes, class) {
		r.classes = append(r.classes, class)
	}
	return class
}

func (r *reader) builtInClass(role lexicon.Role, firstUse syntax.Span) *lexicon.Class {
	for _, class := range r.classes {
		if class.Pattern == "" && class.Role == role {
			return class
		}
	}
	return lexicon.BuiltInClass(role, firstUse)
}

// nameClasses gives each class a name and a kind that nothing else has. Pascal has both
// integers and the word "integer", so there the class is "integer_literal".
func (r *reader) nameClasses() {
	isTaken := map[string]bool{"eot": true}
	for name := range r.heads {
		isTaken[name] = true
	}
	for _, word := range r.words.inOrder {
		isTaken[word] = true
	}
	for _, class := range r.classes {
		class.Role = builtInNamed(class.Name)
		if class.Name == string(lexicon.Names) && isTaken[class.Name] {
			class.Name = "ident"
		}
		for isTaken[class.Name] {
			class.Name += "_literal"
		}
		isTaken[class.Name] = true
		class.Kind = class.Name
		if class.Name == string(lexicon.Names) && !r.words.has("identifier") {
			class.Kind = "identifier"
		}
	}
	// Of two classes that match a text, the file's own wins, and then the earlier.
	slices.SortStableFunc(r.classes, func(a, b *lexicon.Class) int { return r.rankOf(a) - r.rankOf(b) })
}

func (r *reader) rankOf(class *lexicon.Class) int {
	if i := slices.Index(r.ownClasses, class); i >= 0 {
		return i
	}
	return len(r.ownClasses) + slices.Index(lexicon.Roles(), class.Role)
}
