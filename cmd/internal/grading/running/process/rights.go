package process

import "minijava/cmd/internal/grading/running/sandbox"

// Rights say what the commands of one front end may do. With the zero value, that is all that we may.
type Rights struct {
	User *User        // may be nil
	Box  *sandbox.Box // may be nil
	Home string       // for another user, since tools keep their caches there
	Temp string       // for temporary files, so that a command that is ended leaves none behind
}

// environment returns the variables for a command, which would inherit some. Of two with one name, the later counts.
func (r Rights) environment(inherited []string) []string {
	variables := inherited
	if r.Box != nil {
		variables = r.Box.Environment()
	}
	if r.User != nil {
		variables = append(variables, "HOME="+r.Home, "USER="+r.User.Name, "LOGNAME="+r.User.Name)
	}
	if r.Temp != "" {
		variables = append(variables, "TMPDIR="+r.Temp, "TMP="+r.Temp, "TEMP="+r.Temp)
	}
	return variables
}
