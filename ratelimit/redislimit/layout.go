package redislimit

import (
	"context"
	"crypto/rand"
	"sync/atomic"
	"time"

	"github.com/redis/go-redis/v9"

	"github.com/keyward/keyward/ratelimit"
)

const (
	// layoutLife is how long a finding of one server is believed. A busy limiter renews it halfway.
	layoutLife = 20 * time.Second
	// layoutProbes is how many groups a survey tries. Two equal shards pass for one server once in 2^63 surveys.
	layoutProbes  = 64
	layoutTimeout = 2 * time.Second
)

// A layout is what the limiter knows of where its keys are. What looks like one
// server may be a proxy, which sends a script to the shard of its first key.
// Requests that shared a run would then be counted on the wrong shard.
type layout struct {
	began time.Time
	// state is sharded, or the Duration since began until which there is taken to be one server.
	state atomic.Int64
	due   atomic.Int64 // the Duration since began at which the next survey may start
}

// sharded is final: no later survey is made.
const sharded = -1

func newLayout(client redis.UniversalClient) *layout {
	y := &layout{began: time.Now()}
	if _, mayBeOne := client.(*redis.Client); !mayBeOne {
		y.state.Store(sharded)
	}
	return y
}

// hasOneServer reports whether one server was lately seen to hold all keys. It starts a survey when one is due.
func (l *Limiter) hasOneServer() bool {
	y := l.layout
	now, state, due := int64(time.Since(y.began)), y.state.Load(), y.due.Load()
	if state != sharded && now >= due && y.due.CompareAndSwap(due, now+int64(layoutLife/2)) {
		go l.survey()
	}
	return now < state
}

// survey counts a request in each of many new groups, by a run for each. If one
// run then finds all of those counts, they are on one server. An error proves nothing.
func (l *Limiter) survey() {
	ctx, cancel := context.WithTimeout(context.Background(), layoutTimeout)
	defer cancel()
	y := l.layout
	began, before := time.Since(y.began), y.state.Load()
	once := []ratelimit.Bucket{{Key: "survey", Windows: []ratelimit.Window{{Limit: 1, Period: 2 * layoutTimeout}}}}
	var counted, repeated []*call
	for range layoutProbes {
		r := ratelimit.Request{Group: rand.Text(), Buckets: once}
		counted, repeated = append(counted, new(l.newCall(r))), append(repeated, new(l.newCall(r)))
	}
	for _, a := range l.runEach(ctx, counted) {
		if a.err != nil {
			return
		}
	}
	for i, a := range l.runAsOne(ctx, repeated) {
		switch d, err := repeated[i].decide(a); {
		case ctx.Err() != nil: // the counts may have expired
			return
		case isCrossSlot(err), d.Allowed:
			y.state.Store(sharded)
			return
		case err != nil:
			return
		}
	}
	if before != sharded {
		y.state.CompareAndSwap(before, int64(began+layoutLife))
	}
}

// isCrossSlot reports whether a server refused a run, because its keys may be on several shards.
func isCrossSlot(err error) bool { return redis.HasErrorPrefix(err, "CROSSSLOT") }
