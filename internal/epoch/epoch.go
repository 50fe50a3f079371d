// Package epoch tells whether something read earlier has changed since, in
// constant time and memory however many readings are kept.
//
// Subjects share a fixed number of slots. So a change can outdate a reading
// of some other subject, which costs a second read, but it is never missed.
package epoch

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
)

// A Clock counts changes and remembers the last one to each slot.
type Clock struct {
	seed    maphash.Seed
	mu      sync.Mutex // held to advance
	now     atomic.Uint64
	lastAll atomic.Uint64
	last    [1 << 16]atomic.Uint64
}

// A Moment is a point in a Clock's count.
type Moment uint64

// A Stamp is when a reading began and what it depends on.
type Stamp struct {
	began Moment
	slots [4]uint16
}

// New returns a Clock that has seen no change.
func New() *Clock { return &Clock{seed: maphash.MakeSeed()} }

// Now returns the present moment. Take it before reading, so that a change
// which races the read outdates it.
func (c *Clock) Now() Moment { return Moment(c.now.Load()) }

// Stamp describes a reading that depends on one to four subjects.
func (c *Clock) Stamp(began Moment, subjects ...string) Stamp {
	s := Stamp{began: began}
	for i := range s.slots {
		s.slots[i] = c.slot(subjects[i%len(subjects)])
	}
	return s
}

// Current reports whether none of the stamp's subjects has changed since.
func (c *Clock) Current(s Stamp) bool {
	if c.Now() == s.began {
		return true
	}
	last := c.lastAll.Load()
	for _, slot := range s.slots {
		last = max(last, c.last[slot].Load())
	}
	return Moment(last) <= s.began
}

// Change outdates the readings that depend on any of the subjects.
func (c *Clock) Change(subjects ...string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	next := c.now.Load() + 1
	for _, subject := range subjects {
		c.last[c.slot(subject)].Store(next)
	}
	c.now.Store(next)
}

// ChangeAll outdates every reading.
func (c *Clock) ChangeAll() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.lastAll.Store(c.now.Load() + 1)
	c.now.Add(1)
}

func (c *Clock) slot(subject string) uint16 { return uint16(maphash.String(c.seed, subject)) }
