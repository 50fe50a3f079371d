package remote

import (
	"context"
	"errors"
	"fmt"
	"io"
	"mime"
	"net/http"
	"os"
	"strings"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/cli/ui"
)

// This file is the server's half of the commands that work on a database
// unless they are told to use a server. The parent package declares their
// flags and prints their results, so both halves look the same.

var (
	verifyLog     = command{route: "GET /admin/audit-logs/verify", options: []option{{"checkpoint", "checkpoint", text, ""}}}
	checkpointLog = command{route: "GET /admin/audit-logs/checkpoint"}
	exportLog     = command{route: "GET /admin/audit-logs/export", options: append([]option{{"format", "format", text, ""}}, eventFilters...)}
	countPeppers  = command{route: "GET /admin/system/peppers"}
	importFile    = command{route: "POST /keys/import", options: []option{
		{"dry-run", "?dry_run", toggle, ""},
		{"from", "?from", text, ""},
		{"map", "?map", verbatim, ""},
		{"scopes", "?scopes", joined, ""},
		{"date-order", "?date_order", dateOrder, ""},
		{"tenant", "?tenant_id", tenantRef, ""},
	}}

	joined    = kind{form: repeated, parse: func(texts []string) (any, error) { return strings.Join(texts, ","), nil }}
	dateOrder = one(valued, func(s string) (string, error) {
		return strings.NewReplacer("day-first", "dmy", "month-first", "mdy").Replace(s), nil
	})
)

// ChoiceFlags returns the flags that point a database command at a server.
// Their -url does not come from $KEYWARD_URL, so that a script which has the
// variable set for other commands goes on using its database.
func ChoiceFlags() []cli.Flag {
	return []cli.Flag{
		&cli.BoolFlag{Name: "remote", Usage: "use the server at $KEYWARD_URL, with $KEYWARD_API_KEY, in place of the database"},
		&cli.StringFlag{Name: "url", Usage: "like -remote, with the server at this `URL`"},
		caCertFlag(),
		&cli.DurationFlag{Name: "timeout", DefaultText: "no limit", Usage: "how long to wait for the server"},
	}
}

// Chosen reports whether a command with [ChoiceFlags] was told to use a server.
func Chosen(cmd *cli.Command) bool { return cmd.Bool("remote") || cmd.IsSet("url") }

// prepareChosen is prepare for a command that could have used a database, so it says that it does not.
func (c command) prepareChosen(ctx context.Context, cmd *cli.Command) (*client, request, error) {
	if cmd.IsSet("db") && strings.TrimSpace(cmd.String("db")) != strings.TrimSpace(os.Getenv("DATABASE_URL")) {
		return nil, request{}, ui.Usagef(cmd, "-db cannot be used with -remote or -url")
	}
	client, r, err := c.prepare(ctx, cmd)
	if err == nil {
		ui.Notef(cmd, "Using the server at %s.", strings.TrimSuffix(client.base, apiPrefix))
	}
	return client, r, err
}

// fetch runs a command and decodes its answer. An answer that isReal rejects came from some other kind of server.
func fetch[T any](ctx context.Context, cmd *cli.Command, c command, file []byte, isReal func(T) bool) (answer T, _ error) {
	client, r, err := c.prepareChosen(ctx, cmd)
	if err != nil {
		return answer, err
	}
	r.file = file
	if err = client.decode(ctx, r, &answer); err == nil && !isReal(answer) {
		err = errNotKeyward
	}
	return answer, err
}

// VerifyLog has the server verify its audit log.
func VerifyLog(ctx context.Context, cmd *cli.Command) (audit.VerifyResult, error) {
	return fetch(ctx, cmd, verifyLog, nil, func(r audit.VerifyResult) bool { return r.Valid || r.Reason != "" })
}

// Checkpoint returns the end of the server's audit log.
func Checkpoint(ctx context.Context, cmd *cli.Command) (audit.Checkpoint, error) {
	type head struct {
		audit.Checkpoint
		Text string `json:"checkpoint"`
	}
	answer, err := fetch(ctx, cmd, checkpointLog, nil, func(h head) bool { return h.Text != "" })
	return answer.Checkpoint, err
}

// Peppers counts the server's working keys on each pepper.
func Peppers(ctx context.Context, cmd *cli.Command) ([]adminkeys.PepperUse, error) {
	return fetch(ctx, cmd, countPeppers, nil, func(uses []adminkeys.PepperUse) bool { return len(uses) > 0 })
}

// Import sends the server a file of keys as it is, so that errors name the file's own lines.
func Import(ctx context.Context, cmd *cli.Command, file []byte) (adminkeys.ImportResult, error) {
	return fetch(ctx, cmd, importFile, file, func(r adminkeys.ImportResult) bool { return r.Imported > 0 || r.Warnings != nil })
}

// Refused reports whether the server turned a request down, and so changed
// nothing. After any other failure, the request may have taken effect.
func Refused(err error) bool {
	refused, ok := errors.AsType[*refusedError](err)
	return ok && refused.status < http.StatusInternalServerError
}

// Export copies the server's audit events to standard output as they arrive.
func Export(ctx context.Context, cmd *cli.Command) error {
	client, r, err := exportLog.prepareChosen(ctx, cmd)
	if err != nil {
		return err
	}
	resp, err := client.send(ctx, r)
	if err != nil {
		return err
	}
	defer resp.Body.Close()
	if media, _, _ := mime.ParseMediaType(resp.Header.Get("Content-Type")); media != "application/x-ndjson" && media != "text/csv" {
		return errNotKeyward
	}
	if _, err := io.Copy(cmd.Root().Writer, resp.Body); err != nil {
		return fmt.Errorf("the export is incomplete: %w", err)
	}
	return nil
}
