package staging

import (
	"cmp"
	"time"
)

const (
	// stepTime is about how long a step should spend writing. Its commit comes on top.
	stepTime                    = 10 * time.Millisecond
	firstStep, minStep, maxStep = 50, 20, 1000
	// restTime lets another process in. On SQLite it can only poll for the write lock, once a millisecond.
	restTime = 2 * time.Millisecond
)

// A Pace sizes the steps of bulk work so that each holds the store only briefly,
// however fast the store is. The zero value is ready to use.
type Pace struct{ size int }

// Size returns how many records the next step should write.
func (p *Pace) Size() int { return cmp.Or(p.size, firstStep) }

// Measure takes the time at which a step that has just written its records began to.
func (p *Pace) Measure(began time.Time) {
	if time.Since(began) > stepTime {
		p.size = max(minStep, p.Size()*7/8)
	} else {
		p.size = min(maxStep, p.Size()*8/7)
	}
}

// Rest waits between two steps.
func (p *Pace) Rest() { time.Sleep(restTime) }
