package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/cli/lookup"
	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/internal/cli/when"
)

func auditCommand() *cli.Command {
	return &cli.Command{
		Name:  "audit",
		Usage: "search, verify, export and prune the audit log",
		Description: "list, get and stats ask the server at $KEYWARD_URL. verify, checkpoint and export read\n" +
			"the database, or with -remote ask the server. prune works only on the database.",
		Commands: slices.Concat(
			under(onServer, remote.AuditCommands()...),
			under(onEither, verifyCommand(), checkpointCommand(), exportCommand()),
			under(onDatabase, pruneCommand()),
		),
	}
}

func checkpointCommand() *cli.Command {
	return &cli.Command{
		Name:  "checkpoint",
		Usage: "print the end of the log, to keep elsewhere",
		Description: "Keep it where the database's admins cannot reach. With it, verify also finds a\n" +
			"log that was cut short or rewritten whole.\n\n" + ui.Examples("keyward audit checkpoint > checkpoint.txt"),
		Flags: withTargetFlags(ui.JSONFlag()),
		Action: func(ctx context.Context, cmd *cli.Command) error {
			head, err := readTarget(ctx, cmd, remote.Checkpoint, func(ctx context.Context, svc *adminkeys.Service) (audit.Checkpoint, error) {
				return svc.Audit.Checkpoint(ctx, operator)
			})
			if err != nil {
				return err
			}
			if cmd.Bool("json") {
				return ui.JSON(cmd, head)
			}
			return ui.Resultf(cmd, "%s", head)
		},
	}
}

var exportFormats = map[string]func(io.Writer) audit.Sink{"jsonl": audit.NewJSONLSink, "csv": audit.NewCSVSink}

func exportCommand() *cli.Command {
	return &cli.Command{
		Name:  "export",
		Usage: "write events to standard output, oldest first",
		Description: "Only JSON Lines can be verified later.\n\n" + ui.Examples(
			"keyward audit export > audit.jsonl",
			"keyward audit export -remote -format csv -from 7d -outcome denied",
		),
		Flags: append(
			remote.EventFlags(),
			withTargetFlags(&cli.StringFlag{Name: "format", Value: "jsonl", Usage: "the `FORMAT`: jsonl or csv"})...,
		),
		Action: export,
	}
}

func export(ctx context.Context, cmd *cli.Command) (err error) {
	newSink, ok := exportFormats[cmd.String("format")]
	if !ok {
		return ui.Usagef(cmd, "-format must be jsonl or csv")
	}
	if remote.Chosen(cmd) {
		return remote.Export(ctx, cmd)
	}
	filter := adminkeys.EventFilter{
		ActorEmail: cmd.String("actor-email"), Action: cmd.String("action"), ResourceType: cmd.String("resource-type"),
		Outcome: audit.Outcome(cmd.String("outcome")), Search: cmd.String("search"), SearchBodies: cmd.Bool("search-bodies"),
		IPAddress: cmd.String("address"), HideReads: cmd.Bool("hide-reads"), HideSuccessfulReads: cmd.Bool("hide-successful-reads"),
	}
	if cmd.IsSet("about-key") && cmd.IsSet("about-principal") {
		return ui.Usagef(cmd, "-about-key and -about-principal cannot be used together")
	}
	if cmd.IsSet("status") {
		if filter.ResponseStatus, err = strconv.Atoi(cmd.String("status")); err != nil || filter.ResponseStatus <= 0 {
			return ui.Usagef(cmd, "-status must be an HTTP status, such as 401")
		}
	}
	if cmd.IsSet("success") {
		filter.Success = new(cmd.Bool("success"))
	}
	if filter.From, err = pastFlag(cmd, "from"); err != nil {
		return err
	}
	if filter.To, err = pastFlag(cmd, "to"); err != nil {
		return err
	}
	return withService(ctx, cmd, readOnly, func(ctx context.Context, svc *adminkeys.Service) error {
		if err := findEventSubjects(ctx, cmd, svc, &filter); err != nil {
			return err
		}
		return svc.Audit.Export(ctx, operator, filter, newSink(cmd.Root().Writer))
	})
}

// findEventSubjects fills in the ids of the records that the flags name.
func findEventSubjects(ctx context.Context, cmd *cli.Command, svc *adminkeys.Service, filter *adminkeys.EventFilter) (err error) {
	finder := newFinder(cmd, svc)
	if filter.TenantID, err = finder.TenantID(ctx); err != nil {
		return err
	}
	if filter.ActorID, err = finder.Find(ctx, lookup.Principal, "-actor", cmd.String("actor")); err != nil {
		return err
	}
	if filter.KeyID, err = finder.Find(ctx, lookup.Key, "-key", cmd.String("key")); err != nil {
		return err
	}
	about, kind := "about-key", lookup.Key
	if cmd.IsSet("about-principal") {
		about, kind = "about-principal", lookup.Principal
	}
	if filter.About, err = finder.Find(ctx, kind, "-"+about, cmd.String(about)); err != nil {
		return err
	}
	resource := cmd.String("resource")
	filter.ResourceID, err = finder.Find(ctx, lookup.Resource(filter.ResourceType, resource), "-resource", resource)
	return err
}

// pastFlag returns the time that a flag gives, or zero without the flag.
func pastFlag(cmd *cli.Command, name string) (time.Time, error) {
	if !cmd.IsSet(name) {
		return time.Time{}, nil
	}
	t, err := when.Past(cmd.String(name), time.Now())
	if err != nil {
		return t, ui.Usagef(cmd, "-%s %v", name, err)
	}
	return t, nil
}

func pruneCommand() *cli.Command {
	return &cli.Command{
		Name:  "prune",
		Usage: "archive the oldest events, then remove them",
		Description: "What remains still verifies. Nothing is removed from a broken chain, nor before\n" +
			"every sink has received it.\n\n" + ui.Examples("keyward audit prune -before 365d -archive audit-old.jsonl"),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "before", Required: true, Usage: "prune events before this `TIME`: a date in UTC, an RFC 3339 time, or an age such as 365d"},
			&cli.StringFlag{Name: "archive", Required: true, TakesFile: true, Usage: "a new `FILE` for the events, as JSON Lines"},
			ui.JSONFlag(), dbFlag(), configFlag(),
		},
		Action: prune,
	}
}

func prune(ctx context.Context, cmd *cli.Command) error {
	before, err := pastFlag(cmd, "before")
	if err != nil {
		return err
	}
	path := cmd.String("archive")
	if path == "-" {
		return ui.Usagef(cmd, "-archive must be a file, so that the events are on disk before they are removed")
	}
	return withService(ctx, cmd, mayChange, func(ctx context.Context, svc *adminkeys.Service) error {
		archive, err := createArchive(path)
		if err != nil {
			return err
		}
		result, err := svc.Audit.Prune(ctx, operator, adminkeys.Prune{Before: before, Archive: archive})
		kept, closeErr := closeArchive(archive)
		switch err = errors.Join(err, closeErr); {
		case err != nil && kept:
			return fmt.Errorf("%w\nkeep %s: it holds whatever was removed, which is at least %s", err, path, ui.Count(result.Pruned, "event"))
		case err != nil:
			return err
		case cmd.Bool("json"):
			return ui.JSON(cmd, result)
		case result.Pruned == 0:
			return ui.Resultf(cmd, "pruned 0 events: none is from before %s", before.Format(time.RFC3339))
		default:
			return ui.Resultf(cmd, "pruned %s, through seq %d, into %s", ui.Count(result.Pruned, "event"), result.Through.Seq, path)
		}
	})
}

func createArchive(path string) (*os.File, error) {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf("%s already exists, and an archive is never overwritten", path)
	} else if err != nil {
		return nil, err
	}
	// The file's name must survive a crash too. Not every system can sync a directory.
	if dir, err := os.Open(filepath.Dir(path)); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
	return f, nil
}

// closeArchive removes an archive that stayed empty, so that its name can be used again.
func closeArchive(f *os.File) (kept bool, err error) {
	info, err := f.Stat()
	if err = errors.Join(err, f.Close()); err != nil || info.Size() > 0 {
		return true, err
	}
	return false, os.Remove(f.Name())
}
