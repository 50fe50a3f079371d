package cli

import (
	"cmp"
	"context"
	"strconv"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
)

func peppersCommand() *cli.Command {
	return &cli.Command{
		Name:  "peppers",
		Usage: "count the working keys on each pepper",
		Description: "The peppers are $KEYWARD_PEPPER and then $KEYWARD_OLD_PEPPERS, in order. A key\n" +
			"moves to the current one when it is next used.\n\n" + ui.Examples("keyward peppers", "keyward peppers -remote"),
		Flags: withTargetFlags(ui.JSONFlag()),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			uses, err := readTarget(ctx, cmd, remote.Peppers, func(ctx context.Context, svc *adminkeys.Service) ([]adminkeys.PepperUse, error) {
				return svc.System.Peppers(ctx, operator)
			})
			if err != nil {
				return err
			}
			if cmd.Bool("json") {
				return ui.JSON(cmd, uses)
			}
			rows := [][]string{{"PEPPER", "CURRENT", "KEYS"}}
			for _, use := range uses {
				rows = append(rows, []string{cmp.Or(use.ID, "none"), strconv.FormatBool(use.Current), strconv.Itoa(use.Keys)})
			}
			return ui.Table(cmd.Root().Writer, rows)
		},
	}
}
