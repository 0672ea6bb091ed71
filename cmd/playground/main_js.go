package main

import (
	"syscall/js"

	"minijava/cmd/playground/internal/answer"
)

// main gives the worker one function, from a question in JSON to its answer.
func main() {
	var engine answer.Engine
	js.Global().Set("minijava", js.FuncOf(func(_ js.Value, args []js.Value) any { // js.FuncOf asks for any
		return engine.JSON(args[0].String(), args[1].String())
	}))
	select {}
}
