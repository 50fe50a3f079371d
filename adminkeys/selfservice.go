package adminkeys

import (
	"context"

	"github.com/keyward/keyward/adminkeys/internal/txn"
)

// selfService returns the caller as the portal lets it act: on its own records
// alone, and never as an admin.
func (s *Service) selfService(ctx context.Context, c Caller) (Caller, error) {
	err := s.runner.View(ctx, func(t *txn.Txn) (err error) {
		c.id, err = s.verifier.Records(t).SelfService(c.identity())
		return err
	})
	if err != nil {
		return Caller{}, AsError(err)
	}
	return c, nil
}
