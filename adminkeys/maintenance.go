package adminkeys

import (
	"context"
	"errors"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/command"
	"github.com/keyward/keyward/store"
)

const (
	scanPage = 500
	// sweepAfter keeps an expired derived key or pairing a little longer, so
	// that its last uses are still recorded as "expired".
	sweepAfter = 10 * time.Minute
)

// Maintain does the service's housekeeping once: it records the notices that
// are due, expires jobs and takes them back from silent agents, sweeps
// expired derived keys, applies Config.Retention, and ranks the usage of past
// hours. It runs by itself every Config.MaintenanceInterval, and any number of
// nodes may run it at once.
func (s *Service) Maintain(ctx context.Context) error {
	if s.closed.Load() {
		return AsError(errClosed)
	}
	var errs []error
	for _, task := range []func(context.Context) error{
		s.flushKeys, s.noticeExpiringKeys, s.noticeFailureRates, s.noticeSilentAgents,
		s.expireCommands, s.reclaimCommands, s.sweepExpired, s.applyRetention, s.keepLeaders,
	} {
		errs = append(errs, task(ctx))
	}
	return errors.Join(errs...)
}

func (s *Service) maintainUntilDone(ctx context.Context) {
	watch := outage{s: s, task: "maintenance"}
	// Soon after the start too, or a process that restarts often would never do any.
	for pause := min(5*time.Second, s.cfg.MaintenanceInterval); sleep(ctx, pause) && !s.closed.Load(); pause = s.cfg.MaintenanceInterval {
		watch.note(ctx, s.Maintain(ctx))
	}
}

// scan hands the matching records to fn a page at a time, outside any transaction.
func scan[R, F any](ctx context.Context, s *Service, table func(store.Tx) store.Collection[R, F], filter F, id func(R) string, fn func([]R) error) error {
	for page := (store.Page{Ascending: true, Limit: scanPage}); ; {
		var records []R
		err := s.view(ctx, func(t *txn) (err error) {
			records, err = table(t.tx).List(t.ctx, filter, page)
			return err
		})
		if err != nil || len(records) == 0 {
			return err
		}
		page.After = id(records[len(records)-1])
		if err := fn(records); err != nil || len(records) < scanPage {
			return err
		}
	}
}

// sweep deletes the matching records, under the lock that their writers hold.
func sweep[R, F any](ctx context.Context, s *Service, lock string, table func(store.Tx) store.Collection[R, F], filter F, id func(R) string) error {
	return scan(ctx, s, table, filter, id, func(records []R) error {
		return s.update(ctx, lock, func(t *txn) error { return table(t.tx).Delete(t.ctx, mapped(records, id)...) })
	})
}

func commands(tx store.Tx) store.Collection[store.Command, store.CommandFilter] { return tx.Commands() }

func (s *Service) sweepExpired(ctx context.Context) error {
	by := s.now().Add(-sweepAfter)
	derived := store.KeyFilter{Kinds: []store.KeyKind{store.DerivedKey, store.SessionKey}, ExpiresBy: by}
	return errors.Join(
		sweep(ctx, s, manageLock, store.Tx.Keys, derived, keyID),
		sweep(ctx, s, manageLock, store.Tx.Tokens, store.TokenFilter{Kind: store.PairingToken, ExpiresBy: by}, tokenID),
		sweep(ctx, s, noticesLock, store.Tx.Notes, store.NoteFilter{ExpiresBy: by}, func(n store.Note) string { return n.ID }),
	)
}

func (s *Service) applyRetention(ctx context.Context) error {
	const lock = "retention"
	var errs []error
	keep, now := s.cfg.Retention, s.now()
	if keep.Reports > 0 {
		errs = append(errs, sweep(ctx, s, lock, store.Tx.Reports, store.ReportFilter{CreatedBefore: now.Add(-keep.Reports)}, reportID))
	}
	if keep.Jobs > 0 {
		errs = append(errs, sweep(ctx, s, lock, commands, store.CommandFilter{FinishedBefore: now.Add(-keep.Jobs)}, commandID))
	}
	if keep.Usage > 0 {
		errs = append(errs, s.update(ctx, usageLock, func(t *txn) error {
			return t.tx.Rollups().DeleteBefore(t.ctx, now.Add(-keep.Usage).Truncate(time.Hour))
		}))
	}
	return errors.Join(errs...)
}

// moveCommands offers each matching command to decide, which returns its next
// state or "". It decides on a snapshot first, and again under the command's lock.
func (s *Service) moveCommands(ctx context.Context, filter store.CommandFilter, action string, decide func(*txn, store.Command) (store.CommandStatus, error)) error {
	return scan(ctx, s, commands, filter, commandID, func(found []store.Command) error {
		var due []string
		err := s.view(ctx, func(t *txn) error {
			for _, c := range found {
				if to, err := decide(t, c); err != nil {
					return err
				} else if to != "" {
					due = append(due, c.ID)
				}
			}
			return nil
		})
		for _, id := range due {
			if err == nil {
				err = s.update(ctx, command.Lock(id), func(t *txn) error { return t.moveCommand(id, action, decide) })
			}
		}
		return err
	})
}

type moveDetails struct {
	Status store.CommandStatus `json:"status"`
}

func (t *txn) moveCommand(id, action string, decide func(*txn, store.Command) (store.CommandStatus, error)) error {
	c, err := t.tx.Commands().Get(t.ctx, id)
	if err != nil {
		return err
	}
	to, err := decide(t, c)
	if err != nil || to == "" {
		return err
	}
	e := serviceEvent(action, c.TenantID, "job", c.ID, c.Type)
	e.TargetID, e.Details = c.AgentID, mustJSON(moveDetails{to})
	if command.TimedOut(c, t.now) {
		c.ErrorMessage = "it ran past its timeout"
	} else if to == store.CommandFailed {
		c.ErrorMessage = "the agent went silent while running it"
	}
	if err := command.Advance(&c, to, t.now); err != nil {
		return err
	}
	t.record(e)
	return t.tx.Commands().Put(t.ctx, c)
}

func (s *Service) expireCommands(ctx context.Context) error {
	filter := store.CommandFilter{Statuses: command.Expirable, ExpiresBy: s.now()}
	return s.moveCommands(ctx, filter, "job.expire", func(t *txn, c store.Command) (store.CommandStatus, error) {
		if command.Status(c, t.now) == c.Status {
			return "", nil
		}
		return store.CommandExpired, nil
	})
}

// reclaimCommands takes commands back from silent agents, and ends those that have timed out. One that was only
// acknowledged goes back in the queue; one that was started fails, so that
// none is ever started twice.
func (s *Service) reclaimCommands(ctx context.Context) error {
	next := map[store.CommandStatus]store.CommandStatus{store.CommandAcknowledged: store.CommandPending, store.CommandRunning: store.CommandFailed}
	filter := store.CommandFilter{Statuses: []store.CommandStatus{store.CommandAcknowledged, store.CommandRunning}}
	return s.moveCommands(ctx, filter, "job.reclaim", func(t *txn, c store.Command) (store.CommandStatus, error) {
		if command.TimedOut(c, t.now) {
			return store.CommandFailed, nil
		}
		if !t.silent(c.AcknowledgedAt) || !t.silent(c.StartedAt) {
			return "", nil
		}
		state, err := t.tx.AgentStates().Get(t.ctx, c.AgentID)
		if err != nil && !errors.Is(err, store.ErrNotFound) || !t.silent(state.LastSeenAt) {
			return "", err
		}
		return next[command.Status(c, t.now)], nil
	})
}
