package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log/slog"
	"strings"
	"time"

	"github.com/urfave/cli/v3"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/cli/ui"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// operator is who the audit log names for what is done on the database.
var operator = adminkeys.Host("keyward command")

// startService is [adminkeys.New], with a pointer to where the peppers come from.
func startService(ctx context.Context, st store.Store, cfg adminkeys.Config) (*adminkeys.Service, error) {
	svc, err := adminkeys.New(ctx, st, cfg)
	if err == nil {
		return svc, nil
	}
	text := strings.TrimPrefix(err.Error(), "adminkeys: ")
	if strings.Contains(text, "pepper") {
		text += "\nthe pepper comes from $KEYWARD_PEPPER, and old ones from $KEYWARD_OLD_PEPPERS"
	}
	return nil, errors.New(text)
}

// An access is what a command may do to the database.
type access int

const (
	mayCreate access = iota // change it, and make it if there is none
	mayChange               // change it, if it exists
	readOnly                // only read it, which a standby or a backup allows
	dryRun                  // roll every change back, and use an empty one in place of one that is not there yet
)

// withService runs one piece of work on the database, with no sinks and no
// maintenance: those are the servers' business.
func withService(ctx context.Context, cmd *cli.Command, how access, work func(context.Context, *adminkeys.Service) error) (err error) {
	s, err := loadSettings(cmd, nil)
	if err != nil {
		return err
	}
	announceDatabase(cmd, s.db)
	s.Service.MaintenanceInterval = -1
	s.Service.Logger = slog.New(slog.DiscardHandler) // whatever fails is returned as well

	ctx, stop := untilSignal(ctx)
	defer stop()
	open := s.db.open
	switch how {
	case mayCreate:
		open = func(ctx context.Context) (closableStore, error) { return s.db.create(ctx) }
	case readOnly:
		open = s.db.inspect
	}
	opened, err := open(ctx)
	if err == nil {
		defer func() { err = errors.Join(err, opened.Close()) }()
	}

	var st store.Store = opened
	switch {
	case how == dryRun && (errors.Is(err, fs.ErrNotExist) || err == nil && neverStarted(ctx, opened)):
		ui.Notef(cmd, "There is nothing in %s yet, so this is checked against an empty database.", s.db)
		st = memstore.New()
	case err != nil:
		return err
	case how == readOnly:
		st = inspection{opened}
	case how == dryRun:
		st = rehearsal{opened}
	}

	svc, err := startService(ctx, st, s.Service)
	if err != nil {
		return err
	}
	if err = work(ctx, svc); err != nil && ctx.Err() != nil {
		err = fmt.Errorf("interrupted: %w", context.Cause(ctx))
	}
	if how < readOnly {
		return errors.Join(err, svc.Close(ctx))
	}
	// What is queued would not be kept, so it is not worth a wait or an error.
	soon, cancel := context.WithTimeout(context.WithoutCancel(ctx), time.Second)
	defer cancel()
	_ = svc.Close(soon)
	return err
}

// neverStarted reports whether the store has a schema and nothing else.
func neverStarted(ctx context.Context, st store.Store) bool {
	return errors.Is(st.View(ctx, func(tx store.Tx) error {
		_, err := tx.Tenants().Get(ctx, adminkeys.DefaultTenant)
		return err
	}), store.ErrNotFound)
}
