package process

import (
	"errors"
	"os/exec"
)

// LookUpUser always fails on Windows.
func LookUpUser(string) (*User, error) {
	return nil, errors.New("on Windows, commands cannot be run as another user")
}

func (*User) runs(*exec.Cmd) {}
