// Package optimistic lets the service tell a store that an update can be run again.
//
// A store may then run the update on the records as it last saw them, and commit
// only if they are still the same. That takes one round trip, where a transaction
// takes five.
//
// The permission travels in the context, and names the store that the service calls.
// A store behind a host's wrapper therefore never has it. The wrapper knows nothing of
// [ErrRetry], so it could hide that error, or return it from an update of its own after
// the service's has committed.
package optimistic

import (
	"context"
	"errors"

	"github.com/keyward/keyward/store"
)

// ErrRetry reports that an optimistic update wrote nothing, and that nothing which it
// read or decided can be trusted. The caller must run it again, without [Allow].
var ErrRetry = errors.New("the update must be run again as a transaction")

type allowedKey struct{}

// Allow returns a context for one call of s.Update, whose caller handles [ErrRetry].
func Allow(ctx context.Context, s store.Store) context.Context {
	return context.WithValue(ctx, allowedKey{}, s)
}

// Allowed reports whether ctx comes from [Allow] for this very store, which must be comparable.
func Allowed(ctx context.Context, s store.Store) bool { return ctx.Value(allowedKey{}) == s }
