// Package inflight bounds how many large requests are held in memory at once.
package inflight

import (
	"context"
	"sync"
	"time"

	"github.com/keyward/keyward/adminkeys"
)

// patience is how long a request waits for its turn, and then for how long it is sent away.
const patience = 2 * time.Second

// A Limit gives out a few turns at a time, and one to each principal, so that
// none can crowd out the rest.
type Limit struct {
	what  string
	slots chan struct{}
	held  sync.Map // by principal, a channel that closes when it is done
}

// New returns a Limit of n turns. what names the requests, in the plural.
func New(what string, n int) *Limit { return &Limit{what: what, slots: make(chan struct{}, n)} }

// Take waits briefly for a turn, which done gives back. Without one it fails
// with [adminkeys.ErrRateLimited].
func (l *Limit) Take(ctx context.Context, principalID string) (done func(), err error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()

	mine := make(chan struct{})
	for {
		earlier, busy := l.held.LoadOrStore(principalID, mine)
		if !busy {
			break
		}
		select {
		case <-earlier.(chan struct{}):
		case <-ctx.Done():
			return nil, l.refusal()
		}
	}
	leave := func() {
		l.held.Delete(principalID)
		close(mine)
	}
	select {
	case l.slots <- struct{}{}:
		return func() { <-l.slots; leave() }, nil
	case <-ctx.Done():
		leave()
		return nil, l.refusal()
	}
}

func (l *Limit) refusal() error {
	return &adminkeys.Error{Code: adminkeys.ErrRateLimited, Message: "too many " + l.what + " are in progress; try again shortly", RetryAfter: patience}
}
