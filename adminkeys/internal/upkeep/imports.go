package upkeep

import (
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
)

func (k *Keeper) sweepImports(ctx context.Context) error { return SweepImports(ctx, k.opts.Runner) }

// SweepImports deletes, in short steps, what imports that failed or died have staged.
func SweepImports(ctx context.Context, r *txn.Runner) error {
	var pace staging.Pace
	for {
		var due bool
		err := r.View(ctx, func(t *txn.Txn) (err error) {
			due, err = staging.NeedsSweep(t.Ctx, t.Tx, t.Now)
			return err
		})
		if err != nil || !due {
			return err
		}
		err = r.UpdateAs(ctx, txn.Turn{Priority: txn.Bulk}, txn.ManageLock, func(t *txn.Txn) error {
			if err := t.Lock(staging.Lock); err != nil {
				return err
			}
			defer pace.Measure(time.Now())
			emptied, err := staging.Sweep(t.Ctx, t.Tx, t.Now, pace.Size())
			if err != nil || emptied == "" {
				return err
			}
			return staging.Forget(t.Ctx, t.Tx, emptied)
		})
		if err != nil {
			return err
		}
		pace.Rest()
	}
}
