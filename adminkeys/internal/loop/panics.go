package loop

import (
	"context"
	"log/slog"
	"runtime/debug"
	"sync/atomic"
)

// Panics carries a panic from the goroutines that work for a call to the goroutine
// that made the call, where the host can recover from it. The zero value is ready to use.
type Panics struct{ first atomic.Pointer[any] }

// Catch must be deferred directly by each goroutine. It logs the stack of the first panic, which
// would otherwise be lost. It does not log the panic's value, which could hold a secret.
func (p *Panics) Catch(ctx context.Context, logger *slog.Logger) {
	if value := recover(); value != nil && p.first.CompareAndSwap(nil, new(value)) {
		logger.ErrorContext(ctx, "keyward: part of a batch panicked", "stack", string(debug.Stack()))
	}
}

// Resume panics with the first value that was caught, if any. Call it once the goroutines have ended.
func (p *Panics) Resume() {
	if value := p.first.Load(); value != nil {
		panic(*value)
	}
}
