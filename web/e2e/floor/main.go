//go:build js && wasm

// Command floor is the least that a Go wasm program can do. The benchmark measures the app against it.
package main

import "syscall/js"

func main() {
	js.Global().Call("started")
	select {}
}
