package feed

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
)

// A clock tells whether something that was read earlier has changed since, in
// constant time and memory however many readings are cached. It counts changes,
// and remembers the last change to each slot.
//
// Subjects share a fixed number of slots. A change can therefore outdate the
// reading of another subject, which costs a second read, but it is never missed.
type clock struct {
	seed    maphash.Seed
	mu      sync.Mutex // held to advance
	now     atomic.Uint64
	lastAll atomic.Uint64
	last    [1 << 16]atomic.Uint64
}

// A moment is a point in a clock's count.
type moment uint64

// A stamp is when a reading began and what it depends on.
type stamp struct {
	began moment
	slots [4]uint16
}

// newClock returns a clock that has seen no change.
func newClock() *clock { return &clock{seed: maphash.MakeSeed()} }

// Now returns the present moment. Take it before reading, so that a change
// which races the read outdates it.
func (c *clock) Now() moment { return moment(c.now.Load()) }

// Stamp describes a reading that depends on one to four subjects.
func (c *clock) Stamp(began moment, subjects ...string) stamp {
	s := stamp{began: began}
	for i := range s.slots {
		s.slots[i] = c.slot(subjects[i%len(subjects)])
	}
	return s
}

// Current reports whether none of the stamp's subjects has changed since.
func (c *clock) Current(s stamp) bool {
	if c.Now() == s.began {
		return true
	}
	last := c.lastAll.Load()
	for _, slot := range s.slots {
		last = max(last, c.last[slot].Load())
	}
	return moment(last) <= s.began
}

// Change outdates the readings that depend on any of the subjects.
func (c *clock) Change(subjects ...string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	next := c.now.Load() + 1
	for _, subject := range subjects {
		c.last[c.slot(subject)].Store(next)
	}
	c.now.Store(next)
}

// ChangeAll outdates every reading.
func (c *clock) ChangeAll() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.lastAll.Store(c.now.Load() + 1)
	c.now.Add(1)
}

func (c *clock) slot(subject string) uint16 { return uint16(maphash.String(c.seed, subject)) }
