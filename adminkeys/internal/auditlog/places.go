package auditlog

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"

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
	byParty sync.Map // from a Party to its *atomic.Int64
}

func (o *openRequests) of(by Party) *atomic.Int64 {
	count, ok := o.byParty.Load(by)
	if !ok {
		count, _ = o.byParty.LoadOrStore(by, new(atomic.Int64))
	}
	return count.(*atomic.Int64)
}

// OpenRequests returns how many recorded requests are in progress.
func (l *Log) OpenRequests() (total int) {
	for _, count := range l.open.byParty.Range {
		total += int(count.(*atomic.Int64).Load())
	}
	return total
}

// A place is a request's right to add one event to a queue. While the queue
// keeps up, a place takes no room in it, however long the request lasts.
type place struct {
	open  *atomic.Int64 // the party's count
	queue *audit.Queue
	// slot is used if reserved is set, which is when the queue was full as the request began.
	slot     audit.Slot
	reserved bool
}

func (l *Log) takePlace(ctx context.Context, queue *audit.Queue, by Party) (p place, err error) {
	p = place{open: l.open.of(by), queue: queue}
	size := l.opts.QueueSize
	room := size
	if by.Admin { // a queue that other requests have filled must not hold up a revocation
		room *= 2
	}
	if p.open.Add(1) > int64(size) && !l.opts.DropWhenFull {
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
	p.open.Add(-1)
}
