// Package optimistic lets the service tell a store that an update can be run again.
//
// A store may then run the update on the records as it last saw them, and commit
// only if they are still the same. That takes one round trip, where a transaction
// takes five. The permission travels in the context, so that the call still goes
// through any Update method that the host has put around the store's.
package optimistic

import (
	"context"
	"errors"
)

// ErrRetry reports that an optimistic update wrote nothing, and that nothing which it
// read or decided can be trusted. The caller must run it again, without [Allow].
var ErrRetry = errors.New("the update must be run again as a transaction")

type allowedKey struct{}

// Allow returns a context for an update whose caller handles [ErrRetry].
func Allow(ctx context.Context) context.Context { return context.WithValue(ctx, allowedKey{}, true) }

// Allowed reports whether ctx comes from [Allow].
func Allowed(ctx context.Context) bool { return ctx.Value(allowedKey{}) != nil }
