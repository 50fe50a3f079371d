package surfacetest

import "context"

// A stalledMailer never finishes, so that no invite changes behind a test's back.
type stalledMailer struct{}

func (stalledMailer) SendMail(ctx context.Context, _, _, _ string) error {
	<-ctx.Done()
	return ctx.Err()
}
