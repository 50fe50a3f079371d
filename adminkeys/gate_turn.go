package adminkeys

import (
	"context"
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
)

// maxShared is how many operations share one transaction. They hold the
// management lock together, so a revocation may have to wait for this many.
const maxShared = 64

// transact runs an operation in the kind of transaction that its row of the table asks for, when its turn comes.
func (s *Service) transact(ctx context.Context, o *op, lock string, fn func(*verifier.Records) error) error {
	tenant := o.caller.TenantID()
	alone := func(t *txn.Txn) error { return fn(s.verifier.Records(t)) }
	switch {
	case o.spec.Mode == gate.Read && o.spec.Is(gate.Bulk):
		return s.runner.ViewHeavy(ctx, tenant, alone)
	case o.spec.Mode == gate.Read:
		return s.runner.ViewFor(ctx, tenant, o.caller.Kind(), alone)
	case o.spec.Is(gate.Shared):
		shared := &sharedOp{run: fn}
		if err := s.sharedOps.Commit(ctx, tenant, shared); err != nil {
			return err
		}
		return shared.refusal
	}
	return s.runner.UpdateAs(ctx, o.turn(), lock, alone)
}

// turn puts taking access away first, and bulk work and self-service last.
func (o *op) turn() txn.Turn {
	selfService := o.spec.Is(gate.Public) || !o.caller.Can(o.spec.Permission) || strings.HasPrefix(o.spec.Permission, selfPrefix)
	turn := txn.Turn{Tenant: o.caller.TenantID(), SelfService: selfService}
	if o.spec.Is(gate.Urgent) {
		turn.Priority, turn.Operation = txn.Urgent, o.spec.Method
	} else if o.spec.Is(gate.Bulk) || selfService {
		turn.Priority = txn.Bulk
	}
	return turn
}

// A sharedOp is an operation that waits to share a transaction with others.
type sharedOp struct {
	run     func(*verifier.Records) error
	refusal error
}

// runShared runs a batch of operations. A refusal undoes only the operation
// that was refused, while a failure of the store fails them all.
func (s *Service) runShared(t *txn.Txn, batch []*sharedOp) error {
	shared, records := txn.Share(t), s.verifier.Records(t)
	for _, o := range batch {
		if o.refusal = shared.Try(func() error { return o.run(records) }); o.refusal != nil && !isRefusal(o.refusal) {
			return o.refusal
		}
	}
	return shared.Write()
}

// isRefusal reports whether an operation's error is its answer, and no failure of the store.
func isRefusal(err error) bool { return errors.Is(err, errRolledBack) || !hasCode(err, ErrUnavailable) }
