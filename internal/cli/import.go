package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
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
		Description: "FILE is CSV or JSON Lines, or - for standard input. Its columns are owner, scopes,\n" +
			"and key or hash (SHA-256, or bcrypt with a prefix); name, expires_at and tenant_id\n" +
			"are optional. An unknown owner is made as a user.\n\n" + ui.Examples(
			"keyward import keys.csv -config keyward.yaml -dry-run",
			"keyward import keys.csv -config keyward.yaml -date-order dmy",
		),
		Flags: []cli.Flag{
			&cli.BoolFlag{Name: "dry-run", Usage: "check everything and store nothing"},
			&cli.StringFlag{Name: "date-order", Usage: "the `ORDER` of a date such as 03/04/2027: dmy or mdy"},
			&cli.StringFlag{Name: "tenant", Aliases: []string{"tenant-id"}, DefaultText: adminkeys.DefaultTenant, Usage: "the tenant `ID` of the rows that name none"},
			ui.JSONFlag(), dbFlag(), configFlag(),
		},
		Action: importKeys,
	}
}

func importKeys(ctx context.Context, cmd *cli.Command) error {
	order, ok := dateOrders[cmd.String("date-order")]
	if !ok {
		return ui.Usagef(cmd, "-date-order must be dmy or mdy")
	}
	file, name, err := openInput(cmd, cmd.Args().First())
	if err != nil {
		return err
	}
	defer file.Close()
	rows, err := importfile.Read(file, importfile.Options{DateOrder: order})
	if err != nil {
		return importRefusal(cmd, name, err)
	}

	in, how := adminkeys.Import{TenantID: cmd.String("tenant"), DryRun: cmd.Bool("dry-run")}, mayCreate
	if in.DryRun {
		how = dryRun
	}
	for _, row := range rows {
		in.Keys = append(in.Keys, adminkeys.ImportedKey{
			Line: row.Line, Owner: row.Owner, TenantID: row.TenantID, Name: row.Name, Scopes: row.Scopes, ExpiresAt: row.ExpiresAt,
			APIKey: adminkeys.Secret(row.Key), Hash: adminkeys.Secret(row.Hash), Prefix: row.Prefix,
		})
	}
	return withService(ctx, cmd, how, func(ctx context.Context, svc *adminkeys.Service) error {
		result, err := svc.Keys.Import(ctx, operator, in)
		if errors.Is(err, adminkeys.ErrUnavailable) {
			return err // the commit may have happened all the same
		} else if err != nil {
			return importRefusal(cmd, name, err)
		}
		for _, warning := range result.Warnings {
			ui.Notef(cmd, "warning: %s: %s", name, warning)
		}
		keys, users := ui.Count(result.Imported, "key"), ui.Count(result.UsersCreated, "user")
		switch {
		case cmd.Bool("json"):
			return ui.JSON(cmd, result)
		case result.DryRun:
			return ui.Resultf(cmd, "would import %s and create %s", keys, users)
		default:
			return ui.Resultf(cmd, "imported %s and created %s", keys, users)
		}
	})
}

// importRefusal adds the flag that would help, where one would.
func importRefusal(cmd *cli.Command, name string, err error) error {
	var advice string
	switch text := err.Error(); {
	case strings.Contains(text, "date order"):
		advice = "\nset the date order with -date-order dmy or -date-order mdy"
	case !strings.Contains(text, "unknown permission") && !strings.Contains(text, "no declared permission"):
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
