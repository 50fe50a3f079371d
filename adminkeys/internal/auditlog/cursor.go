package auditlog

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

const (
	// abandonedAfter is how long a sink that no node serves holds up pruning.
	abandonedAfter = 7 * 24 * time.Hour
	// maxSkips bounds the size of a cursor.
	maxSkips = 1000

	sinkNotes = "sink"
)

// A Cursor is a sink's place in the log, and which node is feeding it.
type Cursor struct {
	Name string `json:"name"`
	// Seq is the last event that the sink is done with.
	Seq        int64     `json:"seq"`
	Node       string    `json:"node,omitempty"`
	LeaseUntil time.Time `json:"lease_until,omitzero"`
	ServedAt   time.Time `json:"served_at"`

	// Skips are later events that an operator has told the sink to leave out.
	Skips []int64 `json:"skips,omitempty"`
	// Moves counts an operator's moves, so that a delivery which began before
	// one does not undo it.
	Moves int64 `json:"moves,omitempty"`
	// SetAside counts the events that the receiver refused for good.
	SetAside int64 `json:"set_aside,omitempty"`
	// Stopped says that the receiver asked for no more events.
	Stopped bool `json:"stopped,omitempty"`
	// Failure is why the last delivery failed, if it did.
	Failure string `json:"failure,omitempty"`
}

func cursorNote(name string) txn.NoteKey[Cursor] { return txn.Note[Cursor](sinkNotes, name) }

// advance moves the cursor forward to seq, and past any skipped events that follow.
func (c *Cursor) advance(seq int64) {
	for c.Seq = max(c.Seq, seq); slices.Contains(c.Skips, c.Seq+1); {
		c.Seq++
	}
	c.Skips = slices.DeleteFunc(c.Skips, func(skip int64) bool { return skip <= c.Seq })
}

// Skip has the sink leave out one event that it has yet to receive.
func (c *Cursor) Skip(seq int64) error {
	switch {
	case seq <= c.Seq:
		return Conflict(fmt.Sprintf("the sink %s is already past seq %d", c.Name, seq))
	case len(c.Skips) >= maxSkips:
		return Conflict(fmt.Sprintf("the sink %s already has %d events to skip; move its cursor instead", c.Name, maxSkips))
	case !slices.Contains(c.Skips, seq):
		c.Skips = append(c.Skips, seq)
	}
	c.advance(c.Seq)
	return nil
}

// Move has the sink go on with the event after seq, and forgets its skips.
func (c *Cursor) Move(seq int64) {
	c.Seq, c.Skips = seq, nil
	c.Moves++
}

// EditCursor applies an operator's change to a sink's cursor, which also
// restarts a sink that has stopped. It returns [store.ErrNotFound] if no node
// has ever had such a sink.
func EditCursor(t *txn.Txn, name string, edit func(*Cursor) error) (Cursor, error) {
	note := cursorNote(name)
	// The first read keeps a mistyped name from taking a lock.
	if _, found, err := note.Get(t); err != nil {
		return Cursor{}, err
	} else if !found {
		return Cursor{}, store.ErrNotFound
	}
	if err := t.Lock(note.ID()); err != nil {
		return Cursor{}, err
	}
	cursor, _, err := note.Get(t)
	if err == nil {
		err = edit(&cursor)
	}
	if err != nil {
		return Cursor{}, err
	}
	cursor.Stopped, cursor.Failure, cursor.ServedAt = false, "", time.Now()
	return cursor, note.Put(t, cursor, time.Time{})
}

// Cursors returns the cursor of every sink that any node has had.
func Cursors(t *txn.Txn) ([]Cursor, error) {
	notes, err := t.Tx.Notes().List(t.Ctx, store.NoteFilter{Kind: sinkNotes}, store.Page{Ascending: true})
	if err != nil {
		return nil, err
	}
	cursors := make([]Cursor, len(notes))
	for i, note := range notes {
		if err := json.Unmarshal(note.Value, &cursors[i]); err != nil {
			return nil, err
		}
	}
	return cursors, nil
}

// EnrolSinks gives each sink that is new to the store its place in the log. A
// sink that had stopped gets another try, since its address may have changed.
func (l *Log) EnrolSinks(t *txn.Txn) error {
	for _, r := range l.relays {
		cursor, found, err := r.note.Get(t)
		switch {
		case err != nil:
		case !found:
			err = enrol(t, r.sink)
		case cursor.Stopped:
			_, err = EditCursor(t, r.sink.Name, func(*Cursor) error { return nil })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func enrol(t *txn.Txn, sink Destination) error {
	cursor := Cursor{Name: sink.Name, ServedAt: time.Now()}
	if !sink.FromStart {
		head, err := t.Tx.Events().Head(t.Ctx)
		if err != nil {
			return err
		}
		cursor.Seq = head.Seq
	}
	return cursorNote(sink.Name).Put(t, cursor, time.Time{})
}

// checkDelivered refuses to let events go that a sink has yet to receive.
func checkDelivered(t *txn.Txn, seq int64) error {
	cursors, err := Cursors(t)
	for _, cursor := range cursors {
		if cursor.Seq < seq && time.Since(cursor.ServedAt) < abandonedAfter {
			return Conflict(fmt.Sprintf("the sink %s has yet to receive the events after seq %d, so nothing was pruned", cursor.Name, cursor.Seq))
		}
	}
	return err
}
