package remote

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/internal/cli/ui"
)

// batchSize is the most checks that the server takes in one request.
const batchSize = 100

var verifyBatch = command{
	name: "verify-batch", usage: "check the keys on standard input, one to a line, and exit with 1 unless all work",
	route: "POST /keys/verify/batch", example: "-cost 0 < keys.txt", options: keyChecks, action: runBatch,
}

// runBatch applies the flags to every key. If a request fails, it still shows
// the verdicts before it, since those checks have spent their keys' credits.
func runBatch(ctx context.Context, cmd *cli.Command, client *client, r request) (err error) {
	var checks []map[string]any
	var lineNumbers []int
	input := bufio.NewScanner(cmd.Root().Reader)
	for line := 1; input.Scan(); line++ {
		if key := strings.Trim(input.Text(), " \t\uFEFF"); key != "" {
			check := maps.Clone(r.body)
			check["key"] = key
			checks, lineNumbers = append(checks, check), append(lineNumbers, line)
		}
	}
	if input.Err() != nil {
		return fmt.Errorf("reading standard input: %w", input.Err())
	} else if len(checks) == 0 {
		return errors.New("standard input holds no key")
	}

	var verdicts []json.RawMessage
	for batch := range slices.Chunk(checks, batchSize) {
		var answer struct{ Verdicts []json.RawMessage }
		r.body = map[string]any{"checks": batch}
		if err = client.decode(ctx, r, &answer); err == nil && len(answer.Verdicts) != len(batch) {
			err = errNotKeyward
		}
		if err != nil {
			err = fmt.Errorf("no verdicts from line %d on: %w", lineNumbers[len(verdicts)], err)
			break
		}
		verdicts = append(verdicts, answer.Verdicts...)
	}
	if len(verdicts) == 0 {
		return err
	}
	return errors.Join(err, showVerdicts(cmd, verdicts, lineNumbers))
}

func showVerdicts(cmd *cli.Command, verdicts []json.RawMessage, lineNumbers []int) (err error) {
	rows, failed := make([]record, len(verdicts)), 0
	for i, verdict := range verdicts {
		rows[i] = flatten(record{{name: "line", text: strconv.Itoa(lineNumbers[i])}}, "", verdict)
		if rows[i].get("valid") != "true" {
			failed++
		}
	}
	columns := strings.Fields("line valid code key_id principal_id name external_id")
	if cmd.IsSet("credits") {
		columns = append(columns, "charge_id")
	}
	if cmd.Bool("json") {
		err = ui.JSON(cmd, verdicts)
	} else {
		err = printRows(cmd, rows, columns)
	}
	if err == nil && failed > 0 {
		return fmt.Errorf("%d of %s did not pass", failed, ui.Count(len(verdicts), "key"))
	}
	return err
}
