// Package sliding is the arithmetic of a sliding window, which the limiters
// share. Times are nanoseconds since any fixed instant, and never go back.
package sliding

import "slices"

// Slots is how many slots a period is divided into. A request is counted for at
// most one slot too long.
const Slots = 16

// A slot sums up requests that came close together. Its newest unit of cost was
// spent at last, and each one before it at least gap earlier than the next. The
// gap lets evenly spaced requests leave the window one by one, each on time.
type slot struct {
	last, count, gap int64
}

// after returns at most how many of the slot's units were spent after start,
// which must be before s.last.
func (s *slot) after(start int64) int64 {
	if s.last-(s.count-1)*s.gap > start {
		return s.count
	}
	return (s.last-start-1)/s.gap + 1
}

// history is kept apart so that a counter used only briefly stays small.
type history struct {
	count int64  // the sum over slots
	slots []slot // oldest first
}

// A Counter is what was spent in the last Period.
type Counter struct {
	Period int64
	newest slot
	older  *history
}

// Used forgets what has left the window and returns what is still in it.
func (c *Counter) Used(now int64) int64 {
	start := now - c.Period
	if h := c.older; h != nil {
		for len(h.slots) > 0 {
			oldest := &h.slots[0]
			if oldest.last > start {
				return c.newest.count + h.count - oldest.count + oldest.after(start)
			}
			h.count -= oldest.count
			h.slots = slices.Delete(h.slots, 0, 1)
		}
	}
	if c.newest.count == 0 || c.newest.last <= start {
		c.newest = slot{}
		return 0
	}
	return c.newest.after(start)
}

// Wait returns how long it is until at most keep units are in the window.
func (c *Counter) Wait(now, keep int64) int64 {
	s := c.newest
	var older []slot
	if c.older != nil {
		older = c.older.slots
	}
	for s.count <= keep {
		if len(older) == 0 {
			return 0
		}
		keep -= s.count
		s, older = older[len(older)-1], older[:len(older)-1]
	}
	return max(s.last-keep*s.gap+c.Period-now, 0)
}

// Add spends cost. Under a limit of Slots or less every instant gets its own
// slot, which takes no more room and makes the count exact.
func (c *Counter) Add(now, cost, limit int64) {
	s := &c.newest
	if s.count > 0 {
		gap := now - s.last
		if gap == 0 || limit > Slots && gap <= now%(c.Period/Slots) {
			if cost > 1 {
				gap = 0
			} else if s.count > 1 {
				gap = min(gap, s.gap)
			}
			*s = slot{last: now, count: s.count + cost, gap: gap}
			return
		}
		if c.older == nil {
			c.older = new(history)
		}
		c.older.count += s.count
		c.older.slots = append(c.older.slots, *s)
	}
	*s = slot{last: now, count: cost}
}
