package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/ui"
)

func bootstrapCommand() *cli.Command {
	return &cli.Command{
		Name:  "bootstrap-admin",
		Usage: "make the first admin, or let one back in, and print their key",
		Description: "The key is all that goes to standard output, and is never shown again.\n\n" + ui.Examples(
			"keyward bootstrap-admin -email ops@example.com",
			"keyward bootstrap-admin -email ops@example.com -force",
			"keyward bootstrap-admin -email ops@example.com -api-key - < key.txt",
		),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "email", Required: true, Sources: ui.Env("ADMIN_EMAIL"), Usage: "the admin's `EMAIL`"},
			&cli.StringFlag{Name: "name", DefaultText: "the email's first part", Usage: "the admin's `NAME`"},
			// No Value: with -force, an admin keeps their role unless one is given.
			&cli.StringFlag{Name: "role", DefaultText: adminkeys.RoleSuperAdmin + "; with -force, the one they have", Usage: "the admin `ROLE`"},
			&cli.StringFlag{Name: "api-key", Usage: "a `KEY` of your own, of 32 characters or more; - reads it from standard input"},
			&cli.BoolFlag{Name: "force", Usage: "if the admin exists, replace their admin keys, and reactivate and unlock them"},
			dbFlag(), configFlag(),
		},
		Action: bootstrap,
	}
}

func bootstrap(ctx context.Context, cmd *cli.Command) (err error) {
	chosen := cmd.String("api-key")
	switch {
	case chosen == "" && cmd.IsSet("api-key"):
		return ui.Usagef(cmd, "-api-key is empty; leave it out to have a key made")
	case chosen == "-":
		if chosen, err = ui.ReadSecret(cmd); err != nil {
			return err
		}
	}
	in := adminkeys.Bootstrap{
		Email: cmd.String("email"), Name: cmd.String("name"), Role: cmd.String("role"),
		APIKey: adminkeys.Secret(chosen), Force: cmd.Bool("force"),
	}
	return withService(ctx, cmd, mayCreate, func(ctx context.Context, svc *adminkeys.Service) error {
		admin, err := svc.Admins.Bootstrap(ctx, in)
		if errors.Is(err, adminkeys.ErrConflict) && strings.HasSuffix(err.Error(), "already exists") {
			return fmt.Errorf("%w; -force replaces their admin keys", err)
		} else if err != nil {
			return err
		}
		if _, err := fmt.Fprintln(cmd.Root().Writer, admin.APIKey.Reveal()); err != nil {
			return fmt.Errorf("the admin was made, but their key could not be printed; run again with -force: %w", err)
		}
		ui.Notef(cmd, "%s has the role %s. Keep this key: it is not shown again.", admin.Email, admin.Role)
		return nil
	})
}
