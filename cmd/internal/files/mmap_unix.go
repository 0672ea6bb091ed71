//go:build unix

package files

import (
	"os"
	"syscall"
)

func mapFile(file *os.File, size int) (mapped []byte, unmap func(), ok bool) {
	mapped, err := syscall.Mmap(int(file.Fd()), 0, size, syscall.PROT_READ, syscall.MAP_PRIVATE)
	return mapped, func() { _ = syscall.Munmap(mapped) }, err == nil
}
