package lexgen

import (
	"encoding/binary"

	"minijava/scanner/automata"
)

// A state is a row of the tables, or else a set of NFA states, packed so that it
// can be compared.
type state struct {
	row int
	set string
}

// A machine is an engine as the driver sees it.
type machine interface {
	start(entry int) state
	next(s state, c byte) state
	accepted(s state) (rule int)
}

type tableMachine struct{ *tables }

func (m tableMachine) start(entry int) state      { return state{row: m.starts[entry]} }
func (m tableMachine) next(s state, c byte) state { return state{row: m.tables.next(s.row, c)} }
func (m tableMachine) accepted(s state) int       { return m.accepts[s.row] }

type setMachine struct {
	nfa        *automata.NFA
	simulation automata.Simulation
	starts     map[int]state
	symbols    *symbolTable
}

func (m setMachine) start(entry int) state {
	s, known := m.starts[entry]
	if !known {
		s = pack(m.simulation.Step(m.simulation.Begin(), entrySymbol(entry)))
		m.starts[entry] = s
	}
	return s
}

func (m setMachine) next(s state, c byte) state {
	if m.symbols[c] == staysPut {
		return s
	}
	return pack(m.simulation.Step(unpack(s), m.symbols[c]))
}

func (m setMachine) accepted(s state) int { return m.nfa.Accepted(unpack(s)) }

const bytesPerMember = 4

func pack(members []automata.State) state {
	packed := make([]byte, 0, bytesPerMember*len(members))
	for _, member := range members {
		packed = binary.LittleEndian.AppendUint32(packed, uint32(member))
	}
	return state{set: string(packed)}
}

func unpack(s state) []automata.State {
	members := make([]automata.State, len(s.set)/bytesPerMember)
	for i := range members {
		members[i] = automata.State(binary.LittleEndian.Uint32([]byte(s.set[i*bytesPerMember:][:bytesPerMember])))
	}
	return members
}
