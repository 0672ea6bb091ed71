package parser

import (
	"slices"

	"minijava/reporter"
	"minijava/syntax"
	"minijava/syntax/escape"
	"minijava/syntax/feature"
)

// checkConstructorName warns of what the grammar takes for a constructor, and its author probably did not.
func (p *parser) checkConstructorName(name, class syntax.Span) {
	const longestShown = 40
	if p.warnings == nil || p.failure != nil || !p.has(feature.Constructors) {
		return
	}
	written := p.source.Spelling(name)
	wanted := p.source.Spelling(class)
	if written == wanted {
		return
	}
	p.warnings.Report(reporter.Diagnostic{
		Severity: reporter.Warning, Code: reporter.ConstructorName, Span: name,
		Message: "'" + escape.Shorten(written, longestShown) + "' has no return type, so it is read as a constructor",
		Help: "for a method, write its type or 'void' before the name; a constructor is named '" +
			escape.Shorten(wanted, longestShown) + "', like its class",
	})
}

// constructorWarnings returns those of the strict pass, which recovery does not find again.
func constructorWarnings(strict reporter.Report) []reporter.Diagnostic {
	isOther := func(d reporter.Diagnostic) bool { return d.Code != reporter.ConstructorName }
	return slices.DeleteFunc(slices.Clone(strict.Diagnostics), isOther)
}
