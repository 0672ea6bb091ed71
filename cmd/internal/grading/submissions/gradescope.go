package submissions

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"

	"go.yaml.in/yaml/v3"

	"minijava/cmd/internal/grading/student"
	"minijava/syntax"
)

// metadataName is the file in Gradescope's export that says who made each submission:
//
//	submission_123:
//	  :submitters:
//	  - :name: Ada Lovelace
//	    :sid: '0042'
//	    :email: ada@example.edu
//	  :created_at: 2027-01-30 23:52:07.938335000 Z
const metadataName = "submission_metadata.yml"

// metadata is what that file says of one submission.
type metadata struct {
	students  []student.Student
	submitted string
}

// readMetadata returns the metadata of each submission. The file may be missing.
func readMetadata(file []entry) (map[string]metadata, error) {
	if len(file) == 0 {
		return nil, nil
	}
	in, err := file[0].open()
	if err != nil {
		return nil, err
	}
	defer in.Close()
	saved, err := io.ReadAll(io.LimitReader(in, syntax.MaxSourceSize))
	if err != nil {
		return nil, err
	}
	all, err := parseMetadata(syntax.NewSource("", string(saved)).Text())
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", metadataName, err)
	}
	return all, nil
}

func parseMetadata(text string) (map[string]metadata, error) {
	// Nodes keep an ID such as 007 as it is written, and leave the rest of the file alone.
	var nodes map[string]yaml.Node
	if err := yaml.Unmarshal([]byte(text), &nodes); err != nil {
		return nil, err
	}
	all := map[string]metadata{}
	for name, node := range nodes {
		m := metadata{submitted: withoutFraction(textOf(field(&node, "created_at")))}
		for _, submitter := range field(&node, "submitters").Content {
			email := textOf(field(submitter, "email"))
			s := student.Student{Name: cmp.Or(textOf(field(submitter, "name")), email)}
			m.students = append(m.students, s.With(student.School, textOf(field(submitter, "sid"))).With(student.Email, email))
		}
		if len(m.students) > 0 {
			all[name] = m
		}
	}
	if len(all) == 0 && len(nodes) > 0 {
		return nil, errors.New("it has no ':submitters:' with a list below it")
	}
	return all, nil
}

// field returns the value of a key, which Ruby writes with a colon in front, or else an empty node.
func field(mapping *yaml.Node, key string) *yaml.Node {
	pairs := cmp.Or(mapping.Alias, mapping).Content
	for i := 0; i+1 < len(pairs); i += 2 {
		if pairs[i].Value == ":"+key || pairs[i].Value == key {
			return cmp.Or(pairs[i+1].Alias, pairs[i+1])
		}
	}
	return &yaml.Node{}
}

func textOf(node *yaml.Node) (text string) {
	if node.Tag == "!binary" { // as Ruby writes some names that are not ASCII
		node.Tag = "!!binary"
	}
	_ = node.Decode(&text) // What is no text counts as empty.
	return text
}

// withoutFraction turns "23:52:07.938335000 Z" into "23:52:07 Z".
func withoutFraction(timestamp string) string {
	return regexp.MustCompile(`\.\d+`).ReplaceAllString(timestamp, "")
}

func (c *Class) takeMetadata(all map[string]metadata) {
	for i := range c.Submissions {
		s := &c.Submissions[i]
		if m, isListed := all[s.Submitter.Name]; isListed {
			delete(all, s.Submitter.Name)
			s.take(m)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(all)) { // An export has no folder for one without files.
		s := Submission{Name: name}
		s.take(all[name])
		c.Submissions = append(c.Submissions, s)
	}
}

func (s *Submission) take(m metadata) {
	s.Submitter = m.students[0]
	s.Students = m.students
	s.Submitted = m.submitted
}
