package scanner

import "minijava/syntax"

type keywordTable map[string]syntax.Kind

var keywordsOf = [...]keywordTable{
	syntax.MiniJava: newKeywordTable(syntax.MiniJava),
	syntax.Comp520:  newKeywordTable(syntax.Comp520),
	syntax.Appel:    newKeywordTable(syntax.Appel),
}

func newKeywordTable(dialect syntax.Dialect) keywordTable {
	table := keywordTable{}
	for _, kind := range dialect.Keywords() {
		table[kind.String()] = kind
	}
	return table
}

func (t keywordTable) lookup(name string) syntax.Kind {
	if kind, ok := t[name]; ok {
		return kind
	}
	return syntax.Identifier
}
