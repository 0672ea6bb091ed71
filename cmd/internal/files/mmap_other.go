//go:build !unix

package files

import "os"

func mapFile(*os.File, int) (mapped []byte, unmap func(), ok bool) { return nil, nil, false }
