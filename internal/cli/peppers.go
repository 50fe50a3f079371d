package cli

import (
	"cmp"
	"context"
	"strconv"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/ui"
)

func peppersCommand() *cli.Command {
	return &cli.Command{
		Name:  "peppers",
		Usage: "count the working keys on each pepper",
		Description: "The peppers are $KEYWARD_PEPPER and then $KEYWARD_OLD_PEPPERS, in order. A key\n" +
			"moves to the current one when it is next used.\n\n" + ui.Examples("keyward peppers"),
		Flags: []cli.Flag{ui.JSONFlag(), dbFlag(), configFlag()},
		Action: func(ctx context.Context, cmd *cli.Command) error {
			return withService(ctx, cmd, readOnly, func(ctx context.Context, svc *adminkeys.Service) error {
				uses, err := svc.System.Peppers(ctx, operator)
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
			})
		},
	}
}
