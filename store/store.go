// Package store defines the records that Keyward keeps and the interface to
// whatever keeps them. It holds no rules: those live in package adminkeys.
//
// Use one of the adapters (memstore, sqlite, postgres), or write your own and
// hold it to package storetest.
//
// # Compatibility
//
// The interfaces never gain a method. The filters, [Page], [RollupQuery],
// [Rollup] and [audit.Event] never gain a field, nor [Grouping] a value. A later
// release may use an optional interface, like [Notifier], but works without it.
//
// Other records may gain fields, so an adapter should keep each one's JSON
// encoding whole and index only what its filter names. The JSON names are a
// storage format and do not change. Kinds, statuses and outcomes may gain values,
// so keep them as text. New kinds of data are kept as a [Note], as is a new way
// to find a record, such as by an identity from single sign-on.
package store

import (
	"context"
	"errors"
	"time"

	"github.com/keyward/keyward/audit"
)

// ErrNotFound reports that a record does not exist. The service takes every
// other error to mean that the store is unavailable.
var ErrNotFound = errors.New("record not found")

// A Store keeps Keyward's records. An implementation must follow these rules:
//
//   - It is safe for concurrent use.
//   - A read sees every Update that returned before the read began, on any node.
//     A replica or a former primary cannot promise that, so reads there fail.
//   - Every call, those on a Tx included, returns promptly once its context
//     is done, even when the database has stalled.
//   - It calls fn at most once, on the calling goroutine, and returns fn's
//     error so that [errors.Is] and [errors.As] find it.
//   - It shares no memory with the records that it is given or returns.
//   - It compares times as instants, to the microsecond.
//
// The service never starts a transaction inside another.
type Store interface {
	// View runs fn on a read-only snapshot.
	View(ctx context.Context, fn func(Tx) error) error

	// Update runs fn in a transaction, which sees its own writes. It commits
	// durably if fn returns nil, and leaves no trace if fn fails or panics.
	// A panic reaches the caller.
	Update(ctx context.Context, fn func(Tx) error) error

	// Lookup returns every key whose Lookup is among lookups, with its
	// principal. A request for an uncached key waits for it, so it should be
	// a single indexed read.
	Lookup(ctx context.Context, lookups []string) ([]Credential, error)
}

// A Notifier is a [Store] that can tell when the change feed may have grown.
// It only makes changes spread sooner: the service polls regardless.
type Notifier interface {
	// Notify calls wake after changes are appended, until ctx is done. It may
	// miss a change or call wake for nothing.
	Notify(ctx context.Context, wake func())
}

// A FeedViewer is a [Store] that keeps a connection for reading the change
// feed. A node that cannot read the feed stops trusting its cache, so that
// read must not queue behind other work.
type FeedViewer interface {
	// ViewFeed is like [Store.View], on the connection that is kept. The service
	// calls it a few times a second, and empties its cache after an error.
	ViewFeed(ctx context.Context, fn func(Tx) error) error
}

// A BatchLocker is a [Tx] that can take several locks in one round trip.
type BatchLocker interface {
	// LockAll is like calling [Tx.Lock] for each of names, in order.
	LockAll(ctx context.Context, names []string) error
}

// A Tx is one transaction. It is used by one goroutine, until fn returns.
type Tx interface {
	// Lock waits until no other Update on any node holds name, and holds it
	// until this one ends. Reads after Lock see all that earlier holders
	// wrote. An Update may lock a name twice. A store that runs one Update at
	// a time need do nothing.
	Lock(ctx context.Context, name string) error

	Tenants() Collection[Tenant, TenantFilter]
	Roles() Collection[Role, RoleFilter]
	Principals() Collection[Principal, PrincipalFilter]
	Keys() Collection[Key, KeyFilter]
	Tokens() Collection[Token, TokenFilter]
	AgentStates() Collection[AgentState, AgentStateFilter]
	Reports() Collection[Report, ReportFilter]
	Notes() Collection[Note, NoteFilter]
	Commands() Commands
	KeyUsage() Table[KeyUsage]
	Balances() Table[Balance]
	Rollups() Rollups
	Events() Events
	Changes() Changes
}

// A Table holds records by their ID. It enforces nothing else: uniqueness
// and references are the service's rules. No method limits how many ids or
// records one call may carry.
type Table[R any] interface {
	// Get returns one record, or [ErrNotFound].
	Get(ctx context.Context, id string) (R, error)
	// GetMany returns those of the records that exist, by ID.
	GetMany(ctx context.Context, ids []string) (map[string]R, error)
	// Put inserts or replaces records, whose IDs are distinct.
	Put(ctx context.Context, records ...R) error
	// Delete removes those of the records that exist.
	Delete(ctx context.Context, ids ...string) error
}

// A Collection is a [Table] that can be searched.
//
// A record matches a filter when it meets every field that is neither zero nor
// an empty list. A Search field is plain text, not a pattern: it matches any
// part of the fields that its comment names, after [strings.ToLower] on both
// sides. Text that holds NUL or is not UTF-8 matches nothing, and is never stored.
type Collection[R, F any] interface {
	Table[R]
	// List returns a page of the matching records, in byte order of ID.
	List(ctx context.Context, filter F, page Page) ([]R, error)
	// Count counts the matching records, stopping at limit unless that is 0.
	Count(ctx context.Context, filter F, limit int) (int, error)
}

// A Page selects part of an ordered list.
type Page struct {
	// Ascending starts from the lowest ID. Generated IDs grow with time, so
	// the default is newest first.
	Ascending bool
	// After, if set, starts just beyond this ID, which need not exist.
	After string
	// Offset skips records.
	Offset int
	// Limit is the most records to return; 0 means all.
	Limit int
}

// Commands holds the work sent to agents.
type Commands interface {
	Collection[Command, CommandFilter]
	// Pending returns up to limit pending commands (0 for all) of exactly this
	// tenant that have not expired by now and belong to agentID or to no
	// agent: highest priority first, then lowest ID.
	Pending(ctx context.Context, tenantID, agentID string, now time.Time, limit int) ([]Command, error)
}

// Rollups holds hourly request counts.
type Rollups interface {
	// Add adds each Count to the rollup whose other fields are the same. The
	// same rollup may appear more than once.
	Add(ctx context.Context, rollups []Rollup) error
	// Sum totals the matching rollups as the query says.
	Sum(ctx context.Context, query RollupQuery) ([]Rollup, error)
	// DeleteBefore removes the rollups of hours earlier than hour.
	DeleteBefore(ctx context.Context, hour time.Time) error
}

// Events is the audit log. Events are hash-chained, so each must come back
// exactly as it went in, to the byte in RequestBody and Details.
type Events interface {
	// Head returns the Seq and Hash of the last event, or zero if there is none.
	Head(ctx context.Context) (audit.Checkpoint, error)
	// Append adds events, whose Seq the caller has set. It fails if one is taken.
	Append(ctx context.Context, events []audit.Event) error
	// Get returns the event with this ID, or [ErrNotFound].
	Get(ctx context.Context, id string) (audit.Event, error)
	// List returns a page of the matching events in order of Seq. It ignores
	// page.After, since the filter bounds Seq.
	List(ctx context.Context, filter EventFilter, page Page) ([]audit.Event, error)
	// Count counts the matching events, stopping at limit unless that is 0.
	Count(ctx context.Context, filter EventFilter, limit int) (int, error)
	// Tally sums the Count of the matching events by action and outcome, and
	// orders the sums by those two.
	Tally(ctx context.Context, filter EventFilter) ([]EventTally, error)
	// DeleteThrough removes the events up to and including seq. It is the
	// only way that an event is ever removed or changed.
	DeleteThrough(ctx context.Context, seq int64) error
}

// Changes is the feed from which each node learns what to drop from its cache.
type Changes interface {
	// Last returns the change with the highest Seq, or zero if there is none.
	Last(ctx context.Context) (Change, error)
	// Append adds a change, whose Seq the caller has set. It fails if that is taken.
	Append(ctx context.Context, change Change) error
	// From returns up to limit changes (0 for all) in order of Seq, from seq inclusive.
	From(ctx context.Context, seq int64, limit int) ([]Change, error)
	// DeleteThrough removes the changes up to and including seq.
	DeleteThrough(ctx context.Context, seq int64) error
}
