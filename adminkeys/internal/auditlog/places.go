package auditlog

import (
	"context"
	"fmt"
	"sync"

	"github.com/keyward/keyward/audit"
)

const defaultQueueSize = 8192

// A Party is a tenant's admins, or all its other callers. Each party has its own
// bound on open requests, so the streams of one cannot shut out another.
type Party struct {
	Tenant string
	Admin  bool
}

// openRequests counts the recorded requests that each party has in progress.
type openRequests struct {
	mu      sync.Mutex
	byParty map[Party]int
	total   int
}

// add changes a party's count by n, and returns the new count.
func (o *openRequests) add(by Party, n int) int {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.total += n
	count := o.byParty[by] + n
	if o.byParty[by] = count; count == 0 {
		delete(o.byParty, by)
	}
	return count
}

// OpenRequests returns how many recorded requests are in progress.
func (l *Log) OpenRequests() int {
	l.open.mu.Lock()
	defer l.open.mu.Unlock()
	return l.open.total
}

// A place is a request's right to add one event to a queue. While the queue
// keeps up, a place takes no room in it, however long the request lasts.
type place struct {
	log   *Log
	by    Party
	queue *audit.Queue
	// slot is used if reserved is set, which is when the queue was full as the request began.
	slot     audit.Slot
	reserved bool
}

func (l *Log) takePlace(ctx context.Context, queue *audit.Queue, by Party) (p place, err error) {
	p = place{log: l, by: by, queue: queue}
	size := l.opts.QueueSize
	room := size
	if by.Admin { // a queue that other requests have filled must not hold up a revocation
		room *= 2
	}
	if open := l.open.add(by, 1); open > size && !l.opts.DropWhenFull {
		err = fmt.Errorf("%w: the tenant has %d recorded requests open", audit.ErrQueueFull, size)
	} else if p.reserved = queue.Len() >= room; p.reserved {
		p.slot, err = queue.Reserve(ctx)
	}
	if err != nil {
		p.release()
	}
	return p, err
}

func (p *place) commit(e *audit.Event) {
	if p.reserved {
		p.slot.Commit(*e)
	} else {
		p.queue.Force(*e)
	}
	p.release()
}

func (p *place) release() {
	p.slot.Release()
	p.log.open.add(p.by, -1)
}
