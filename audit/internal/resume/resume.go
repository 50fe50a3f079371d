// Package resume lets a sink that sends events one by one carry on where a
// failed Write stopped.
package resume

import (
	"context"

	"github.com/keyward/keyward/audit"
)

// Tracker runs one Write at a time, and remembers how far a failed one got.
type Tracker struct {
	turn chan struct{} // a lock that a context can give up on

	sent            int
	firstID, lastID string // of the events sent
}

// New returns a Tracker that remembers nothing yet.
func New() *Tracker { return &Tracker{turn: make(chan struct{}, 1)} }

// Write calls send with the events that are not yet sent: all of them, unless
// they start as the last batch did and that batch failed. send returns how
// many of its events it sent.
func (t *Tracker) Write(ctx context.Context, events []audit.Event, send func([]audit.Event) (int, error)) error {
	if len(events) == 0 {
		return nil
	}
	select {
	case t.turn <- struct{}{}:
		defer func() { <-t.turn }()
	case <-ctx.Done():
		return ctx.Err()
	}

	sent := t.sent
	if sent == 0 || sent > len(events) || t.firstID == "" || events[0].ID != t.firstID || events[sent-1].ID != t.lastID {
		sent = 0
	}
	t.sent = 0
	if sent == len(events) {
		return nil
	}
	n, err := send(events[sent:])
	if sent += n; err != nil && sent > 0 {
		t.sent, t.firstID, t.lastID = sent, events[0].ID, events[sent-1].ID
	}
	return err
}
