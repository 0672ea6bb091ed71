package main

import (
	"errors"
	"io"
	"os"

	"minijava/syntax"
)

var errTooLarge = errors.New("the source is larger than the limit of 256 MiB")

func readAll(file *os.File) (string, error) {
	if info, err := file.Stat(); err == nil && info.Size() > syntax.MaxSourceSize {
		return "", errTooLarge
	}
	contents, err := io.ReadAll(io.LimitReader(file, syntax.MaxSourceSize+1))
	if len(contents) > syntax.MaxSourceSize {
		return "", errTooLarge
	}
	return string(contents), err
}
