package verifier

import (
	"context"
	"errors"
	"sync"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/keyhash"
)

var errLoadAbandoned = errors.New("the look-up did not finish")

// A question is what a look-up answers. A tenant that checks a key sees only its own
// keys, so its answer is not that of another who presents the same secret.
type question struct {
	key    keyhash.Digest
	within string
}

func (p presented) question() question { return question{p.digest, p.from.Within} }

// flights are the look-ups in progress, one for each question.
type flights struct {
	mu    sync.Mutex
	byKey map[question]*flight
}

// A flight is one look-up. Its other fields may be read once done is closed.
type flight struct {
	done  chan struct{}
	entry *Entry
	err   error
}

// join returns the key's flight, and whether the caller has just started it and so must land it.
func (fs *flights) join(key question) (_ *flight, leads bool) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	if f := fs.byKey[key]; f != nil {
		return f, false
	}
	f := &flight{done: make(chan struct{}), err: errLoadAbandoned}
	fs.byKey[key] = f
	return f, true
}

func (fs *flights) land(key question, f *flight) {
	fs.mu.Lock()
	defer fs.mu.Unlock()
	delete(fs.byKey, key)
	close(f.done)
}

// loadShared is load, with one look-up for all the requests that wait for the same key.
// A request waits for two flights at most, since each may be abandoned just before its timeout.
func (v *Verifier) loadShared(ctx context.Context, p presented) (*Entry, error) {
	deadline := time.Now().Add(v.opts.Runner.Timeout())
	for _, first := range [...]bool{true, false} {
		f, leads := v.flights.join(p.question())
		if leads {
			return v.lead(ctx, p, f)
		}
		select {
		case <-f.done:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
		switch {
		case refusalIn(f.err) != "":
			// A refusal depends on the source, and each wrong secret must count against its own.
			return v.load(ctx, p)
		case errors.Is(f.err, errLoadAbandoned):
		case f.err != nil && first && time.Now().Before(deadline):
			// The failure may date from before this request, which tries again in the time that it has left.
			var cancel context.CancelFunc
			ctx, cancel = context.WithDeadline(ctx, deadline)
			defer cancel()
		case f.err != nil:
			return nil, f.err
		case !first || v.Current(f.entry):
			// The first flight may have read the key before this request began, so its entry is
			// held to the same test as a cached one. The second flight began after the request.
			return f.entry, nil
		}
	}
	return v.load(ctx, p)
}

func (v *Verifier) lead(ctx context.Context, p presented, f *flight) (*Entry, error) {
	defer v.flights.land(p.question(), f)
	// Another flight may have landed since this request missed the cache.
	if e, ok := v.identities.GetIfPresent(p.digest); ok && v.Current(e) {
		f.entry, f.err = e, nil
		return e, nil
	}
	e, err := v.load(ctx, p)
	if err == nil || ctx.Err() == nil { // the others must not fail because this client hung up
		f.entry, f.err = e, err
	}
	return e, err
}
