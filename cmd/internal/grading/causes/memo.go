package causes

import (
	"sync"

	"minijava/cmd/internal/grading/grade"
)

// A memo keeps values that are slow to work out, for all the workers that grade a class.
type memo[Value traits | grade.Test] struct {
	mutex  sync.Mutex
	values map[string]func() Value
}

func (m *memo[Value]) get(key string, workOut func() Value) Value {
	m.mutex.Lock()
	if m.values == nil {
		m.values = map[string]func() Value{}
	}
	if m.values[key] == nil {
		m.values[key] = sync.OnceValue(workOut)
	}
	value := m.values[key]
	m.mutex.Unlock()
	return value()
}
