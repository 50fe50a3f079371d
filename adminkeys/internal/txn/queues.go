package txn

import (
	"hash/maphash"

	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/store"
)

// How many operations read at once on one node. Agents have a queue of their
// own, so that a fleet cannot keep an admin waiting.
const (
	maxReads      = 4
	maxAgentReads = 2
)

// queues is where this node's transactions wait for the store, so that a waiting
// transaction holds no connection. Only one at a time waits in the store for each lock.
type queues struct {
	seed                    maphash.Seed
	read, agentRead, manage loop.Semaphore
	others                  [64]loop.Semaphore
}

func newQueues() *queues {
	q := &queues{
		seed: maphash.MakeSeed(), manage: make(loop.Semaphore, 1),
		read: make(loop.Semaphore, maxReads), agentRead: make(loop.Semaphore, maxAgentReads),
	}
	for i := range q.others {
		q.others[i] = make(loop.Semaphore, 1)
	}
	return q
}

func (q *queues) of(lock string) loop.Semaphore {
	if lock == ManageLock {
		return q.manage
	}
	return q.others[maphash.String(q.seed, lock)%uint64(len(q.others))]
}

func (q *queues) reads(kind store.PrincipalKind) loop.Semaphore {
	if kind == store.AgentPrincipal {
		return q.agentRead
	}
	return q.read
}
