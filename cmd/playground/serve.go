//go:build !js

package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"
)

func main() {
	log.SetFlags(0)
	port := flag.String("port", "8080", "the port on localhost; 0 for any that is free")
	folder := flag.String("site", "site", `the folder that "make site" wrote`)
	flag.Parse()
	listener, err := net.Listen("tcp", "127.0.0.1:"+*port)
	if err != nil {
		log.Fatalf("%v; to use another port, run: make playground PORT=8081", err)
	}
	fmt.Printf("The playground is at http://%s/ (Ctrl-C stops it)\n", listener.Addr())
	log.Fatal(http.Serve(listener, http.FileServer(http.Dir(*folder))))
}
