// Playground is the WebAssembly side of the page in page/. Built for any other
// system, it serves that page on localhost.
package main
