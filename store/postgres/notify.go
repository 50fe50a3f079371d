package postgres

import (
	"context"
	"math/rand/v2"
	"time"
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
	if len(s.listenAt) == 0 {
		<-ctx.Done()
	}
	for skipped := 0; ctx.Err() == nil; {
		// The primary's place in the list of hosts is right if the two URLs are one, and otherwise a guess.
		t := s.primary.term()
		if !s.listen(ctx, t, s.listenAt[(t.host+skipped)%len(s.listenAt)], wake) {
			skipped++
		}
		if t.life.Err() != nil {
			skipped = 0
		}
		select {
		case <-ctx.Done():
		case <-time.After(relistenDelay + rand.N(relistenDelay)):
		}
	}
}

// listen calls wake until its connection fails, and reports whether it had found
// the primary. Why it failed does not matter: the service polls regardless, and
// reports an outage itself.
func (s *Store) listen(ctx context.Context, t *term, at endpoint, wake func()) (found bool) {
	conn, err := at.connect(ctx, t.life)
	if err != nil {
		return false
	}
	defer conn.Close()
	defer context.AfterFunc(ctx, func() { _ = conn.socket.Close() })()

	if conn.socket.SetDeadline(time.Now().Add(defaultConnectTimeout)) != nil {
		return false
	}
	result, err := conn.ExecContext(context.WithoutCancel(ctx), "LISTEN "+s.dialect.Channel()+"; "+t.check, nil)
	if err != nil || !passed(result) {
		return false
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
	return true
}
