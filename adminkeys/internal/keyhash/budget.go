package keyhash

import (
	"context"
	"errors"
	"runtime"
	"time"

	"github.com/maypok86/otter/v2"

	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/loop"
)

const maxSlowWait = 30 * time.Second

// A budget limits what slow hashes can cost. Each comparison is made once,
// however many requests wait for it, and at most half of the processors work
// on comparisons at a time.
type budget struct {
	results   collect.Cache[comparison, bool]
	comparing loop.Semaphore
}

// A comparison is one presented key against one stored hash.
type comparison struct {
	key  Digest
	hash string
}

func newBudget() *budget {
	return &budget{
		results:   collect.NewCache[comparison, bool](10_000),
		comparing: make(loop.Semaphore, max(1, runtime.GOMAXPROCS(0)/2)),
	}
}

// compare returns the result of matches, which it calls only if the result is not yet known.
func (b *budget) compare(ctx context.Context, c comparison, matches func() bool) (bool, error) {
	// Other requests may be waiting for this result, so it must not end when one client leaves.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), maxSlowWait)
	defer cancel()
	return b.results.Get(ctx, c, otter.LoaderFunc[comparison, bool](func(ctx context.Context, _ comparison) (bool, error) {
		if b.comparing.Acquire(ctx) != nil {
			return false, errors.New("too many bcrypt comparisons are waiting")
		}
		defer b.comparing.Release()
		return matches(), nil
	}))
}
