package collect

import (
	"context"

	"github.com/maypok86/otter/v2"
)

// A Cache holds a bounded number of entries, and is safe for concurrent use.
//
// It is an interface for the sake of build times. Go compiles a generic type's
// methods again in every package that can see it through a field, and otter's
// come to thousands of functions. For the same reason, a function that calls
// [NewCache] must not be inlined into other packages.
type Cache[K comparable, V any] interface {
	GetIfPresent(key K) (V, bool)
	// Get calls load if the key is missing, once however many goroutines ask for the key.
	Get(ctx context.Context, key K, load otter.Loader[K, V]) (V, error)
	Set(key K, value V) (V, bool)
	SetIfAbsent(key K, value V) (V, bool)
	EstimatedSize() int
}

// NewCache returns a cache of at most size entries that starts no goroutine.
//
//go:noinline
func NewCache[K comparable, V any](size int) Cache[K, V] {
	return otter.Must(&otter.Options[K, V]{MaximumSize: size, Executor: func(fn func()) { fn() }, Logger: &otter.NoopLogger{}})
}
