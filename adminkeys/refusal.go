package adminkeys

import (
	"cmp"
	"context"
	"errors"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
)

// Refuse records that the host turned down a request which Keyward had admitted,
// and returns the error to answer it with. cause is a [Code] or an [*Error].
//
// With [ErrUnauthenticated], [ErrForbidden], [ErrRateLimited] or [ErrOutOfCredits],
// the request is audited and counted as a refusal, and gets its credits back as
// in [Service.Admit]. It never counts towards a lockout. Other errors are returned
// without being recorded. So is an error that has a RequestID, since the service
// sets that on the errors that it has already recorded.
func (s *Service) Refuse(ctx context.Context, c Caller, cause error) *Error {
	answer := *AsError(cause) // a copy, since the host may use one error for many requests
	if code, ok := errors.AsType[Code](cause); ok && answer.Code == ErrUnavailable && !errors.As(cause, new(*Error)) {
		answer = Error{Code: code, Message: "the request was refused: " + string(code)}
	}
	action := "auth.denied"
	switch answer.Code {
	case ErrUnauthenticated:
		action = "auth.failure"
	case ErrForbidden, ErrRateLimited, ErrOutOfCredits:
	default:
		return &answer
	}
	if answer.RequestID != "" {
		return &answer
	}
	c.origin.RequestID = cmp.Or(c.origin.RequestID, wire.NewID())
	if s.runner.Now().UnixMicro()-c.verifiedAt <= stackingTime.Microseconds() {
		s.takeBack(ctx, c)
	}
	s.fold(c, audit.Event{Action: action}, &answer, &answer)
	s.countRefusal(c, &answer)
	answer.RequestID = c.origin.RequestID
	return &answer
}
