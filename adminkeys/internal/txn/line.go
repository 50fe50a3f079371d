package txn

import (
	"cmp"
	"context"
	"slices"
	"sync"
)

// A Priority says who goes first when transactions wait.
type Priority int8

// The priorities.
const (
	// Urgent is for taking access away.
	Urgent Priority = iota - 1
	// Normal is the default.
	Normal
	// Bulk is for large jobs and for self-service, which callers can repeat at will.
	Bulk
)

// A Turn says when a transaction runs. Among the waiting transactions of one
// priority, the tenants take turns, so a tenant with many delays only itself.
type Turn struct {
	Priority Priority
	Tenant   string
	// SelfService callers take turns apart from the rest of their tenant, so that they cannot keep its admins waiting.
	SelfService bool
	// Operation has each kind of work take its own turns, so that a flood of updates cannot keep a revocation waiting.
	Operation string
}

// agedTurn keeps low priorities from starving: every so many turns, the
// transaction that has waited longest goes first, whatever its priority.
const agedTurn = 5

// A line is where transactions wait on this node, so that a waiting
// transaction holds no connection to the store.
type line struct {
	// capacity is how many may run at once. An urgent one is let in beyond it.
	capacity int
	// perKey is how many with the same key may run at once.
	perKey int

	mu      sync.Mutex
	running int
	byKey   map[string]int
	waiting []*ticket // in order of arrival
	rounds  rounds
	turns   int
}

type ticket struct {
	key      string
	priority Priority
	round    uint64
	admitted chan struct{}
}

func newLine(capacity, perKey int) *line {
	return &line{capacity: capacity, perKey: perKey, byKey: map[string]int{}}
}

// enter waits for a turn. If it succeeds, the caller must call leave with the same key.
func (l *line) enter(ctx context.Context, key string, turn Turn) error {
	l.mu.Lock()
	// Whoever could run has been admitted already, so this passes nobody.
	if l.hasRoom(key, turn.Priority) {
		l.occupy(key)
		l.mu.Unlock()
		return nil
	}
	t := &ticket{key: key, priority: turn.Priority, round: l.rounds.next(turn), admitted: make(chan struct{})}
	l.waiting = append(l.waiting, t)
	l.mu.Unlock()

	select {
	case <-t.admitted:
		return nil
	case <-ctx.Done():
	}
	l.mu.Lock()
	i := slices.Index(l.waiting, t)
	if i >= 0 {
		l.waiting = slices.Delete(l.waiting, i, i+1)
	}
	l.mu.Unlock()
	if i < 0 { // it was admitted at the same moment
		l.leave(key)
	}
	return context.Cause(ctx)
}

func (l *line) leave(key string) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.running--
	if l.byKey[key]--; l.byKey[key] == 0 {
		delete(l.byKey, key)
	}
	for i := l.choose(); i >= 0; i = l.choose() {
		t := l.waiting[i]
		l.waiting = slices.Delete(l.waiting, i, i+1)
		l.turns++
		l.rounds.reach(t.priority, t.round)
		l.occupy(t.key)
		close(t.admitted)
	}
	if len(l.waiting) == 0 {
		l.rounds = rounds{}
	}
}

func (l *line) hasRoom(key string, priority Priority) bool {
	return l.byKey[key] < l.perKey && (l.running < l.capacity || priority == Urgent)
}

func (l *line) occupy(key string) {
	l.running++
	l.byKey[key]++
}

// choose returns the index of the ticket to admit next, or -1 if none can run.
func (l *line) choose() int {
	best := -1
	for i, t := range l.waiting {
		switch {
		case !l.hasRoom(t.key, t.priority):
		case l.turns%agedTurn == agedTurn-1:
			return i
		case best < 0 || cmp.Or(cmp.Compare(t.priority, l.waiting[best].priority), cmp.Compare(t.round, l.waiting[best].round)) < 0:
			best = i
		}
	}
	return best
}

func (l *line) length() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.waiting)
}

// rounds makes tenants take turns. A tenant's waiters get one round each, and
// a lower round goes first. A tenant that has none waiting joins the round in progress.
type rounds struct {
	current [Bulk - Urgent + 1]uint64 // for each priority
	free    map[Turn]uint64           // the first round in which a tenant has no waiter
}

func (r *rounds) next(turn Turn) uint64 {
	if r.free == nil {
		r.free = map[Turn]uint64{}
	}
	round := max(r.current[turn.Priority-Urgent], r.free[turn])
	r.free[turn] = round + 1
	return round
}

func (r *rounds) reach(priority Priority, round uint64) {
	r.current[priority-Urgent] = max(r.current[priority-Urgent], round)
}
