// Package staging lets a large import be written in many short transactions,
// and still appear all at once.
//
// The records of an import go straight into their own tables, under ids that
// all start with the import's. One note lists the imports that are unfinished,
// and [Hide] passes over their ids. Taking an import off that list shows all of
// its records, however many there are. After a crash they stay hidden until
// [Sweep] has deleted them.
//
// One import runs at a time, and holds a lease that each step renews. Meanwhile
// Hide keeps a journal of what others change, so that the import can check those
// records again before it finishes.
//
// The caller provides the transactions and their locks. Each function says which it needs.
package staging

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// Lock is the lock of everything here. [Import.Begin], [Import.Finish] and [Forget]
// need the management lock too, so that what is hidden never changes under a
// management transaction. So does [Sweep], since that lock guards external ids.
const Lock = "import"

// Lease is how long an import may go without a step before it can be taken for dead.
const Lease = 20 * time.Second

var (
	// ErrBusy says that another import is running.
	ErrBusy = errors.New("another import is running")
	// ErrAbandoned says that an import has lost its lease, and can never finish.
	ErrAbandoned = errors.New("the import stalled for so long that it was given up")
)

const (
	noteKind       = "import"
	unfinishedNote = noteKind + "/unfinished"
	leaseNote      = noteKind + "/lease"
)

// An import's id is the first four groups of a UUID, with the time at which it
// began. Its records add a counter. Their UUID version is 8 where other ids have
// 7, so most records can be told from staged ones without reading the list.
const (
	importIDLength = len("00000000-0000-0000-0000-")
	versionAt      = len("00000000-0000-")
	stagedVersion  = '8'
	// pastEnd sorts after every counter.
	pastEnd = "g"
)

// importOf returns the id of the import that made a record, or "" if none did.
func importOf(id string) string {
	if len(id) <= importIDLength || id[versionAt] != stagedVersion {
		return ""
	}
	return id[:importIDLength]
}

// An Import is one run of staging. It is used by one goroutine.
type Import struct {
	id   string
	made int
}

// New returns an import that has yet to begin.
func New() *Import {
	id := []byte(wire.NewID()[:importIDLength])
	id[versionAt] = stagedVersion
	return &Import{id: string(id)}
}

// NewID returns the id for a record of the import.
func (im *Import) NewID() string {
	im.made++
	return fmt.Sprintf("%s%012x", im.id, im.made)
}

// Precedes reports whether the import's records sort before the one with this id.
func (im *Import) Precedes(id string) bool { return im.id < id }

type lease struct {
	ImportID string    `json:"import_id"`
	Until    time.Time `json:"until"`
}

// Begin starts to hide the import's records and to journal the changes of
// others. It returns [ErrBusy] while another import holds the lease.
func (im *Import) Begin(ctx context.Context, tx store.Tx, now time.Time) error {
	held, err := read[lease](ctx, tx, leaseNote)
	if err != nil {
		return err
	}
	if now.Before(held.Until) {
		return ErrBusy
	}
	unfinished, err := read[[]string](ctx, tx, unfinishedNote)
	if err != nil {
		return err
	}
	return tx.Notes().Put(ctx, note(unfinishedNote, append(unfinished, im.id)), im.leaseFrom(now))
}

func (im *Import) leaseFrom(now time.Time) store.Note {
	return note(leaseNote, lease{im.id, now.Add(Lease)})
}

// checkLease ignores the time. A lease that has run out is good until someone takes it away.
func (im *Import) checkLease(ctx context.Context, tx store.Tx) error {
	held, err := read[lease](ctx, tx, leaseNote)
	if err == nil && held.ImportID != im.id {
		return ErrAbandoned
	}
	return err
}

// Records are what one step of an import writes. A balance and a usage record belong to a key among Keys.
type Records struct {
	Principals []store.Principal
	Keys       []store.Key
	Balances   []store.Balance
	Usage      []store.KeyUsage
}

// Put writes the records as they are.
func (r Records) Put(ctx context.Context, tx store.Tx) error {
	if err := tx.Principals().Put(ctx, r.Principals...); err != nil {
		return err
	}
	if err := tx.Keys().Put(ctx, r.Keys...); err != nil {
		return err
	}
	if err := tx.Balances().Put(ctx, r.Balances...); err != nil {
		return err
	}
	return tx.KeyUsage().Put(ctx, r.Usage...)
}

// Stage writes records out of sight, and renews the lease. The ids of the keys
// and principals must come from [Import.NewID].
func (im *Import) Stage(ctx context.Context, tx store.Tx, now time.Time, r Records) error {
	if err := im.checkLease(ctx, tx); err != nil {
		return err
	}
	r.Keys = slices.Clone(r.Keys)
	for i := range r.Keys {
		r.Keys[i].Scheme = schemeMark + r.Keys[i].Scheme
	}
	if err := r.Put(ctx, Unwrap(tx)); err != nil {
		return err
	}
	return tx.Notes().Put(ctx, im.leaseFrom(now))
}

// Finish shows every record of the import, when the transaction commits.
func (im *Import) Finish(ctx context.Context, tx store.Tx) error {
	if err := im.checkLease(ctx, tx); err != nil {
		return err
	}
	if err := tx.Notes().Delete(ctx, leaseNote); err != nil {
		return err
	}
	return Forget(ctx, tx, im.id)
}

// Abandon gives up the lease, so that the import can be swept at once. It does
// nothing to an import that has finished, so it is safe after a commit that is in doubt.
func (im *Import) Abandon(ctx context.Context, tx store.Tx) error {
	err := im.checkLease(ctx, tx)
	if errors.Is(err, ErrAbandoned) {
		return nil
	} else if err != nil {
		return err
	}
	return tx.Notes().Delete(ctx, leaseNote)
}

// read returns the value of a note, or the zero value if there is no such note.
func read[T any](ctx context.Context, tx store.Tx, id string) (value T, _ error) {
	n, err := tx.Notes().Get(ctx, id)
	if errors.Is(err, store.ErrNotFound) {
		return value, nil
	} else if err != nil {
		return value, err
	}
	err = json.Unmarshal(n.Value, &value)
	return value, err
}

func note[T any](id string, value T) store.Note {
	encoded, _ := json.Marshal(value) // this package's own types always encode
	return store.Note{ID: id, Kind: noteKind, Value: encoded}
}
