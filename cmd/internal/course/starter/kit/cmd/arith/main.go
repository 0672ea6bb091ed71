// Arith says whether each line that you type is an expression of miniArith.
package main

import (
	"bufio"
	"fmt"
	"os"

	"minijava/cmd/internal/course/starter/kit/arith"
)

func main() {
	fmt.Println("Type an expression, such as (1 + 2) * 3. Ctrl-C ends.")
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		if err := arith.Check(lines.Text()); err != nil {
			fmt.Println("invalid:", err)
		} else {
			fmt.Println("valid")
		}
	}
}
