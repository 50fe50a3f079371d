package postgres

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/keyward/keyward/internal/sqlstore"
)

const (
	// longestSilence ends a listening connection, which may have died unseen.
	longestSilence = time.Minute
	relistenDelay  = 250 * time.Millisecond
)

// Notify implements [store.Notifier]. It returns when ctx is done or the store
// is closed, and reconnects by itself until then. See [WithListenURL].
func (s *Store) Notify(ctx context.Context, wake func()) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(s.life, cancel)()
	if s.listener == nil {
		<-ctx.Done()
	}
	for ctx.Err() == nil {
		s.listen(ctx, wake)
		select {
		case <-ctx.Done():
		case <-time.After(relistenDelay + rand.N(relistenDelay)):
		}
	}
}

// listen calls wake until its connection fails. Why it failed does not matter:
// the service polls regardless, and reports an outage itself.
func (s *Store) listen(ctx context.Context, wake func()) {
	conn, err := s.listener.connect(ctx)
	if err != nil {
		return
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { _ = conn.socket.Close() })()

	if conn.socket.SetDeadline(time.Now().Add(defaultConnectTimeout)) != nil {
		return
	}
	if _, err := conn.ExecContext(context.WithoutCancel(ctx), "LISTEN "+sqlstore.Postgres.Channel(), nil); err != nil {
		return
	}
	// A notification carries nothing, so any bytes on the socket will do for one.
	// The first wake is for whatever happened while nobody listened.
	buffer := make([]byte, 4096)
	for err == nil && ctx.Err() == nil {
		wake()
		if err = conn.socket.SetDeadline(time.Now().Add(longestSilence)); err == nil {
			_, err = conn.socket.Read(buffer)
		}
	}
}
