package starter

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// addTexts adds the README, the handout, the briefs and a first program.
func (k *kit) addTexts() error {
	holds := k.conditions()
	if k.isByHand { // The briefs are about the kit's own language.
		own := *k
		own.lexicon = stages.LexiconOf(k.Language)
		own.addScannerConditions(holds)
	}
	add := func(name, source string, stage stages.Stage) error {
		contents, err := sources.ReadFile("texts/" + source)
		if err != nil {
			return err
		}
		text, err := tailor(string(contents), holds)
		k.files[name] = k.phrases(stage).Replace(tidy(text))
		return err
	}
	for _, stage := range k.stages {
		brief := fmt.Sprintf("stage%d.md", stage.Number)
		if err := add("stages/"+brief, brief, stage); err != nil {
			return err
		}
	}
	k.files["handout.txt"] = k.Language.Handout()
	k.files[k.exampleName()] = k.example()
	k.files[".gitattributes"] = "# The tests' line ends count, so git must not change them.\nstages/stage*/* -text\n"
	return add("README.md", "README-"+string(k.Host)+".md", stages.Stage{})
}

// phrases fills in the places marked {{so}} in a text.
func (k *kit) phrases(stage stages.Stage) *strings.Replacer {
	facts := k.Language.Facts()
	var rules []string
	for _, rule := range stage.Rules {
		rules = append(rules, grammar.ShowName(rule.Name))
	}
	file := ""
	if len(rules) > 0 {
		file = map[Host]string{Go: "parser/" + k.goFileOf(stage.Number), Java: "src/miniJava/Parser.java"}[k.Host]
	}
	return strings.NewReplacer(
		"{{language}}", cmp.Or(facts.Title, "the language in handout.txt"),
		"{{base}}", k.base.String(),
		"{{example}}", k.exampleName(),
		"{{extension}}", facts.Extension,
		"{{last stage}}", strconv.Itoa(k.stages[len(k.stages)-1].Number),
		"{{parser file}}", file,
		"{{main rule}}", escape.Terminal(mostCalled(stage.Rules)),
		"{{halves}}", strings.Join(stages.LexiconOf(k.Language).LoneHalves, " or "),
		"{{rules}}", block(wrap(strings.Join(rules, ", "), "")),
		"{{placeholders}}", k.placeholdersAfter(stage.Number),
		"{{conflicts}}", k.conflictsIn(stage),
		"{{comments}}", block(describeComments(stages.LexiconOf(k.Language).Comments)),
		"{{commands}}", k.stageCommands(),
		"{{kinds}}", k.classKinds(),
	)
}

// mostCalled returns the one of some rules that they name most often.
func mostCalled(rules []grammar.Rule) (most string) {
	calls := map[string]int{}
	for _, rule := range rules {
		for e := range grammar.Walk(rule.Body) {
			calls[grammar.NameOf(e)]++
		}
	}
	for _, rule := range rules {
		if most == "" || calls[rule.Name] > calls[most] {
			most = rule.Name
		}
	}
	return most
}

// block sets lines off as code, in which nothing is markup.
func block(lines []string) string {
	for i, line := range lines {
		lines[i] = "    " + escape.Terminal(line)
	}
	return strings.Join(lines, "\n")
}

func (k *kit) placeholdersAfter(number int) string {
	var lines []string
	for _, stage := range k.stages {
		for _, entry := range stage.Entries {
			if stage.Number > number {
				sentence := strings.Join(entry.Placeholder, " ")
				name := grammar.ShowName(entry.Rule)
				lines = append(lines, fmt.Sprintf("%s is always just:  %s", name, cmp.Or(sentence, "nothing")))
			}
		}
	}
	return block(lines)
}

func (k *kit) conflictsIn(stage stages.Stage) string {
	if k.Host != None || len(stage.Rules) == 0 {
		return ""
	}
	own := hints{k.Language.Grammar(), k.Language.Grammar().Analyse()}
	var lines []string
	for _, rule := range stage.Rules {
		if hints := own.of(rule.Name); len(hints) > 0 {
			lines = slices.Concat(lines, []string{"In " + grammar.ShowName(rule.Name) + ":"}, hints)
		}
	}
	if len(lines) == 0 {
		return "In these rules the next token always tells which way to go."
	}
	return "If you write the parser by hand, or with an LL(1) tool, look further ahead here:\n\n" + block(lines)
}

func describeComments(all []grammarfile.Comment) (lines []string) {
	for _, comment := range all {
		lines = append(lines, comment.Opener+" "+map[string]string{
			"line-comments":   "runs to the end of the line, or of the text.",
			"block-comments":  "runs to the next " + comment.Closer + " and does not nest.",
			"nested-comments": "runs to the " + comment.Closer + " that belongs to it: these comments nest.",
		}[kindOf(comment)])
	}
	return lines
}

func (k *kit) classKinds() string {
	var kinds []string
	for _, class := range k.Language.Grammar().Vocabulary().Classes {
		kinds = append(kinds, "`"+escape.Terminal(class.Kind)+"`")
	}
	return cmp.Or(strings.Join(kinds, ", "), "none")
}

func (k *kit) stageCommands() string {
	var lines []string
	for _, stage := range k.stages {
		compared := map[string]string{"tokens": " --stage=output", "ast": " --stage=ast"}[stage.Command()]
		lines = append(lines, fmt.Sprintf("minijava grade --suite stages/stage%d%s -- ./frontend %s",
			stage.Number, compared, stage.Command()))
	}
	return strings.Join(lines, "\n")
}

func (k *kit) exampleName() string {
	if k.Host == Go && k.hasStage(stages.Tree) {
		return "Hello.java"
	}
	return "Hello." + k.Language.Facts().Extension
}

// example returns a program of the language: one that a person wrote, or else the longest test.
func (k *kit) example() string {
	const greeting = "class Hello {\n    public static void main(String[] args) {\n%s    }\n}\n"
	for _, body := range []string{
		"        int answer = 6 * 7;\n        System.out.println(answer);\n",
		"        System.out.println(6 * 7);\n",
	} {
		if program := fmt.Sprintf(greeting, body); language.Accepts(k.Language, program) {
			return program
		}
	}
	longest := ""
	for _, stage := range k.stages[stages.Recovery:] {
		for _, test := range stage.Tests {
			if test.IsValid && len(test.Source) > len(longest) {
				longest = test.Source
			}
		}
	}
	return longest
}
