package advice

import (
	"slices"

	"minijava/parser/internal/evidence"
	"minijava/parser/internal/tape"
	"minijava/reporter"
	"minijava/syntax"
)

// atBest says how sure a plain edit can be, even with no rival. One that invents an
// operator, a type or a value, or that deletes a word, is no more than a guess.
func (a Adviser) atBest(e tape.Edit) reporter.Applicability {
	i := e.From
	isSwap := e.To-i == 2
	insertsBlock := e.IsInsertion() && len(e.With) == 2 && e.With[0].Kind == syntax.LeftBrace
	switch {
	case slices.ContainsFunc(e.With, isPlaceholder) && !isSwap, insertsBlock:
		return reporter.Placeholder
	case e.IsInsertion():
		return safeIf(a.isSafeToInsert(i, e.With))
	case e.IsDeletion():
		return safeIf((a.isDoubled(i) || a.Kind(i).IsPunctuation()) && !a.mayHaveLostName(i))
	case isSwap:
		return safeIf(a.Kind(i).IsPunctuation() && a.Kind(i+1).IsPunctuation())
	}
	return safeIf(a.isSafeToReplace(i, e.With[0].Kind))
}

// isDoubled reports whether token i was typed twice. In "1 1" and "+ +" something may be missing between.
func (a Adviser) isDoubled(i int) bool {
	if a.Kind(i).IsOperator() || a.Is(i, syntax.Assign, syntax.Integer) {
		return false
	}
	return a.Text(i) == a.Text(i-1) && !a.StartsLine(i)
}

func (a Adviser) isSafeToReplace(i int, with syntax.Kind) bool {
	switch old := a.Kind(i); with {
	case syntax.Equal:
		return old == syntax.Assign
	case syntax.Assign:
		return old == syntax.Equal
	case syntax.Dot:
		return old.IsPunctuation() && a.isSelection(i-1, i+1)
	default:
		return with.IsPunctuation() && (old.IsPunctuation() || a.Text(i) == ":")
	}
}

// mayHaveLostName reports whether token i is a '.' that is as likely to lack a name as to be one too many.
func (a Adviser) mayHaveLostName(i int) bool {
	switch {
	case a.Kind(i) != syntax.Dot:
		return false
	case a.Kind(i-1) == syntax.Dot: // "a. .b", "System..println"
		return !a.Abuts(i) || a.Text(i-2) == "System" && a.Text(i+1) != "out"
	}
	return a.Kind(i+1) == syntax.LeftParen && !a.names.MayBe(a.Text(i-1), evidence.Method)
}

func isPlaceholder(token syntax.Token) bool {
	switch token.Kind {
	case syntax.Identifier, syntax.Integer, syntax.Int, syntax.Void:
		return true
	}
	return false
}

func (a Adviser) isSafeToInsert(i int, tokens []syntax.Token) bool {
	kind := tokens[0].Kind
	switch {
	case len(tokens) == 2 && kind == syntax.LeftParen:
		return a.Kind(i-2) == syntax.New || a.names.Takes(a.Text(i-1), 0)
	case len(tokens) > 1:
		return false
	}
	switch kind {
	case syntax.Plus:
		return a.joinsString(i)
	case syntax.Assign:
		followsVariable := evidence.IsPrimitive(a.names.TypeOf(a.Text(i-1), evidence.Variable)) || a.isPrimitive(i-2)
		return followsVariable || a.Kind(i-1) == syntax.RightBracket || a.Kind(i) == syntax.New
	case syntax.LeftBrace:
		return a.Kind(i) != kind && !a.FollowsBoundary(i)
	case syntax.Dot:
		return a.isSelection(i-1, i)
	case syntax.Semicolon:
		return a.Kind(i) != syntax.LeftBrace && (a.StartsLine(i) || !a.Abuts(i) && !a.mayBeOneName(i))
	case syntax.Class, syntax.New, syntax.Public, syntax.Static, syntax.Extends:
		return true
	}
	return kind.IsPunctuation() || kind.IsFixedName()
}

// mayBeOneName reports whether token i and the one before may be a name with a space in it.
func (a Adviser) mayBeOneName(i int) bool {
	return a.Kind(i-1) == syntax.Identifier && a.Kind(i) == syntax.Identifier && !a.names.IsDeclared(a.Text(i))
}

// isSelection reports whether the evidence is for a '.' between two tokens.
func (a Adviser) isSelection(object, member int) bool {
	if a.Kind(object) == syntax.This || a.Text(object) == "System" || a.Text(member) == "length" {
		return true
	}
	typ := a.names.TypeOf(a.Text(object), evidence.Variable)
	isObject := typ != "" || a.Kind(object) == syntax.RightParen || a.Text(object) == "out"
	return isObject && !evidence.IsPrimitive(typ) && a.names.IsOnly(a.Text(member), evidence.Method)
}

func (a Adviser) joinsString(i int) bool {
	return a.Kind(i-1) == syntax.String || a.Kind(i) == syntax.String
}
