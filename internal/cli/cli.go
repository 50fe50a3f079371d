// Package cli is the keyward command.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
)

const (
	exitFailure = 1
	exitUsage   = 2
)

// The headings of the list of commands.
const (
	onDatabase = "On the database (-db)"
	onEither   = "On the database, or with -remote on a running server"
	onServer   = "On a running server ($KEYWARD_URL)"
)

// Run runs a command line, whose first word is the program, on the process's
// standard streams and environment. It returns the exit code.
func Run(args []string) int {
	root := rootCommand()
	err := root.Run(context.Background(), commandFirst(root, args))
	if err == nil {
		return 0
	}
	for line := range strings.Lines(err.Error()) {
		ui.Notef(root, "keyward: %s", strings.TrimSuffix(line, "\n"))
	}
	if usage, ok := errors.AsType[*ui.UsageError](err); ok {
		ui.Notef(root, "Run '%s -help' for usage.", usage.Command)
		return exitUsage
	}
	if _, ok := errors.AsType[cli.ExitCoder](err); ok { // help was asked for on no known topic
		return exitUsage
	}
	return exitFailure
}

func rootCommand() *cli.Command {
	root := &cli.Command{
		Name:  "keyward",
		Usage: "issue, verify and manage API keys",
		Description: "Results go to standard output and all else to standard error. Flags are written\n" +
			"-name or --name, anywhere on the line.\n\n" + ui.Examples(
			"export KEYWARD_API_KEY=$(keyward bootstrap-admin -email ops@example.com)",
			"keyward serve &",
			"export KEYWARD_URL=http://127.0.0.1:8080",
			"keyward whoami",
		),
		Version: version(),
		Commands: slices.Concat(
			under(onDatabase, serveCommand(), bootstrapCommand(), migrateCommand()),
			under(onEither, importCommand(), auditCommand(), peppersCommand()),
			under(onServer, remote.Commands()...),
			[]*cli.Command{checkConfigCommand(), versionCommand()},
		),
		Reader: os.Stdin, Writer: os.Stdout, ErrWriter: os.Stderr,

		EnableShellCompletion: true,
		ConfigureShellCompletionCommand: func(completion *cli.Command) {
			completion.Hidden, completion.Usage = false, "print the completion script for bash, zsh, fish or pwsh"
			applyConventions(completion)
		},
		ExitErrHandler: func(context.Context, *cli.Command, error) {}, // the default exits
	}
	applyConventions(root)
	return root
}

func under(heading string, commands ...*cli.Command) []*cli.Command {
	for _, cmd := range commands {
		cmd.Category = heading
	}
	return commands
}

// applyConventions makes a command, and those below it, report every mistake
// in a command line as a [ui.UsageError].
func applyConventions(cmd *cli.Command) {
	cmd.OnUsageError = func(_ context.Context, cmd *cli.Command, err error, _ bool) error {
		return ui.Usagef(cmd, "%v", err)
	}
	cmd.DisableSliceFlagSeparator = true // a label's value may hold a comma
	if len(cmd.Commands) > 0 {
		cmd.Action = needSubcommand
	} else {
		cmd.HideHelpCommand = true // or a role could not be called "help"
		cmd.ArgValidator = countArguments
	}
	for _, sub := range cmd.Commands {
		applyConventions(sub)
	}
}

func needSubcommand(_ context.Context, cmd *cli.Command) error {
	var names []string
	for _, sub := range cmd.VisibleCommands() {
		names = append(names, sub.Name)
	}
	const longestName = 20 // anything longer may be a key
	problem := "a command is needed"
	if name := cmd.Args().First(); len(name) > longestName {
		problem = "unknown command"
	} else if name != "" {
		problem = fmt.Sprintf("unknown command %q", name)
	}
	return ui.Usagef(cmd, "%s; the commands are %s", problem, strings.Join(names, ", "))
}

// countArguments holds a command to the arguments that its help names. It
// quotes none, since a stray one may be a key.
func countArguments(_ context.Context, cmd *cli.Command) error {
	switch want := len(strings.Fields(cmd.ArgsUsage)); {
	case cmd.NArg() == want:
		return nil
	case want == 0:
		return ui.Usagef(cmd, "%s takes no arguments", cmd.Name)
	default:
		return ui.Usagef(cmd, "%s takes %s, and got %s", cmd.Name, cmd.ArgsUsage, ui.Count(cmd.NArg(), "argument"))
	}
}

// untilSignal returns a context that ends at SIGINT or SIGTERM. A second
// signal ends the process at once.
func untilSignal(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func versionCommand() *cli.Command {
	return &cli.Command{
		Name:  "version",
		Usage: "print the version",
		Action: func(_ context.Context, cmd *cli.Command) error {
			return ui.Resultf(cmd, "keyward %s %s %s/%s", version(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
		},
	}
}
