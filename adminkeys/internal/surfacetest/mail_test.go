package surfacetest

import (
	"context"

	"github.com/keyward/keyward/audit"
)

// A stalledMailer never finishes, so that no invite changes behind a test's back.
type stalledMailer struct{}

func (stalledMailer) SendMail(ctx context.Context, _ audit.Mail) error {
	<-ctx.Done()
	return ctx.Err()
}
