package cli

import (
	"slices"
	"strings"

	"github.com/urfave/cli/v3"
)

// commandFirst moves the flags that come before a command's name to after it,
// where the parser looks for them. A line that names no command is left as it is.
func commandFirst(root *cli.Command, args []string) []string {
	var names, flags []string
	cmd, rest := root, args[min(1, len(args)):]
	for len(cmd.Commands) > 0 && len(rest) > 0 {
		if sub := cmd.Command(rest[0]); sub != nil {
			cmd, names, rest = sub, append(names, rest[0]), rest[1:]
			continue
		}
		n := flagWords(cmd, rest[0])
		if n == 0 || n > len(rest) {
			break
		}
		flags, rest = append(flags, rest[:n]...), rest[n:]
	}
	if len(cmd.Commands) > 0 {
		return args
	}
	return slices.Concat(args[:1], names, flags, rest)
}

// flagWords returns how many words a flag takes up, or 0 if no command below cmd has it.
func flagWords(cmd *cli.Command, word string) int {
	name, _, hasValue := strings.Cut(strings.TrimLeft(word, "-"), "=")
	for _, flag := range cmd.Flags {
		if strings.HasPrefix(word, "-") && slices.Contains(flag.Names(), name) {
			if _, isSwitch := flag.(*cli.BoolFlag); isSwitch || hasValue {
				return 1
			}
			return 2
		}
	}
	for _, sub := range cmd.Commands {
		if n := flagWords(sub, word); n > 0 {
			return n
		}
	}
	return 0
}
