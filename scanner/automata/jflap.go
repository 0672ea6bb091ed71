package automata

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

func isXML(text string) bool {
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "<?xml") || strings.HasPrefix(text, "<structure") || strings.HasPrefix(text, "<!--")
}

// A jflapFile is what counts of a .jff file. Each part has the place of its opening tag.
type jflapFile struct {
	kind        word
	states      []jflapState
	transitions []jflapTransition
}

type jflapState struct {
	tag     word
	ID      string    `xml:"id,attr"`
	Name    string    `xml:"name,attr"`
	Initial *struct{} `xml:"initial"`
	Final   *struct{} `xml:"final"`
}

type jflapTransition struct {
	tag  word
	From string `xml:"from"`
	To   string `xml:"to"`
	Read string `xml:"read"`
}

func readJFLAP(text string) (Reading, error) {
	file, err := decodeJFLAP(text)
	if err != nil {
		return Reading{}, err
	}
	if err := file.checkKind(); err != nil {
		return Reading{}, err
	}
	b := jflapBuilder{Reading: Reading{NFA: &NFA{}}, numbers: map[string]State{}, names: map[string]bool{}}
	for _, state := range file.states {
		if err := b.addState(state); err != nil {
			return Reading{}, err
		}
	}
	if !b.hasStart {
		return Reading{}, word{}.errorf("no state is marked as initial")
	}
	for _, transition := range file.transitions {
		if err := b.addTransition(transition); err != nil {
			return Reading{}, err
		}
	}
	if !b.NFA.hasAcceptingState() {
		b.Doubts = append(b.Doubts, Warning{Message: "no state is marked as final, so the language is empty"})
	}
	return b.Reading, nil
}

// decodeJFLAP finds the elements at any depth, since only later versions put them within <automaton>.
func decodeJFLAP(text string) (file jflapFile, err error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for err == nil {
		start := int(decoder.InputOffset())
		var token xml.Token
		token, err = decoder.Token()
		if element, ok := token.(xml.StartElement); ok {
			err = file.decode(decoder, element, word{text[start:decoder.InputOffset()], start})
		}
	}
	if errors.Is(err, io.EOF) {
		return file, nil
	}
	if mistake, ok := errors.AsType[*xml.SyntaxError](err); ok {
		err = errors.New(mistake.Msg)
	}
	return file, word{offset: int(decoder.InputOffset())}.errorf("this JFLAP file is damaged: %s", shorten(err.Error()))
}

func (f *jflapFile) decode(decoder *xml.Decoder, element xml.StartElement, tag word) (err error) {
	switch element.Name.Local {
	case "type":
		f.kind = tag
		err = decoder.DecodeElement(&f.kind.text, &element)
		f.kind.text = strings.TrimSpace(f.kind.text)
	case "state":
		state := jflapState{tag: tag}
		err = decoder.DecodeElement(&state, &element)
		f.states = append(f.states, state)
	case "transition":
		transition := jflapTransition{tag: tag}
		err = decoder.DecodeElement(&transition, &element)
		f.transitions = append(f.transitions, transition)
	}
	return err
}

func (f *jflapFile) checkKind() error {
	others := map[string]string{
		"pda": "a pushdown automaton", "turing": "a Turing machine", "turingbb": "a Turing machine",
		"mealy": "a Mealy machine", "moore": "a Moore machine", "grammar": "a grammar", "lsystem": "an L-system",
		"re": "a regular expression", "regular pumping lemma": "a pumping lemma",
		"context-free pumping lemma": "a pumping lemma",
	}
	switch f.kind.text {
	case "fa":
		return nil
	case "":
		return word{}.errorf("this XML is not a JFLAP file: it has no <type>")
	}
	holds := cmp.Or(others[f.kind.text], "something else")
	place := word{"<type>", f.kind.offset}
	return place.errorf("this JFLAP file holds %s (type '%s'); only a finite automaton can be read",
		holds, shorten(f.kind.text))
}

type jflapBuilder struct {
	Reading
	numbers  map[string]State // by ID
	names    map[string]bool
	hasStart bool
}

func (b *jflapBuilder) addState(state jflapState) error {
	id := strings.TrimSpace(state.ID)
	if _, isTaken := b.numbers[id]; isTaken {
		return state.tag.errorf("another state has the id '%s' too", shorten(id))
	}
	s, err := b.newState(cmp.Or(state.Name, "q"+id))
	if err != nil {
		return err
	}
	b.numbers[id] = s
	if state.Final != nil {
		b.NFA.Accept(s, 1)
	}
	if state.Initial == nil {
		return nil
	}
	if b.hasStart {
		return state.tag.errorf("only one state can be the start")
	}
	b.NFA.Start = s
	b.hasStart = true
	return nil
}

// newState gives a state a name of its own, which a table can hold.
func (b *jflapBuilder) newState(name string) (State, error) {
	if b.NFA.Len() == MaxStates {
		return 0, ErrStates
	}
	s := b.NFA.NewState()
	name = asStateName(name)
	for b.names[keyOf(name)] {
		name = asStateName(fmt.Sprint(name, "_", s))
	}
	b.names[keyOf(name)] = true
	b.NFA.states[s].name = name
	return s, nil
}

// addTransition puts a state between each two symbols of a transition that reads several.
func (b *jflapBuilder) addTransition(transition jflapTransition) error {
	from, hasFrom := b.numbers[strings.TrimSpace(transition.From)]
	to, hasTo := b.numbers[strings.TrimSpace(transition.To)]
	if !hasFrom || !hasTo {
		return transition.tag.errorf("this transition needs the id of a state in both <from> and <to>")
	}
	b.warnOfLabel(transition)
	labels := jflapLabels(transition.Read)
	if len(labels) == 0 {
		b.NFA.Link(from, to)
		return nil
	}
	name := b.NFA.name(from)
	for _, label := range labels[:len(labels)-1] {
		between, err := b.newState(name)
		if err != nil {
			return err
		}
		b.NFA.LinkOn(from, label, between)
		from = between
	}
	b.NFA.LinkOn(from, labels[len(labels)-1], to)
	return nil
}

// jflapLabels knows the one class that JFLAP has: a range such as [0-9].
func jflapLabels(read string) (labels []Set) {
	symbols := []rune(read)
	if len(symbols) == len("[0-9]") && symbols[0] == '[' && symbols[2] == '-' {
		if class, err := parseLabel(read); err == nil {
			return []Set{class}
		}
	}
	for _, symbol := range symbols {
		labels = append(labels, SetOf(symbol))
	}
	return labels
}

// warnOfLabel speaks of the first label that JFLAP too reads otherwise than a student may think.
func (b *jflapBuilder) warnOfLabel(transition jflapTransition) {
	read := transition.Read
	switch {
	case len(b.Doubts) > 0:
	case isEpsilon(read):
		b.Doubts = append(b.Doubts, transition.tag.warningf(
			"'%s' is read as input, as JFLAP does; an ε-move has an empty label", read))
	case utf8.RuneCountInString(read) > 1 && strings.ContainsAny(read, ",|+ "):
		b.Doubts = append(b.Doubts, transition.tag.warningf(
			"'%s' is read as one string, as JFLAP does; a choice needs a transition for each symbol", shorten(read)))
	}
}

func (n *NFA) hasAcceptingState() bool {
	return slices.ContainsFunc(n.states, func(state nfaState) bool { return state.accepts != 0 })
}
