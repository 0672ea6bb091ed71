//go:build linux && (amd64 || arm64)

package sandbox

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/landlock-lsm/go-landlock/landlock"
	ll "github.com/landlock-lsm/go-landlock/landlock/syscall"
	"golang.org/x/sys/unix"
)

// TestMain lets this program stand in for a student's, where a shell's commands will not do.
func TestMain(m *testing.M) {
	RunIfHelper()
	if len(os.Args) == 4 && os.Args[1] == "as-student" {
		if err := actAsStudent(os.Args[2], os.Args[3]); err != nil {
			fmt.Println(err)
			os.Exit(1)
		}
		return
	}
	os.Exit(m.Run())
}

func actAsStudent(action, argument string) error {
	switch action {
	case "hoard":
		hoard := slices.Repeat([]byte{1}, 100<<20)
		time.Sleep(time.Hour)
		return fmt.Errorf("it still has %d bytes", len(hoard))
	case "call": // with arguments that are wrong, so that it does nothing even if it gets through
		call, _ := strconv.Atoi(argument)
		_, _, errno := unix.Syscall(uintptr(call), 1<<31-1, 0, 0)
		return errno
	case "limit-parent":
		var limit unix.Rlimit
		return unix.Prlimit(os.Getppid(), unix.RLIMIT_CORE, nil, &limit)
	case "multipath":
		var dialer net.Dialer
		dialer.SetMultipathTCP(true)
		_, err := dialer.Dial("tcp", argument)
		return err
	}
	_, err := net.Dial(action, argument)
	return err
}

// A course is an instructor's folder, with a home, a suite and a submission in it.
type course struct {
	*testing.T
	root string
	Options
	Folders
}

func newCourse(t *testing.T) *course {
	t.Helper()
	if _, err := findKernel(); err != nil {
		t.Skipf("needs a sandbox, but %v", err)
	}
	c := &course{T: t, root: t.TempDir()}
	for _, name := range strings.Fields(`suite/pass.java grades.csv home/diary other/Parser.java course/lib.h
		own/home/x own/tmp/x own/project/x own/shared/Test.java`) {
		c.write(name, "text")
	}
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	t.Setenv("HOME", c.path("home"))
	t.Setenv("TOKEN", "secret")
	c.Options = Options{Private: []string{c.path("suite"), c.path("grades.csv")}, AllowRead: []string{self}, MostMemory: 1 << 30}
	c.Folders = Folders{Home: c.path("own/home"), Temp: c.path("own/tmp"), Project: c.path("own/project"), Shared: c.path("own/shared")}
	return c
}

func (c *course) path(name string) string { return filepath.Join(c.root, name) }

func (c *course) write(name, text string) {
	c.Helper()
	if err := errors.Join(os.MkdirAll(filepath.Dir(c.path(name)), 0o700), os.WriteFile(c.path(name), []byte(text), 0o700)); err != nil {
		c.Fatal(err)
	}
}

func (c *course) open(whenFull func()) *Box {
	c.Helper()
	s, err := New(c.Options)
	if err != nil {
		c.Fatal(err)
	}
	box, err := s.Open(c.Folders, whenFull)
	if err != nil {
		c.Fatal(err)
	}
	return box
}

// run runs a script in the project. There $1 is the course's folder, and "$0" as-student is this program. The box may be nil.
func (c *course) run(box *Box, script string) (output string, err error) {
	c.Helper()
	printed, err := os.CreateTemp(c.TempDir(), "")
	if err != nil {
		c.Fatal(err)
	}
	defer printed.Close()
	command := exec.Command("sh", "-c", script, c.AllowRead[0], c.root)
	command.Dir = c.Project
	command.Stdout = printed
	command.Stderr = printed
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if box != nil {
		command.Env = box.Environment()
	}
	process, err := box.Start(command)
	if err != nil {
		c.Fatal(err)
	}
	state, err := process.Wait()
	if err == nil && !state.Success() {
		err = errors.New(state.String())
	}
	box.NoteEnding(state)
	text, _ := os.ReadFile(printed.Name())
	return string(text), err
}

// wantGuarded also runs the script with no box, to show that nothing else stops it.
func (c *course) wantGuarded(script string) {
	c.Helper()
	box := c.open(nil)
	defer box.Close()
	if output, err := c.run(box, script); err == nil {
		c.Errorf("in the box, this works: %s\n%s", script, output)
	}
	if output, err := c.run(nil, script); err != nil {
		c.Errorf("even with no box, this fails: %s\n%s", script, output)
	}
}

func (c *course) wantAllowed(script string) {
	c.Helper()
	box := c.open(nil)
	defer box.Close()
	if output, err := c.run(box, script); err != nil {
		c.Errorf("%s: %v\n%s", script, err, output)
	}
}

func TestFilesAndVariablesAreGuarded(t *testing.T) {
	for _, script := range []string{
		`cat $1/suite/pass.java`, `ls $1/suite`, `cat $1/grades.csv`, `cat $1/home/diary`, `cat $1/other/Parser.java`, `ls $1`,
		`echo 100 >> $1/grades.csv`, `rm $1/home/diary`, `touch $1/new`, `mv $1/other/Parser.java .`,
		`ln -sf $1/suite link && cat link/pass.java`, `ln $1/suite/pass.java hard && cat hard`,
		`ln -s $1/suite $1/own/shared/link`, `mkfifo $1/own/shared/pipe`,
		`test -n "$TOKEN"`, `cat /proc/$PPID/environ`, `ls /proc/$PPID/root/`,
	} {
		newCourse(t).wantGuarded(script)
	}
}

func TestOwnFoldersAreOpen(t *testing.T) {
	for _, script := range []string{
		`mkdir a && echo 1 > a/b && ln -s a/b c && cp /bin/sh own && ./own -c : && rm -r a`,
		`test "$HOME" = $1/own/home && echo 1 > ~/cache`, `echo 1 > $1/own/tmp/y && mv $1/own/tmp/y .`,
		`cat $1/own/shared/Test.java > $1/own/shared/Test.out`, `echo 1 > /dev/null && head -c 1 /dev/urandom`,
		`ulimit -s 4096 && timeout 60 cat /etc/passwd`,
	} {
		newCourse(t).wantAllowed(script)
	}
}

func TestAFileThatWeHaveOpenIsNotPassedOn(t *testing.T) {
	c := newCourse(t)
	inheritable, err := unix.Open(c.path("grades.csv"), unix.O_RDONLY, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer os.NewFile(uintptr(inheritable), "grades").Close()
	c.wantGuarded(`test $(ls /proc/self/fd | wc -l) -gt 4`) // the three streams, and the folder that is being listed
}

func TestFlagsWidenTheSandbox(t *testing.T) {
	c := newCourse(t)
	c.AllowRead = append(c.AllowRead, c.path("course"))
	c.AllowWrite = []string{c.path("other")}
	c.AllowEnv = []string{"TOK*"}
	c.wantAllowed(`cat $1/course/lib.h && touch $1/other/new && cat $1/other/new && test "$TOKEN" = secret`)
	c.wantGuarded(`touch $1/course/new`)
	c.wantGuarded(`cat $1/suite/pass.java`)
}

func TestAFlagThatGivesTheSuiteAwayIsNamed(t *testing.T) {
	c := newCourse(t)
	c.AllowRead = []string{c.root}
	s, err := New(c.Options)
	if want := fmt.Sprintf("--allow-read=%s lets students' code reach %s", c.root, c.path("suite")); err != nil || !slices.Contains(s.Warnings, want) {
		t.Errorf("got %v, and no warning that %s", err, want)
	}
	c.AllowRead = []string{c.path("typo")}
	if _, err := New(c.Options); !strings.HasSuffix(fmt.Sprint(err), "typo: no such file or directory") {
		t.Error(err)
	}
}

func TestToolsOnThePathBringOnlyWhatTheyNeed(t *testing.T) {
	c := newCourse(t)
	for _, name := range strings.Fields(`home/jdk/bin/a home/jdk/lib/x home/jdk/conf/x home/.local/bin/b home/.local/lib/x
		home/.local/share/keys home/bin/c home/ant/bin/d home/ant/lib/x e
		home/.pyenv/shims/f home/.pyenv/versions/x home/.rustup/x`) {
		c.write(name, "#!/bin/sh\n")
	}
	if err := errors.Join(os.Symlink(c.path("home/ant/bin/d"), c.path("home/bin/d")), os.Chmod(c.path("course/lib.h"), 0o600)); err != nil {
		t.Fatal(err)
	}
	folders := []string{c.path("home/jdk/bin"), c.path("home/.local/bin"), c.path("home/bin"), c.root, c.path("course")}
	folders = append(folders, c.path("home/.pyenv/shims"), os.Getenv("PATH"))
	t.Setenv("RUSTUP_HOME", "")
	t.Setenv("PATH", strings.Join(folders, ":"))
	c.wantAllowed(`a && b && c && d && e && cd $1/home && cat jdk/conf/x .local/lib/x ant/lib/x .pyenv/versions/x $RUSTUP_HOME/x`)
	for _, name := range []string{"home/.local/share/keys", "home/diary", "grades.csv", "suite/pass.java", "course/lib.h"} {
		c.wantGuarded("cat $1/" + name)
	}
}

func TestWhatIsPrivateStaysSoInAReadableFolder(t *testing.T) {
	c := newCourse(t)
	c.Libraries = []string{c.root, c.path("suite")}
	c.Private = append(c.Private, "/dev/fd/0", "/proc/self/fd/99")
	c.wantAllowed(`cat /proc/self/status`)
	c.wantAllowed(`cat $1/course/lib.h`)
	for _, name := range []string{"suite/pass.java", "grades.csv", "home/diary"} {
		c.wantGuarded("cat $1/" + name)
	}
}

func TestOfTheConfigurationOnlyWhatAllMayReadIsOpen(t *testing.T) {
	c := newCourse(t)
	for _, name := range []string{"etc/ssh/config", "etc/ssh/key", "etc/private/x"} {
		c.write(name, "text")
	}
	for _, name := range []string{"etc", "etc/ssh", "etc/ssh/config", "etc/private/x"} {
		if err := os.Chmod(c.path(name), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	defer func(usual string) { configuration = usual }(configuration)
	configuration = c.path("etc")
	c.wantAllowed(`cat $1/etc/ssh/config`)
	c.wantGuarded(`cat $1/etc/ssh/key`)
	c.wantGuarded(`cat $1/etc/private/x`)
}

func TestCallsThatGetPastLandlockAreRefused(t *testing.T) {
	c := newCourse(t)
	for _, call := range []int{
		unix.SYS_IO_URING_SETUP, unix.SYS_KEYCTL, unix.SYS_ADD_KEY, unix.SYS_REQUEST_KEY, unix.SYS_SHMGET, unix.SYS_SHMAT, unix.SYS_MSGGET,
	} {
		c.wantAllowed(fmt.Sprintf(`"$0" as-student call %d | grep '%v'`, call, unix.ENOSYS))
	}
}

func TestThereIsNoNetwork(t *testing.T) {
	c := newCourse(t)
	t.Chdir(c.Project) // A socket's path must be short.
	tcp, tcpErr := net.Listen("tcp", "127.0.0.1:0")
	udp, udpErr := net.ListenPacket("udp", "127.0.0.1:0")
	local, localErr := net.Listen("unix", "socket")
	if err := errors.Join(tcpErr, udpErr, localErr); err != nil {
		t.Fatal(err)
	}
	c.wantGuarded(`"$0" as-student tcp ` + tcp.Addr().String())
	c.wantGuarded(`"$0" as-student multipath ` + tcp.Addr().String())
	c.wantGuarded(`"$0" as-student udp ` + udp.LocalAddr().String())
	c.wantGuarded(`"$0" as-student unix socket`)
	if err := errors.Join(tcp.Close(), udp.Close(), local.Close()); err != nil {
		t.Error(err)
	}
}

const printSession = `cut -d ' ' -f 6 /proc/self/stat`

func TestNoProcessOutlivesItsBox(t *testing.T) {
	c := newCourse(t)
	box := c.open(nil)
	// The pipe has no writer left once both have ended.
	if output, err := c.run(box, `mkfifo pipe && exec 3<> pipe && { env -i setsid sleep 600 & timeout 600 sleep 600 & }`); err != nil {
		t.Fatal(err, output)
	}
	pipe, err := os.Open(c.path("own/project/pipe"))
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	box.Close()
	if err := pipe.SetDeadline(time.Now().Add(time.Minute)); err != nil {
		t.Fatal(err)
	}
	if _, err := io.ReadAll(pipe); err != nil {
		t.Error(err)
	}
}

func TestOtherProcessesAreOutOfReach(t *testing.T) {
	c := newCourse(t)
	c.wantGuarded(`exec "$0" as-student limit-parent -`)
	c.wantGuarded(`test $(setsid ` + printSession + `) != $(` + printSession + `)`)
	c.wantAllowed(`helper=/proc/$(` + printSession + `) && grep sandbox $helper/cmdline && ! cat $helper/environ`)
	if k, _ := findKernel(); k.config.Scoped&ll.ScopeSignal == 0 {
		t.Skip("needs a kernel that guards signals")
	}
	c.wantGuarded(`kill -0 $PPID`)
	c.wantAllowed(`sleep 60 > /dev/null 2>&1 & kill $!`)
}

func TestRootHasNoCapabilities(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("needs to be root")
	}
	newCourse(t).wantGuarded(`chown 1 x`)
}

func TestARunawayIsStoppedWithANote(t *testing.T) {
	for script, want := range map[string]string{
		`"$0" as-student hoard -`:                                "it was stopped at the sandbox's limit of 50 MiB of memory (see --memory)",
		`truncate -s 300M big`:                                   "it wrote a file up to the sandbox's limit of 256 MiB",
		`trap '' XFSZ; truncate -s 256M big && echo more >> big`: "it wrote a file up to the sandbox's limit of 256 MiB",
	} {
		c := newCourse(t)
		c.MostMemory = 50 << 20
		box := c.open(nil)
		_, err := c.run(box, script)
		if notes := box.Close(); err == nil || !slices.Equal(notes, []string{want}) {
			t.Errorf("%s: got %v and %q", script, err, notes)
		}
	}
}

func TestAFloodOfProcessesIsStopped(t *testing.T) {
	c := newCourse(t)
	c.MostMemory = 1 << 40
	box := c.open(nil)
	_, err := c.run(box, `for i in $(seq 1001); do sleep 600 & done; wait`)
	if notes := box.Close(); err == nil || !slices.Equal(notes, []string{"it was stopped at the sandbox's limit of 1000 processes"}) {
		t.Errorf("got %v and %q", err, notes)
	}
}

func TestFullFoldersAreReported(t *testing.T) {
	c := newCourse(t)
	isFull := make(chan bool, 100)
	box := c.open(func() { isFull <- true })
	if output, err := c.run(box, `truncate -s 250M 1 2 3 4 5 6 7 8 ~/9`); err != nil {
		t.Fatal(err, output)
	}
	<-isFull
	if notes := box.Close(); !slices.Equal(notes, []string{"it was stopped at the sandbox's limit of 2 GiB for all its files"}) {
		t.Error(notes)
	}
}

func TestACommandThatCannotStartIsAnError(t *testing.T) {
	c := newCourse(t)
	box := c.open(nil)
	defer box.Close()
	c.write("other/tool", "#!/bin/sh\n")
	for path, want := range map[string]string{"./missing": "no such file or directory", c.path("other/tool"): "permission denied"} {
		command := exec.Command(path)
		command.Stdout, command.Stderr, command.SysProcAttr = os.Stderr, os.Stderr, &syscall.SysProcAttr{}
		if _, err := box.Start(command); fmt.Sprint(err) != want {
			t.Errorf("%s: got %v, want %s", path, err, want)
		}
	}
}

func TestAnOlderKernelNamesWhatItLacks(t *testing.T) {
	for want, config := range map[string]landlock.Config{
		"move truncating signals": landlock.V1, "truncating signals": landlock.V2, "signals": landlock.V5, "": landlock.V6,
	} {
		warnings := kernel{config}.warnings()
		parts := strings.Fields(want)
		if !slices.EqualFunc(warnings, parts, strings.Contains) {
			t.Errorf("%v: got %q, want one each for %q", config, warnings, parts)
		}
	}
}

func TestTheOldestKernelStillGuardsFiles(t *testing.T) {
	c := newCourse(t)
	s, err := New(c.Options)
	if err != nil {
		t.Fatal(err)
	}
	s.kernel = kernel{landlock.V1}
	box, err := s.Open(c.Folders, nil)
	if err != nil {
		t.Fatal(err)
	}
	defer box.Close()
	if output, err := c.run(box, `echo 1 > own && ! cat $1/suite/pass.java`); err != nil {
		t.Error(output)
	}
}

func TestHints(t *testing.T) {
	c := newCourse(t)
	box := c.open(nil)
	defer box.Close()
	for _, test := range []struct{ output, scripts, want string }{
		{"cc1: fatal error: @/course/lib.h: Permission denied", "", "give --allow-read=@/course/lib.h"},
		{"error: package java_cup does not exist", "javac -cp .:@/course/lib.h *.java", "give --allow-read=@/course/lib.h"},
		{"list.h: No such file or directory", "CFLAGS = -I@/course", "give --allow-read=@/course"},
		{"sh: 1: cannot create @/course/logs/new: Permission denied", "", "give --allow-write=@/course"},
		{"rm: cannot remove '@/course/lib.h': Permission denied", "", "give --allow-write=@/course/lib.h"},
		{"cat: @/suite/pass.java: Permission denied", "", "it tried to reach @/suite/pass.java, which the sandbox keeps from students' code"},
		{"no rule to make target '/cup.jar'", "$(PWD) $(UNSET) $(HOME) ${TOKEN}/cup.jar", "give --allow-env=TOKEN"},
		{"go: dial tcp: socket: network is down", "", "give that with --classpath or --allow-read"},
		{"@/own/project/x:3: error: ';' expected\nmake: /usr/bin/cc failed at a / b", "cp a /no/such/folder", ""},
		{"3:1: could not resolve the name x", "", ""},
		{"ls: cannot open directory '@': Permission denied", "", ""},
		{"touch: cannot touch '@/new': Permission denied", "", "--allow-write=@ would, but would also open what is private there"},
	} {
		withRoot := strings.NewReplacer("@", c.root).Replace
		got := box.Hint(withRoot(test.output), withRoot(test.scripts))
		if !strings.HasSuffix(got, withRoot(test.want)) || test.want == "" && got != "" {
			t.Errorf("%s: got %q, want it to end in %q", test.output, got, test.want)
		}
	}
}
