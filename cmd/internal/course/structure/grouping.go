package structure

import (
	"fmt"
	"slices"
	"strings"
)

// judgeGrouping holds the tree of "a + b * c" against those of "a + (b * c)" and "(a + b) * c".
// It tries ever looser ways to compare them, until the tree is like just one of the two.
func (j judge) judgeGrouping(c Check) Finding {
	plain := j.outputFor(c, c.Code)
	same := j.outputFor(c, c.Same)
	other := j.outputFor(c, c.Other)
	isLikeBoth := false
	for _, isLike := range []func(a, b output) bool{isSameText, hasSameWords, j.lacksOnlyParentheses} {
		isRight := isLike(plain, same)
		isWrong := c.Other != "" && isLike(plain, other)
		switch {
		case isRight && !isWrong:
			return Finding{}
		case isWrong && !isRight:
			return misread(c)
		}
		isLikeBoth = isRight
	}
	hasOwnFormForIt := c.Pair == OneLevel || j.keepsParentheses && c.Other != ""
	switch {
	case !isLikeBoth && !hasOwnFormForIt:
		return Finding{
			Fault:    fmt.Sprintf("prints another tree for %s than for %s", quoted(c.Code), quoted(c.Same)),
			Expected: "the same tree for both",
		}
	case c.Pair == TwoLevels:
		return judgeByDepth(c, plain)
	}
	// A chain that leans the wrong way may be the parse tree of an LL(1) grammar, whose tails always lean to the right.
	return Finding{IsOpen: c.Pair == WithAffix || judgeByDepth(c, plain).Fault != ""}
}

func misread(c Check) Finding {
	return Finding{
		Fault:    fmt.Sprintf("reads %s as %s", quoted(c.Code), quoted(c.Other)),
		Expected: "the tree of " + quoted(c.Same),
	}
}

// isSameText lets indents count, since they may be all that shows the shape.
func isSameText(a, b output) bool { return a.masked == b.masked }

func hasSameWords(a, b output) bool { return slices.Equal(a.words(), b.words()) }

// lacksOnlyParentheses reports whether a tree becomes another by added words alone. A node
// for parentheses adds some, whatever it looks like. A change of grouping also moves some.
//
//	Plus a Times b c            is within   Plus a Parens Times b c
//	                        but not within  Times Parens Plus a b c
func (j judge) lacksOnlyParentheses(plain, inParentheses output) bool {
	isReplaced := func(word string) bool { return slices.Contains(j.replacedWords, word) }
	return isWithin(slices.DeleteFunc(plain.wordsWithoutMargins(), isReplaced), inParentheses.wordsWithoutMargins())
}

// judgeByDepth is for a tree that has its tokens in the order of the source, so that only its layout shows the grouping.
func judgeByDepth(c Check, plain output) Finding {
	const operands = 3
	if len(c.Names) != operands {
		return Finding{IsOpen: true}
	}
	tight := plain.meetingOf(c.Names[1], c.Names[2])
	loose := plain.meetingOf(c.Names[0], c.Names[1])
	if groupsToTheLeft := strings.HasPrefix(c.Same, "("); groupsToTheLeft {
		tight, loose = loose, tight
	}
	switch {
	case loose.isAbove(tight):
		return Finding{}
	case tight.isAbove(loose):
		return misread(c)
	}
	return Finding{IsOpen: true}
}
