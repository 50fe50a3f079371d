package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// Audit reads the audit log. It first writes what this node has queued, so a
// caller sees the events of its own earlier requests.
type Audit struct{ s *Service }

// maxEventCount is lower than maxCount because the matches of a filter lie
// scattered through the log, and each costs a read to count.
const maxEventCount = 1000

// An EventFilter selects audit events by its fields that are not zero.
type EventFilter struct {
	TenantID     string
	ActorID      string
	ActorEmail   string
	KeyID        string
	Action       string
	ResourceType string
	ResourceID   string
	Outcome      audit.Outcome
	Success      *bool
	// HideReads leaves out the events of lists and reads, and of plain requests.
	HideReads bool
	From      time.Time // inclusive
	To        time.Time // exclusive
	// Search looks in the action, actor, resource, error, path, address and request id.
	Search string
	// SearchBodies makes Search also look in the details, the request body and
	// the user agent. That is several times slower.
	SearchBodies bool
	// About is the id of a key, a principal or another record. It selects all
	// that was done to the record, with it or by it, failed attempts included.
	About string
	// IPAddress is the client's IP address, or a network that holds it.
	IPAddress      string
	ResponseStatus int
	// HideSuccessfulReads is like HideReads, but keeps the reads that failed or were denied.
	HideSuccessfulReads bool
}

// An EventQuery selects a page of audit events.
type EventQuery struct {
	Page
	EventFilter
	// MaxScan, if set, bounds how many events of the log one page looks
	// through, which keeps a search quick however long the log is. A page can
	// then be short, or empty, and still have a NextCursor; and Total counts
	// only the part looked through. Follow cursors, not page numbers. With a
	// filter by record, action or time, only the events within that count.
	MaxScan int64
}

// EventStats counts audit events. A folded event counts for all that it stands for.
type EventStats struct {
	Total    int64            `json:"total"`
	Success  int64            `json:"success"`
	Failure  int64            `json:"failure"`
	Denied   int64            `json:"denied"`
	ByAction map[string]int64 `json:"by_action"`
}

// checkTime refuses a time that a store could not hold.
func checkTime(field string, t time.Time) error {
	if !t.IsZero() && (t.UTC().Year() < 1 || t.UTC().Year() > 9999) {
		return invalid(field, "must be in the years 1 to 9999")
	}
	return nil
}

func (o *op) eventFilter(in EventFilter) (store.EventFilter, error) {
	f := store.EventFilter{
		TenantID: o.tenantFilter(in.TenantID), ActorID: in.ActorID, ActorEmail: normalEmail(in.ActorEmail), KeyID: in.KeyID,
		Action: in.Action, ResourceType: in.ResourceType, ResourceID: in.ResourceID, From: in.From, To: in.To, Search: in.Search,
	}
	o.concernsRecord(cmp.Or(in.About, in.KeyID, in.ResourceID, in.ActorID))
	if in.HideReads {
		f.NotActions = readActions()
	}
	if in.Outcome != "" || in.Success != nil {
		for _, outcome := range []audit.Outcome{audit.Success, audit.Failure, audit.Denied} {
			if success := outcome == audit.Success; cmp.Or(in.Outcome, outcome) == outcome && valueOr(in.Success, success) == success {
				f.Outcomes = append(f.Outcomes, outcome)
			}
		}
		if f.Outcomes == nil {
			f.TenantID = noTenant
		}
	}
	err := o.findActorByEmail(&f)
	return f, cmp.Or(
		err, checkOneOf("outcome", in.Outcome, "", audit.Success, audit.Failure, audit.Denied),
		checkTime("from", in.From), checkTime("to", in.To),
	)
}

// List returns events, newest first. It needs audit:read.
func (g Audit) List(ctx context.Context, c Caller, q EventQuery) (List[audit.Event], error) {
	return run(ctx, g.s, c, gate.AuditList, func(o *op) (List[audit.Event], error) {
		selected, err := o.selectEvents(q.EventFilter)
		if err != nil {
			return List[audit.Event]{}, err
		}
		before, err := o.logCursor(q.Cursor)
		if err != nil {
			return List[audit.Event]{}, err
		}
		if f := selected.whole; cmp.Or(f.TenantID, f.ActorID, f.KeyID, f.Action, f.ResourceID) != "" || len(selected.tests) > 0 {
			q.MaxTotal = cmp.Or(q.MaxTotal, maxEventCount)
		}
		var after, countBefore int64
		if q.MaxScan > 0 {
			if after, err = selected.reach(o.Txn, before, q.MaxScan); err != nil {
				return List[audit.Event]{}, err
			}
			countBefore = before
		}
		list, err := paginate(q.Page, source[audit.Event]{
			list:  func(p store.Page) ([]audit.Event, error) { return selected.list(o.Txn, after, before, p) },
			count: func(limit int) (int, error) { return selected.count(o.Txn, after, countBefore, limit) },
			id:    func(e audit.Event) string { return strconv.FormatInt(e.Seq, 10) },
		}, each(itself[audit.Event]))
		if after > 0 {
			list.TotalCapped, list.NextCursor = true, cmp.Or(list.NextCursor, cursorAfter(strconv.FormatInt(after+1, 10)))
		}
		return list, err
	})
}

// logCursor returns the seq below which a page starts.
func (o *op) logCursor(cursor string) (int64, error) {
	if cursor == "" {
		head, err := logHead(o)
		return head.Seq + 1, err
	}
	after, err := parseCursor(cursor)
	seq, parseErr := strconv.ParseInt(after, 10, 64)
	if err != nil || parseErr != nil || seq < 1 {
		return 0, errBadCursor()
	}
	return seq, nil
}

// Get returns an event. It needs audit:read.
func (g Audit) Get(ctx context.Context, c Caller, id string) (audit.Event, error) {
	return run(ctx, g.s, c, gate.AuditGet, func(o *op) (audit.Event, error) {
		e, err := o.Tx.Events().Get(o.Ctx, id)
		if errors.Is(err, store.ErrNotFound) || err == nil && !o.sees(e.TenantID) {
			return e, notFound("event")
		}
		o.concerns(e.TenantID)
		return e, err
	})
}

// Stats counts the events that match. It reads each of them, so bound a
// large log by time. It needs audit:read.
func (g Audit) Stats(ctx context.Context, c Caller, in EventFilter) (EventStats, error) {
	return run(ctx, g.s, c, gate.AuditStats, func(o *op) (EventStats, error) {
		stats := EventStats{ByAction: map[string]int64{}}
		selected, err := o.selectEvents(in)
		if err != nil {
			return stats, err
		}
		tallies, err := selected.tally(o.Txn)
		for _, tally := range tallies {
			stats.Total += tally.Count
			stats.ByAction[tally.Action] += tally.Count
			switch tally.Outcome {
			case audit.Success:
				stats.Success += tally.Count
			case audit.Denied:
				stats.Denied += tally.Count
			default:
				stats.Failure += tally.Count
			}
		}
		return stats, err
	})
}

// findActorByEmail turns a filter's email into an id, where events hold no emails.
func (o *op) findActorByEmail(f *store.EventFilter) error {
	if !o.s.cfg.Audit.Pseudonymous || f.ActorEmail == "" {
		return nil
	}
	actors, err := o.Tx.Principals().List(o.Ctx, store.PrincipalFilter{TenantID: f.TenantID, Email: f.ActorEmail}, store.Page{Limit: 2})
	if len(actors) > 1 {
		return invalid("admin_email", "belongs to people in several tenants: name the tenant too")
	}
	if len(actors) == 1 && cmp.Or(f.ActorID, actors[0].ID) == actors[0].ID {
		f.ActorID, f.ActorEmail = actors[0].ID, ""
	}
	return err
}
