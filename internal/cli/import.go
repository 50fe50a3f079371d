package cli

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/importfile"
)

var dateOrders = map[string]importfile.DateOrder{
	"": 0, "dmy": importfile.DayFirst, "day-first": importfile.DayFirst, "mdy": importfile.MonthFirst, "month-first": importfile.MonthFirst,
}

func importCommand() *cli.Command {
	return &cli.Command{
		Name:      "import",
		Usage:     "bring in keys from another system, all or none",
		ArgsUsage: "FILE",
		Description: "FILE is CSV, JSON or JSON Lines, or - for standard input. With -from, it is that system's\n" +
			"own export. Otherwise its columns are owner, scopes, and key or hash, and optionally name,\n" +
			"expires_at, revoked_at, tenant_id and more. An unknown owner is made as a user.\n\n" + ui.Examples(
			"keyward import keys.csv -config keyward.yaml -dry-run",
			"keyward import keys.csv -remote",
			"keyward import tokens.csv -from sanctum -config keyward.yaml",
			"keyward import keys.csv -map user_id=owner,permissions=scopes,notes=- -config keyward.yaml",
		),
		Flags: withTargetFlags(
			&cli.BoolFlag{Name: "dry-run", Usage: "check everything and store nothing"},
			&cli.StringFlag{Name: "from", Usage: "the `SYSTEM` that made the file: " + strings.Join(importfile.Sources(), ", ")},
			&cli.StringSliceFlag{Name: "map", Usage: "say what a heading means, as `HEADING=COLUMN`, or leave it out with HEADING=-"},
			&cli.StringSliceFlag{Name: "scopes", Usage: "the `PERMISSIONS` of the keys that list none, and of those that could do everything in the -from system"},
			&cli.StringFlag{Name: "date-order", Usage: "the `ORDER` of a date such as 03/04/2027: dmy or mdy"},
			&cli.StringFlag{Name: "tenant", Aliases: []string{"tenant-id"}, DefaultText: adminkeys.DefaultTenant, Usage: "the `TENANT` of the rows that name none, by id or name"},
			ui.JSONFlag(),
		),
		Action: importKeys,
	}
}

func importKeys(ctx context.Context, cmd *cli.Command) error {
	order, ok := dateOrders[cmd.String("date-order")]
	if !ok {
		return ui.Usagef(cmd, "-date-order must be dmy or mdy")
	}
	opts := importfile.Options{
		DateOrder: order, From: cmd.String("from"), Now: time.Now(), OptionFormat: "-%s %s",
		Map: strings.Join(cmd.StringSlice("map"), ","), Scopes: strings.Join(cmd.StringSlice("scopes"), ","),
	}
	if err := opts.Check(); err != nil {
		return ui.Usagef(cmd, "-%v", err)
	}
	input, name, err := openInput(cmd, cmd.Args().First())
	if err != nil {
		return err
	}
	defer input.Close()
	if remote.Chosen(cmd) {
		return importOnServer(ctx, cmd, input, name, opts)
	}
	file, err := importfile.Read(input, opts)
	if err != nil {
		return importRefusal(cmd, name, err)
	}

	in := adminkeys.Import{Keys: file.Keys, DryRun: cmd.Bool("dry-run"), Progress: showProgress(cmd)}
	how := mayCreate
	if in.DryRun {
		how = dryRun
	}
	return withService(ctx, cmd, how, func(ctx context.Context, svc *adminkeys.Service) (err error) {
		if in.TenantID, err = newFinder(cmd, svc).TenantID(ctx); err != nil {
			return err
		}
		result, err := svc.Keys.Import(ctx, operator, in)
		if errors.Is(err, adminkeys.ErrUnavailable) {
			return err // the commit may have happened all the same
		} else if err != nil {
			return importRefusal(cmd, name, err)
		}
		result.Warnings = slices.Insert(result.Warnings, 0, file.Warnings...)
		return printImport(cmd, name, result)
	})
}

// maxUpload is the largest file that a server takes.
const maxUpload = 32 << 20

func importOnServer(ctx context.Context, cmd *cli.Command, input io.Reader, name string, opts importfile.Options) error {
	data, err := io.ReadAll(io.LimitReader(input, maxUpload+1))
	if err == nil && len(data) > maxUpload {
		err = errors.New("a server takes at most 32 MiB: split the file, or import it on the database, without -remote")
	}
	if err == nil {
		// The server reads the file again. Reading it here keeps a wrong file from being sent, and gives advice in terms of flags.
		_, err = importfile.Read(bytes.NewReader(data), opts)
	}
	if err != nil {
		return importRefusal(cmd, name, err)
	}
	result, err := remote.Import(ctx, cmd, data)
	if remote.Refused(err) {
		return importRefusal(cmd, name, err)
	} else if err != nil {
		return err
	}
	return printImport(cmd, name, result)
}

func printImport(cmd *cli.Command, name string, result adminkeys.ImportResult) error {
	for _, warning := range result.Warnings {
		ui.Notef(cmd, "warning: %s: %s", name, warning)
	}
	keys, users := ui.Count(result.Imported, "key"), ui.Count(result.UsersCreated, "user")
	if result.Revoked > 0 {
		keys += fmt.Sprintf(" (%d revoked)", result.Revoked)
	}
	if result.AgentsCreated > 0 {
		users += " and " + ui.Count(result.AgentsCreated, "agent")
	}
	switch {
	case cmd.Bool("json"):
		return ui.JSON(cmd, result)
	case result.DryRun:
		return ui.Resultf(cmd, "would import %s and create %s", keys, users)
	default:
		return ui.Resultf(cmd, "imported %s and created %s", keys, users)
	}
}

// showProgress prints a line at most every two seconds, so a short import prints none.
func showProgress(cmd *cli.Command) func(adminkeys.ImportProgress) {
	shown := time.Now()
	return func(p adminkeys.ImportProgress) {
		if time.Since(shown) < 2*time.Second {
			return
		}
		switch shown = time.Now(); {
		case p.Checked < p.Total:
			ui.Notef(cmd, "checked %d of %d keys", p.Checked, p.Total)
		case p.Waiting:
			ui.Notef(cmd, "waiting for another import to end")
		case p.Stored > 0:
			ui.Notef(cmd, "stored %d of %d keys; they start to work together, at the end", p.Stored, p.Total)
		}
	}
}

// importRefusal adds the flag that would help, where one would.
func importRefusal(cmd *cli.Command, name string, err error) error {
	var advice string
	switch text := err.Error(); {
	case strings.Contains(text, "date order"):
		advice = "\nset the date order with -date-order dmy or -date-order mdy"
	case !strings.Contains(text, "unknown permission") && !strings.Contains(text, "no declared permission"):
	case remote.Chosen(cmd):
		advice = "\nif the permission is one of your own, declare it in the server's configuration"
	case cmd.IsSet("config"):
		advice = "\nif the permission is one of your own, add it to the permissions in " + cmd.String("config")
	default:
		advice = "\nif the permission is one of your own, declare it in a configuration file and pass that with -config"
	}
	return fmt.Errorf("nothing was imported: %s: %w%s", name, err, advice)
}

// openInput opens a file, or standard input for "-", and names it for messages.
func openInput(cmd *cli.Command, path string) (_ io.ReadCloser, name string, _ error) {
	if path == "-" {
		return io.NopCloser(cmd.Root().Reader), "standard input", nil
	}
	f, err := os.Open(path)
	return f, path, err
}
