// Package coretest gives the tests of the core's packages a node to run on: a
// change feed and a transaction runner, with no service around them.
package coretest

import (
	"errors"
	"log/slog"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/feed"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// Timeout is how long a node waits for a silent store.
const Timeout = 1800 * time.Millisecond

// ErrRefused stands for an operation's own refusal, which is no failure of the store.
var ErrRefused = errors.New("refused")

// A Node is the machinery that every other piece is built on.
type Node struct {
	*txn.Runner
	Feed     *feed.Follower
	Chain    *audit.Chain
	Redactor *audit.Redactor
	Logger   *slog.Logger

	t testing.TB
}

// NewNode starts a node on a store, and stops it when the test ends.
func NewNode(t testing.TB, st store.Store) *Node {
	t.Helper()
	n := &Node{Chain: audit.NewChain(), Redactor: audit.NewRedactor(), Logger: slog.New(slog.DiscardHandler), t: t}
	n.Feed = feed.New(st, feed.Options{MaxStaleness: time.Second, Interval: time.Second / 4, Timeout: Timeout, Logger: n.Logger})
	n.Must(n.Feed.Start(t.Context()))
	t.Cleanup(n.Feed.Stop)
	n.Runner = txn.New(txn.Options{
		Store: st, Feed: n.Feed, Chain: n.Chain, Redactor: n.Redactor, Timeout: Timeout, Logger: n.Logger,
		IsRefusal: func(err error) bool { return errors.Is(err, ErrRefused) },
	})
	return n
}

// Must ends the test if err is not nil.
func (n *Node) Must(err error) {
	n.t.Helper()
	if err != nil {
		n.t.Fatal(err)
	}
}

// Write runs fn under the management lock, and ends the test if that fails.
func (n *Node) Write(fn func(*txn.Txn) error) {
	n.t.Helper()
	n.Must(n.Update(n.t.Context(), txn.ManageLock, fn))
}

// Read returns what fn reads on a snapshot, and ends the test if that fails.
func Read[T any](n *Node, fn func(*txn.Txn) (T, error)) (value T) {
	n.t.Helper()
	n.Must(n.View(n.t.Context(), func(t *txn.Txn) (err error) {
		value, err = fn(t)
		return err
	}))
	return value
}

// Events returns the stored events with an action, or all of them for "", oldest first.
func (n *Node) Events(action string) []audit.Event {
	n.t.Helper()
	return Read(n, func(t *txn.Txn) ([]audit.Event, error) {
		return t.Tx.Events().List(t.Ctx, store.EventFilter{Action: action}, store.Page{Ascending: true})
	})
}
