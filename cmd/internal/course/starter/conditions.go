package starter

import (
	"slices"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/parser/grammarfile"
	"minijava/syntax"
	"minijava/syntax/feature"
)

// conditions returns what the markers can ask: the name of each feature, and some more.
func (k *kit) conditions() conditions {
	holds := conditions{}
	features := k.featuresOfCode()
	for entry := range feature.All.Entries() {
		holds[entry.Name] = features.Has(entry.Feature)
	}
	hasTree := k.code.Facts().HasSyntaxTree
	_, isOtherBase := k.OtherBase()
	holds["tree"] = hasTree
	holds["locals"] = features.HasAny(feature.BareLocals | feature.InitialisedLocals)
	holds["no-leading-zeros"] = hasTree && !features.Has(feature.LeadingZeros)
	holds["stage6"] = k.hasRulesInStage(stages.MiddleRules)
	holds["stage7"] = k.hasRulesInStage(stages.InnerRules)
	holds["by-hand"] = k.isByHand
	holds["other-base"] = isOtherBase
	for _, host := range []Host{Go, Java, None} {
		holds[string(host)] = k.Host == host
	}
	k.addScannerConditions(holds)

	holds["unreserved"] = len(k.hints.language.Vocabulary().Unreserved) > 0
	holds["climbs"] = k.hints.needs(climbing)
	holds["tries-ahead"] = !k.isByHand && k.hints.needs(tryingAhead)
	isLeftFactored := k.isByHand && k.Host == Go && k.base == syntax.Comp520
	holds["peeks"] = len(k.hints.obstacles) > 0 && !isLeftFactored
	return holds
}

// parsedLanguage returns the language that the kit's parser is for.
func (k *kit) parsedLanguage() *grammarfile.Language {
	if k.isByHand {
		return grammarfile.Of(k.base)
	}
	return k.Language.Grammar()
}

// reshaping are the features that add a part to one of Java's nodes.
const reshaping = feature.Imports | feature.PublicClass | feature.Extends | feature.Modifiers | feature.Throws |
	feature.FieldInitialisers | feature.InitialisedLocals | feature.Constructors | feature.NestedArrays

func (k *kit) featuresOfCode() feature.Set {
	features := k.code.Facts().Features()
	if k.isByHand && k.Host == Java { // Its calls of the nodes' constructors must compile.
		return features&^reshaping | k.base.Features()
	}
	return features
}

func (k *kit) hasRulesInStage(number int) bool {
	return slices.ContainsFunc(k.stages, func(s stages.Stage) bool { return s.Number == number && len(s.Rules) > 0 })
}

func (k *kit) addScannerConditions(holds conditions) {
	x := k.lexicon
	holds["symbols"] = len(x.Symbols) > 0
	holds["any-case"] = len(x.InAnyCase) > 0
	holds["operators"] = len(x.Operators) > 0
	holds["patterns"] = slices.ContainsFunc(x.Classes, func(c stages.Class) bool { return !c.IsByHand })
	holds["names"] = x.ReadsByHand(grammarfile.Names)
	holds["reals"] = x.ReadsByHand(grammarfile.Reals)
	holds["strings"] = x.HasStrings
	holds["characters"] = x.HasCharacters
	holds["refuses-strings"] = x.RefusesStrings
	holds["lone-halves"] = len(x.LoneHalves) > 0
	for _, kind := range []string{"line-comments", "block-comments", "nested-comments"} {
		holds[kind] = slices.ContainsFunc(x.Comments, func(c grammarfile.Comment) bool { return kindOf(c) == kind })
	}
}

func kindOf(comment grammarfile.Comment) string {
	switch {
	case comment.Closer == "":
		return "line-comments"
	case comment.Nests:
		return "nested-comments"
	}
	return "block-comments"
}
