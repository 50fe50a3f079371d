// Package ui is what the commands share in reading a command line and in
// writing to a terminal.
package ui

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/urfave/cli/v3"
)

// A UsageError is a mistake in the command line.
type UsageError struct {
	// Command is the one whose help explains it, such as "keyward keys create".
	Command string
	Message string
}

func (e *UsageError) Error() string { return e.Message }

// Usagef returns a [*UsageError] for cmd.
func Usagef(cmd *cli.Command, format string, args ...any) error {
	return &UsageError{cmd.FullName(), fmt.Sprintf(format, args...)}
}

// Env returns an environment variable as a flag's source. An empty variable
// counts as unset, so an empty value can only have been typed. Space around
// the value, such as the newline of a secrets file, is dropped.
func Env(name string) cli.ValueSourceChain { return cli.NewValueSourceChain(variable(name)) }

type variable string

func (v variable) Lookup() (string, bool) {
	value := os.Getenv(string(v))
	// A database that was created under the untrimmed name must still be found.
	if _, err := os.Stat(strings.TrimPrefix(value, "sqlite://")); err != nil {
		value = strings.Trim(value, " \t\r\n\uFEFF")
	}
	return value, value != ""
}

func (v variable) IsFromEnv() bool  { return true }
func (v variable) Key() string      { return string(v) }
func (v variable) String() string   { return "$" + string(v) }
func (v variable) GoString() string { return v.String() }

// JSONFlag returns the flag -json.
func JSONFlag() cli.Flag { return &cli.BoolFlag{Name: "json", Usage: "print the result as JSON"} }

// Examples formats command lines for the end of a command's description.
func Examples(lines ...string) string { return "Examples:\n  " + strings.Join(lines, "\n  ") }

// ReadSecret reads a key from the first line of standard input, which other
// users of the machine cannot see as they can an argument.
func ReadSecret(cmd *cli.Command) (string, error) {
	const longest = 4 << 10
	line, err := bufio.NewReader(io.LimitReader(cmd.Root().Reader, longest)).ReadString('\n')
	if err != nil && !errors.Is(err, io.EOF) {
		return "", fmt.Errorf("reading standard input: %w", err)
	}
	if line = strings.TrimSpace(line); line == "" {
		return "", errors.New("standard input holds no key")
	}
	return line, nil
}
