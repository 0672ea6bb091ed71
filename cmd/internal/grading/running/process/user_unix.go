//go:build unix

package process

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/user"
	"strconv"
	"syscall"
)

// LookUpUser finds an account. Only root can run commands as it.
func LookUpUser(name string) (*User, error) {
	account, err := user.Lookup(name)
	if err != nil {
		return nil, fmt.Errorf("there is no user %s", name)
	}
	if os.Geteuid() != 0 {
		return nil, errors.New("only root can run commands as another user")
	}
	uid, uidErr := strconv.Atoi(account.Uid)
	gid, gidErr := strconv.Atoi(account.Gid)
	return &User{Name: name, uid: uid, gid: gid}, errors.Join(uidErr, gidErr)
}

func (u *User) runs(command *exec.Cmd) {
	if u != nil {
		command.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(u.uid), Gid: uint32(u.gid)}
	}
}
