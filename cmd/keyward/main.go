// Keyward serves the API and the console, manages a running server, and works
// on its database. Run "keyward help" for the commands.
package main

import (
	"os"

	"github.com/keyward/keyward/internal/cli"
)

func main() { os.Exit(cli.Run(os.Args)) }
