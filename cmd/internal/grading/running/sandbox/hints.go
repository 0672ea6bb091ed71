package sandbox

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"

	"minijava/cmd/internal/files"
)

var signs = sync.OnceValue(func() (p struct{ path, refusal, writing, network, variable *regexp.Regexp }) {
	p.path = regexp.MustCompile(`(?:^|[\s'"‘=:(]|-[IL])(/[\pL\pN_.+@~-][\pL\pN_.+@~/-]*)`)
	p.refusal = regexp.MustCompile(`(?i)permission denied|AccessDenied|not permitted`)
	p.writing = regexp.MustCompile(`(?i)\b(creat|writ|touch|remov|mkdir|output file)`)
	p.network = regexp.MustCompile(`(?i)network is down|could not resolve host|could not transfer artifact|` +
		`failure in name resolution|UnknownHostException|dial (tcp|udp)|getaddrinfo|usable \w+ IP`)
	// as a shell, make and Ant write one
	p.variable = regexp.MustCompile(`\$[({]?(?:env\.)?([A-Za-z_]\w*)`)
	return p
})

// Hint says which flag might let a failed command through, or returns "" if the sandbox seems not to be the cause.
// It goes by the command's output, and by the scripts that it ran, such as a Makefile.
func (b *Box) Hint(output, scripts string) string {
	if b == nil {
		return ""
	}
	if signs().network.MatchString(output) {
		return "the sandbox has no network: fetch what it needs beforehand, and give that with --classpath or --allow-read"
	}
	const mostInALine = 20 // Each is judged by the whole line.
	for line := range strings.Lines(output + "\n" + scripts) {
		for _, match := range signs().path.FindAllStringSubmatch(line, mostInALine) {
			if hint := b.hintOnPath(strings.TrimRight(match[1], "."), line); hint != "" {
				return hint
			}
		}
	}
	for _, match := range signs().variable.FindAllStringSubmatch(scripts, -1) {
		if name := match[1]; b.withholds(name) {
			return fmt.Sprintf("if it needs the variable %s, which the sandbox leaves out, give --allow-env=%s", name, name)
		}
	}
	return ""
}

// hintOnPath takes a line such as "cc: fatal error: /home/ta/lib/list.h: Permission denied".
func (b *Box) hintOnPath(named, line string) string {
	s := b.sandbox
	path := files.Resolve(named)
	_, missing := os.Stat(path)
	isRefused := signs().refusal.MatchString(line)
	isWritten := isRefused && (missing != nil || signs().writing.MatchString(strings.ReplaceAll(line, named, "")))
	switch {
	case isWithinAny(path, slices.Concat(files.ResolveAll(b.folders.all()), s.writable, writableDevices)):
		return ""
	case isWithinAny(path, s.private) && isRefused:
		return fmt.Sprintf("it tried to reach %s, which the sandbox keeps from students' code", named)
	case isWritten:
		if missing != nil {
			path = nearestFolder(path)
		}
		if mayGiveAway(path, s.private) {
			return fmt.Sprintf("the sandbox does not let it write %s; --allow-write=%s would, "+
				"but would also open what is private there", named, path)
		}
		return fmt.Sprintf("the sandbox does not let it write %s: if it should, give --allow-write=%s", named, path)
	case missing == nil && !isWithinAny(path, s.readable) && !mayGiveAway(path, s.private):
		return fmt.Sprintf("the sandbox does not let it read %s: if it should, give --allow-read=%s", named, path)
	}
	return ""
}

// mayGiveAway reports whether a path is one that we should never advise opening.
func mayGiveAway(path string, private []string) bool {
	return isWithinAny(path, private) || holdsAny(path, private) || files.IsWithin(files.Resolve(os.TempDir()), path)
}

func nearestFolder(path string) string {
	for {
		path = filepath.Dir(path)
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
}

// withholds reports whether we have a variable that commands in the box lack. A shell sets some by itself.
func (b *Box) withholds(name string) bool {
	isSet := func(variable string) bool { return strings.HasPrefix(variable, name+"=") }
	isOwn := slices.Contains([]string{"PWD", "OLDPWD", "SHELL", "TMPDIR", "_"}, name)
	return os.Getenv(name) != "" && !isOwn && !slices.ContainsFunc(b.Environment(), isSet)
}
