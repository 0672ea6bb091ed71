package starter

import (
	"fmt"
	"strconv"
	"strings"
)

// cut takes out the solution's gaps for the stages after solved. A gap is
//
//	// gap STAGE: hint
//	the solution
//	// end: stub
//
// The stub, which may be "nothing", keeps the code compiling;
// "; " separates its lines. A bare "// end"
// gives a panic that names the stage. The stub "todo" is for a gap in the parser
// that more code follows, which go vet would call unreachable after a panic.
func cut(source string, solved int) (string, error) {
	var kit strings.Builder
	stage := 0
	function := "" // The stage is 0 outside a gap.
	for line := range strings.Lines(source) {
		text := strings.TrimSpace(line)
		margin := line[:len(line)-len(strings.TrimLeft(line, "\t"))]
		if header, ok := strings.CutPrefix(line, "func "); ok {
			_, header, _ = strings.Cut(header, ") ")
			function, _, _ = strings.Cut(header, "(")
		}
		opener, opens := strings.CutPrefix(text, "// gap ")
		stub, hasStub := strings.CutPrefix(text, "// end: ")
		closes := hasStub || text == "// end"
		switch {
		case opens && stage != 0, closes && stage == 0:
			return "", fmt.Errorf("a misplaced marker: %s", text)
		case opens:
			number, hint, _ := strings.Cut(opener, ": ")
			stage, _ = strconv.Atoi(number)
			if stage < 1 || stage > Stages {
				return "", fmt.Errorf("a marker with no such stage: %s", text)
			}
			if stage > solved {
				fmt.Fprintf(&kit, "%s// TODO(stage %d): %s\n", margin, stage, hint)
			}
		case closes:
			toDo := fmt.Sprintf(`"%s is still to do, in stage %d"`, function, stage)
			if !hasStub {
				stub = "panic(" + toDo + ")"
			} else if stub == "todo" {
				stub = "toDo(" + toDo + ")"
			}
			if stage > solved && stub != "nothing" {
				kit.WriteString(margin + strings.ReplaceAll(stub, "; ", "\n"+margin) + "\n")
			}
			stage = 0
		case stage <= solved:
			kit.WriteString(line)
		}
	}
	if stage != 0 {
		return "", fmt.Errorf("a gap of stage %d never ends", stage)
	}
	return kit.String(), nil
}
