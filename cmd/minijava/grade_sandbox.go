package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"minijava/cmd/internal/files"
	"minijava/cmd/internal/grading/grade"
	"minijava/cmd/internal/grading/running/sandbox"
	"minijava/cmd/internal/grading/settings"
)

// sandboxFlags have no effect without --sandbox, so that --no-sandbox can override a settings file.
type sandboxFlags struct {
	Sandbox    bool     `negatable:"" help:"Keep students' code from your files, the suite, your environment and the network. This needs Linux."`
	AllowRead  []string `setting:"path" placeholder:"PATH" help:"Let it read these files or folders too."`
	AllowWrite []string `setting:"path" placeholder:"PATH" help:"Let it read and write these too."`
	AllowEnv   []string `placeholder:"NAME" help:"Pass it these environment variables. A * stands for any text."`
	Memory     uint32   `default:"2048" placeholder:"MIB" help:"Stop a command that uses more memory than this (default 2048)."`
}

// putSandboxValues adds the flags to those that a mark comes from: one made without the sandbox may have read the suite.
func (f *sandboxFlags) putSandboxValues(values settings.Values) {
	if !f.Sandbox {
		return
	}
	values.Put("sandbox", "true", "")
	values.PutList("allow-read", files.ResolveAll(f.AllowRead))
	values.PutList("allow-write", files.ResolveAll(f.AllowWrite))
	values.PutList("allow-env", f.AllowEnv)
	values.Put("memory", fmt.Sprint(f.Memory), "2048")
}

// sandbox returns nil without --sandbox.
func (cmd *gradeCommand) sandbox(grader grade.Grader, suite grade.Suite, c *console) (*sandbox.Sandbox, error) {
	if !cmd.Sandbox {
		if slices.ContainsFunc([]string{"allow-read", "allow-write", "allow-env", "memory"}, cmd.isTyped) {
			c.warnf("--allow-read, --allow-write, --allow-env and --memory do nothing without --sandbox")
		}
		return nil, nil
	}
	s, err := sandbox.New(sandbox.Options{
		Private: cmd.privatePaths(suite), Libraries: grader.ClassPath,
		AllowRead: cmd.AllowRead, AllowWrite: cmd.AllowWrite, AllowEnv: cmd.AllowEnv,
		MostMemory: int64(cmd.Memory) << 20,
	})
	if err != nil {
		return nil, err
	}
	for _, warning := range s.Warnings {
		c.warnf("%s", warning)
	}
	return s, nil
}

// privatePaths returns the files and folders of this run that students must not see.
func (cmd *gradeCommand) privatePaths(suite grade.Suite) []string {
	folders := map[string]bool{} // Expected outputs may lie outside of the suite's own.
	for _, path := range suite.Files() {
		folders[filepath.Dir(path)] = true
	}
	others := []string{cmd.Settings, cmd.Submissions, cmd.Roster, cmd.Output, cmd.Overview, cmd.Feedback, cmd.Gradebook}
	others = slices.DeleteFunc(others, func(path string) bool { return path == "" })
	return slices.Concat(cmd.Suite, slices.Sorted(maps.Keys(folders)), others)
}
