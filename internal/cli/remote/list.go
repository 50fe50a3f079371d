package remote

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"strconv"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/wire"
)

func (c command) listFlags() []cli.Flag {
	limit := &cli.Uint32Flag{Name: "limit", DefaultText: "all", Usage: "list at most `N`"}
	if c.defaultLimit > 0 {
		limit = &cli.Uint32Flag{Name: "limit", Value: c.defaultLimit, Usage: "list at most `N`; 0 is all"}
	}
	if c.csv {
		return []cli.Flag{limit, &cli.BoolFlag{Name: "csv", Usage: "write CSV"}}
	}
	return []cli.Flag{limit}
}

// runList writes nothing until it has the whole list, so that half a bill cannot pass for a whole one.
func (c command) runList(ctx context.Context, cmd *cli.Command, client *client, r request) error {
	records, more, err := client.list(ctx, r, int(cmd.Uint32("limit")))
	if err != nil {
		return err
	}
	if more && !cmd.IsSet("limit") {
		defer ui.Notef(cmd, "These are the newest %d. For more, give -limit a number, or 0 for all.", len(records))
	}
	if cmd.Bool("json") {
		return ui.JSON(cmd, records)
	}
	rows := make([]record, len(records))
	for i, raw := range records {
		rows[i] = flatten(nil, "", raw)
		if c.row != nil {
			rows[i] = c.row(rows[i])
		}
	}
	if cmd.Bool("csv") {
		return printCSV(cmd, rows, strings.Fields(c.columns))
	}
	return printRows(cmd, rows, strings.Fields(c.columns))
}

func printCSV(cmd *cli.Command, rows []record, columns []string) error {
	table := [][]string{columns}
	for _, row := range rows {
		cells := make([]string, len(columns))
		for i, column := range columns {
			cells[i] = wire.CSVText(row.cell(column))
		}
		table = append(table, cells)
	}
	return csv.NewWriter(cmd.Root().Writer).WriteAll(table)
}

// list follows a list's cursors to its end, or to limit records if that is not 0.
func (c *client) list(ctx context.Context, r request, limit int) (records []json.RawMessage, more bool, _ error) {
	records = []json.RawMessage{}
	for {
		size := pageSize
		if limit > 0 {
			size = min(size, limit-len(records))
		}
		r.query.Set("per_page", strconv.Itoa(size))
		var page struct {
			Data       []json.RawMessage `json:"data"`
			NextCursor string            `json:"next_cursor"`
		}
		if err := c.decode(ctx, r, &page); err != nil {
			return nil, false, err
		}
		more = page.NextCursor != ""
		if page.Data == nil || more && page.NextCursor == r.query.Get("cursor") {
			return nil, false, errNotKeyward
		}
		if records = append(records, page.Data...); !more || limit > 0 && len(records) >= limit {
			return records, more, nil
		}
		r.query.Set("cursor", page.NextCursor)
	}
}
