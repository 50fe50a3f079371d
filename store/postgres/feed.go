package postgres

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/jmoiron/sqlx"

	"github.com/keyward/keyward/store"
)

// keepFor is how long one connection is kept out of the pool.
const keepFor = 5 * time.Second

var errPoolOfOne = errors.New("the pool must allow at least 2 connections, because one is kept for the change feed")

// kept is the connection that the store keeps out of the pool while the change
// feed is being read. The size of a pool may be hidden, as behind pgx, and its
// host may use all of it, so no count of the store's own calls leaves one free.
type kept struct {
	turn chan struct{} // held by whoever uses conn
	conn atomic.Pointer[sqlx.Conn]
	// used says that conn was used since renew last looked.
	used, renewing atomic.Bool
	// feedServer is the startedAt of the server that the feed was last read on.
	feedServer atomic.Int64
}

// replace keeps conn, which may be nil, and returns the one before it to the pool.
func (k *kept) replace(conn *sqlx.Conn) {
	if old := k.conn.Swap(conn); old != nil {
		_ = old.Close() // fails only when repeated
	}
}

// ViewFeed implements [store.FeedViewer]. It fails once after the primary has
// changed, because the new one may lack commits that the service has cached.
func (s *Store) ViewFeed(ctx context.Context, fn func(store.Tx) error) error {
	if err := s.run(ctx, s.transactOnKept, view, fn); err != nil {
		s.primary.doubt()
		return err
	}
	now := s.primary.term().startedAt
	if before := s.kept.feedServer.Swap(now); before != 0 && before != now {
		return fmt.Errorf("postgres: %w", errPrimaryChanged)
	}
	return nil
}

func (s *Store) transactOnKept(ctx context.Context, kind kind, fn func(*session) error) error {
	k := &s.kept
	if err := s.await(ctx, k.turn); err != nil {
		return err
	}
	defer leave(k.turn)
	c, err := s.begin(ctx, kind, k.conn.Swap(nil))
	if err != nil {
		return err
	}
	defer func() {
		if c.err != nil {
			return
		}
		k.replace(c.conn)
		if k.used.Store(true); !k.renewing.Swap(true) {
			go s.renewKept()
		}
	}()
	return s.finish(c, kind, fn)
}

// renewKept exchanges the kept connection for another now and then, so that the
// pool's limits on age apply to it. It gives the connection up when nobody uses
// it or the pool is closing, since a pgx pool's Close waits for it.
func (s *Store) renewKept() {
	k := &s.kept
	for pause(s.life, keepFor, nil) && k.used.Swap(false) {
		ctx, cancel := context.WithTimeout(s.life, keepFor)
		if next, _ := s.pool.Connx(ctx); next != nil || ctx.Err() == nil {
			k.replace(next)
		}
		cancel()
	}
	k.renewing.Store(false)
	k.replace(nil)
}

// checkRoomForFeed makes sure that the host's pool can lend two connections at once.
func (s *Store) checkRoomForFeed(ctx context.Context) error {
	switch size := s.pool.Stats().MaxOpenConnections; {
	case size == 1:
		return errPoolOfOne
	case size > 1:
		return nil
	}
	return s.transact(ctx, view, func(*session) error {
		err := s.transact(ctx, view, func(*session) error { return nil })
		if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
			return fmt.Errorf("no second connection came within %v: %w", beginTimeout, errPoolOfOne)
		}
		return err
	})
}
