package feed

import "time"

// An Instant is when a read began, by this node's count of changes and by its monotonic clock.
type Instant struct {
	moment moment
	Uptime time.Duration
}

// NoChangeSince reports whether the node has seen no change at all between an earlier instant and this one.
func (i Instant) NoChangeSince(earlier Instant) bool { return i.moment == earlier.moment }

// A Reading says when something was read from the store, and which subjects it depends on.
type Reading struct {
	stamp  stamp
	readAt time.Duration
}

// Uptime returns how long the node has been running.
func (f *Follower) Uptime() time.Duration { return time.Since(f.startedAt) }

// UptimeAt is Uptime for a caller that has just read the clock.
func (f *Follower) UptimeAt(now time.Time) time.Duration { return now.Sub(f.startedAt) }

// Age returns how long ago the last successful poll began.
func (f *Follower) Age() time.Duration { return f.Uptime() - time.Duration(f.confirmedAt.Load()) }

// Now returns the present instant. Take it before a read, so that a change which races the read outdates it.
func (f *Follower) Now() Instant { return Instant{f.changes.Now(), f.Uptime()} }

// Reading describes a read that began at an instant and depends on one to four subjects.
func (f *Follower) Reading(began Instant, subjects ...string) Reading {
	return Reading{f.changes.Stamp(began.moment, subjects...), began.Uptime}
}

// Vouch returns the latest uptime at which a reading is known to have been
// true, and whether that is recent enough for a request made at uptime.
func (f *Follower) Vouch(r Reading, uptime time.Duration) (trueAt time.Duration, ok bool) {
	// A poll applies its changes before it confirms, so the confirmation must be loaded first.
	trueAt = max(r.readAt, time.Duration(f.confirmedAt.Load()))
	return trueAt, uptime-trueAt < f.opts.MaxStaleness && f.changes.Current(r.stamp)
}

// Trusts reports whether a request made at uptime may rely on a reading.
func (f *Follower) Trusts(r Reading, uptime time.Duration) bool {
	_, ok := f.Vouch(r, uptime)
	return ok
}
