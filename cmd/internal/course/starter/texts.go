package starter

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"minijava/cmd/internal/course/starter/stages"
	"minijava/cmd/internal/course/topics"
	"minijava/cmd/internal/language"
	"minijava/parser/grammarfile"
	"minijava/syntax/escape"
	"minijava/syntax/grammar"
)

// A writer writes the texts of one kit. They are about the kit's own language, even if its code is for the base.
type writer struct {
	*kit
	holds   conditions
	lexicon stages.Lexicon
	hints   hints
	err     error // of the texts that could not be tailored
}

// addTexts adds the README, the handout, the briefs, a first program and the files for git.
func (k *kit) addTexts() error {
	w := &writer{kit: k, holds: k.conditions(), lexicon: stages.LexiconOf(k.Language), hints: k.hints}
	if k.isByHand {
		own := *k
		own.lexicon = w.lexicon
		own.addScannerConditions(w.holds)
		w.hints = hintsOf(k.Language.Grammar())
	}
	for _, stage := range k.stages {
		k.files[fmt.Sprintf("stages/stage%d.md", stage.Number)] = w.filled(k.briefOf(stage), stage)
	}
	k.files["README.md"] = w.filled("README-"+string(k.Host)+".md", stages.Stage{})
	k.files[".github/workflows/stages.yml"] = w.filled("workflow.yml", stages.Stage{})
	k.files[".gitignore"] = w.tailored("gitignore.txt")
	k.files[".gitattributes"] = "# The tests' line ends count, so git must not change them.\nstages/stage*/* -text\n"
	k.files["handout.txt"] = k.handout()
	k.files[k.exampleName()] = k.example()
	if k.Host == None || k.Language.Facts().Dialect == nil {
		k.files[GrammarName] = k.Language.Grammar().Source().Text()
	}
	return w.err
}

func (k *kit) briefOf(stage stages.Stage) string {
	if stage.Command == stages.PrintTree && !k.Language.Facts().HasSyntaxTree {
		return "shape.md"
	}
	return fmt.Sprintf("stage%d.md", stage.Number)
}

// tailored returns the lines of a text that the kit needs.
func (w *writer) tailored(name string) string {
	contents, readErr := sources.ReadFile("texts/" + name)
	text, err := tailor(string(contents), w.holds)
	w.err = errors.Join(w.err, readErr, err)
	return tidy(text)
}

// filled also fills in the places marked {{so}}.
func (w *writer) filled(name string, stage stages.Stage) string {
	facts := w.Language.Facts()
	return strings.NewReplacer(
		"{{language}}", cmp.Or(facts.Title, "the language in handout.txt"),
		"{{base}}", w.base.String(),
		"{{example}}", w.exampleName(),
		"{{last stage}}", strconv.Itoa(len(w.stages)),
		"{{parser file}}", "parser/"+w.goFileOf(stages.OuterRules),
		"{{main rule}}", escape.Terminal(topics.MostCalled(stage.Rules)),
		"{{halves}}", strings.Join(w.lexicon.LoneHalves, " or "),
		"{{rules}}", block(linesOf(stage.Rules...)),
		"{{placeholders}}", w.placeholdersAfter(stage.Number),
		"{{lessons}}", w.lessons(stage),
		"{{shape example}}", shapeExample(stage),
		"{{comments}}", block(describeComments(w.lexicon.Comments)),
		"{{commands}}", strings.Join(w.stageCommands(), "\n"),
		"{{indented commands}}", escapeLines(w.stageCommands(), strings.Repeat(" ", 10)),
		"{{kinds}}", w.classKinds(),
	).Replace(w.tailored(name))
}

func linesOf(rules ...grammar.Rule) (lines []string) {
	for _, rule := range rules {
		for line := range strings.Lines(rule.String()) {
			lines = append(lines, wrap(strings.TrimSuffix(line, "\n"), strings.Repeat(" ", 16))...)
		}
	}
	return lines
}

// block sets lines off as code, in which nothing is markup.
func block(lines []string) string { return escapeLines(lines, "    ") }

// code does the same for a name within a sentence.
func code(name string) string { return "`" + strings.ReplaceAll(escape.Terminal(name), "`", "'") + "`" }

func escapeLines(lines []string, margin string) string {
	escaped := make([]string, len(lines))
	for i, line := range lines {
		escaped[i] = margin + escape.Terminal(line)
	}
	return strings.Join(escaped, "\n")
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

// shapeExample shows a stage's first test with what it expects.
func shapeExample(stage stages.Stage) string {
	if stage.Command != stages.PrintTree {
		return ""
	}
	first := stage.Tests[0]
	const indent = "           "
	program := wrap("program:   "+strings.Join(strings.Fields(first.Source), " "), indent)
	return block(append(program, wrap("its shape: "+strings.TrimSpace(first.Output), indent)...))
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
		kinds = append(kinds, code(class.Kind))
	}
	return cmp.Or(strings.Join(kinds, ", "), "none")
}

func (k *kit) stageCommands() (commands []string) {
	for _, stage := range k.stages {
		compared := map[stages.Command]string{stages.PrintTokens: " --stage=output", stages.PrintTree: " --stage=ast"}[stage.Command]
		commands = append(commands, fmt.Sprintf("minijava grade --suite stages/stage%d%s -- ./frontend %s",
			stage.Number, compared, stage.Command))
	}
	return commands
}

func (k *kit) exampleName() string {
	if k.Host == Go && k.Language.Facts().HasSyntaxTree {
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
	longest, mostWords := "", 0
	for _, stage := range k.stages[stages.Recovery:] {
		for _, test := range stage.Tests {
			if words := len(strings.Fields(test.Source)); test.IsValid && words > mostWords {
				longest, mostWords = test.Source, words
			}
		}
	}
	return longest
}
