package adminkeys

import (
	"context"
	"hash/maphash"

	"github.com/keyward/keyward/store"
)

// How many operations read at once on one node. Agents queue apart, so that a
// fleet cannot keep an admin waiting.
const (
	maxReads      = 4
	maxAgentReads = 2
)

// turns is where this node's operations queue for the store, so that those
// that wait tie up no connection. One at a time waits for each lock.
type turns struct {
	seed                    maphash.Seed
	read, agentRead, manage chan struct{}
	others                  [64]chan struct{}
}

func newTurns() *turns {
	t := &turns{
		seed: maphash.MakeSeed(), manage: make(chan struct{}, 1),
		read: make(chan struct{}, maxReads), agentRead: make(chan struct{}, maxAgentReads),
	}
	for i := range t.others {
		t.others[i] = make(chan struct{}, 1)
	}
	return t
}

func (t *turns) of(lock string) chan struct{} {
	if lock == manageLock {
		return t.manage
	}
	return t.others[maphash.String(t.seed, lock)%uint64(len(t.others))]
}

func (t *turns) reads(c Caller) chan struct{} {
	if c.Kind() == store.AgentPrincipal {
		return t.agentRead
	}
	return t.read
}

// await takes a place in a semaphore.
func await(ctx context.Context, places chan struct{}) error {
	select {
	case places <- struct{}{}:
		return nil
	case <-ctx.Done():
		return context.Cause(ctx)
	}
}
