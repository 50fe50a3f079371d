package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/urfave/cli/v3"
	"golang.org/x/term"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/cli/remote"
	"github.com/keyward/keyward/internal/cli/ui"
)

func verifyCommand() *cli.Command {
	return &cli.Command{
		Name:  "verify",
		Usage: "check the hash chain, and exit with 1 if it is broken",
		Description: "It needs every pepper that the log was written under, in $KEYWARD_PEPPER and\n" +
			"$KEYWARD_OLD_PEPPERS. With -file it needs no database, and with -remote no pepper.\n\n" + ui.Examples(
			"keyward audit verify",
			"keyward audit verify -remote",
			`keyward audit verify -checkpoint "$(cat checkpoint.txt)"`,
			"keyward audit verify -file audit-old.jsonl -partial",
		),
		Flags: withTargetFlags(
			&cli.StringFlag{Name: "checkpoint", Usage: "an earlier `SEQ:HASH` that the log must reach and agree with"},
			&cli.StringFlag{Name: "file", TakesFile: true, Usage: "verify a JSON Lines `FILE` in place of the database; - is standard input"},
			&cli.BoolFlag{Name: "partial", Usage: "the file is an archive or a filtered export, so it may start anywhere and have gaps"},
			ui.JSONFlag(),
		),
		Action: verify,
	}
}

func verify(ctx context.Context, cmd *cli.Command) (err error) {
	opts := audit.VerifyOptions{Partial: cmd.Bool("partial")}
	if opts.Partial && !cmd.IsSet("file") {
		return ui.Usagef(cmd, "-partial needs -file: the log in a database must be whole")
	}
	if cmd.IsSet("file") && remote.Chosen(cmd) {
		return ui.Usagef(cmd, "-file cannot be used with -remote or -url")
	}
	if cmd.IsSet("checkpoint") {
		if opts.Checkpoint, err = audit.ParseCheckpoint(cmd.String("checkpoint")); err != nil {
			return ui.Usagef(cmd, "-checkpoint: %v", err)
		}
	}
	var meter progress
	if f, ok := cmd.Root().ErrWriter.(*os.File); ok && term.IsTerminal(int(f.Fd())) {
		meter.w, opts.Progress = f, meter.reach
	}

	var report audit.VerifyResult
	if cmd.IsSet("file") {
		report, err = verifyFile(cmd, opts)
	} else {
		report, err = readTarget(ctx, cmd, remote.VerifyLog, func(ctx context.Context, svc *adminkeys.Service) (audit.VerifyResult, error) {
			return svc.Audit.Verify(ctx, operator, opts)
		})
	}
	if meter.erase(); err != nil {
		return err
	}
	if err := printVerdict(cmd, report); err != nil {
		return err
	}
	if !report.Valid {
		return errors.New("the audit log does not verify")
	}
	printCaveats(cmd, report, opts)
	return nil
}

func verifyFile(cmd *cli.Command, opts audit.VerifyOptions) (audit.VerifyResult, error) {
	current, old, err := peppersFromEnvironment()
	if err != nil {
		return audit.VerifyResult{}, err
	}
	keys := [][]byte{[]byte(current.Reveal())}
	for _, pepper := range old {
		keys = append(keys, []byte(pepper.Reveal()))
	}
	// No store is at hand to say that a pepper has gained or lost its file's newline.
	if bare := strings.TrimSpace(current.Reveal()); bare != "" {
		keys = append(keys, []byte(bare), []byte(bare+"\n"), []byte(bare+"\r\n"))
	}
	file, name, err := openInput(cmd, cmd.String("file"))
	if err != nil {
		return audit.VerifyResult{}, err
	}
	defer file.Close()
	ui.Notef(cmd, "Reading the events in %s.", name)
	report, err := audit.NewChain(keys...).Verify(audit.ReadJSONL(file), opts)
	switch {
	case err != nil:
		return report, fmt.Errorf("%s is not a JSON Lines export: %w", name, err)
	case report.Valid && report.Checked == 0: // which is what a failed export leaves
		return report, fmt.Errorf("%s holds no events", name)
	}
	return report, nil
}

func printVerdict(cmd *cli.Command, report audit.VerifyResult) error {
	switch {
	case cmd.Bool("json"):
		return ui.JSON(cmd, report)
	case !report.Valid:
		return ui.Resultf(cmd, "broken at seq %d: %s", report.FirstBadSeq, report.Reason)
	case report.Checked == 0:
		return ui.Resultf(cmd, "valid: the log is empty")
	default:
		return ui.Resultf(cmd, "valid: %s, seq %d to %d", ui.Count(report.Checked, "event"), report.FirstSeq, report.Head.Seq)
	}
}

// printCaveats says what a valid report does not prove.
func printCaveats(cmd *cli.Command, report audit.VerifyResult, opts audit.VerifyOptions) {
	if report.CheckpointSkipped {
		ui.Notef(cmd, "warning: the checkpoint was skipped and proves nothing: seq %d has been pruned or filtered out", opts.Checkpoint.Seq)
	}
	switch report.Unkeyed {
	case 0:
	case report.Checked:
		ui.Notef(cmd, "warning: the links are unkeyed, as no pepper was set: whoever can write the log can rewrite it, and only a checkpoint would show that")
	default:
		ui.Notef(cmd, "note: %d of the %d links are unkeyed, from before a pepper was set", report.Unkeyed, report.Checked)
	}
}

// progress keeps one line of a terminal up to date.
type progress struct {
	w       io.Writer
	shownAt time.Time
	width   int
}

func (p *progress) reach(seq int64) {
	if now := time.Now(); now.Sub(p.shownAt) >= 100*time.Millisecond {
		p.shownAt = now
		p.width, _ = fmt.Fprintf(p.w, "\rverified up to seq %d", seq)
	}
}

func (p *progress) erase() {
	if p.width > 0 {
		fmt.Fprintf(p.w, "\r%*s\r", p.width, "")
	}
}
