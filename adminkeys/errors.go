package adminkeys

import (
	"errors"
	"fmt"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
)

// A Code is a kind of failure. It is the code on the wire, and a target for [errors.Is].
type Code string

// The kinds of failure.
const (
	ErrInvalid         Code = "invalid"
	ErrUnauthenticated Code = "unauthenticated"
	ErrForbidden       Code = "forbidden"
	ErrNotFound        Code = "not_found"
	ErrConflict        Code = "conflict"
	ErrTooLarge        Code = "too_large"
	ErrRateLimited     Code = "rate_limited"
	ErrOutOfCredits    Code = "out_of_credits"
	ErrUnavailable     Code = "unavailable"
	// ErrUnsupportedEncoding is a body in a content encoding that cannot be read.
	// An error with this code also matches ErrInvalid.
	ErrUnsupportedEncoding Code = "unsupported_encoding"
)

// Error returns the code itself.
func (c Code) Error() string { return string(c) }

// HTTPStatus returns the status with which an HTTP server reports the code.
func (c Code) HTTPStatus() int {
	switch c {
	case ErrInvalid:
		return 400
	case ErrUnauthenticated:
		return 401
	case ErrForbidden:
		return 403
	case ErrNotFound:
		return 404
	case ErrConflict:
		return 409
	case ErrTooLarge:
		return 413
	case ErrUnsupportedEncoding:
		return 415
	case ErrRateLimited, ErrOutOfCredits:
		return 429
	default:
		return 503
	}
}

// A Reason is why authentication failed. It is for the host and the audit
// log: a client must get one answer whatever the reason.
type Reason string

// The reasons for [ErrUnauthenticated].
const (
	ReasonMissing              Reason = "missing"
	ReasonMalformed            Reason = "malformed"
	ReasonUnknown              Reason = "unknown"
	ReasonWrongSecret          Reason = "wrong_secret"
	ReasonWrongEnvironment     Reason = "wrong_environment"
	ReasonWrongAddress         Reason = "wrong_address"
	ReasonExpired              Reason = "expired"
	ReasonRevoked              Reason = "revoked"
	ReasonLocked               Reason = "locked"
	ReasonInactive             Reason = "inactive"
	ReasonSuspended            Reason = "suspended" // until the user signs in through their provider
	ReasonSpent                Reason = "spent"
	ReasonIssuerLacksAuthority Reason = "issuer_lacks_authority"
)

// An Error is a refusal or a failure.
type Error struct {
	Code Code
	// Message says what went wrong, in words that are safe to show the client.
	Message string
	// Field is the JSON name of the input at fault, if one is.
	Field string
	// RequiredPermission is what the caller lacks, if that is why it was refused.
	RequiredPermission string
	// Reason is why authentication failed. Do not show it to the client.
	Reason Reason
	// RetryAfter is how long to wait, or 0 if waiting will not help.
	RetryAfter time.Duration
	// RateLimit describes the tightest window, if the request was held to any.
	RateLimit ratelimit.Decision
	// RequestID finds the failure in the audit log. The service sets it when it records
	// the failure, so leave it empty in an error of your own.
	RequestID string
	// Err is the cause of an [ErrUnavailable]. Do not show it to the client.
	Err error
}

// Error returns the message with its reason or cause, for the host's logs.
func (e *Error) Error() string {
	switch {
	case e.Err != nil:
		return e.Message + ": " + keyfmt.Mask(e.Err.Error())
	case e.Reason != "":
		return e.Message + ": " + string(e.Reason)
	default:
		return e.Message
	}
}

// Is reports whether target is the error's [Code].
func (e *Error) Is(target error) bool {
	return target == error(e.Code) || e.Code == ErrUnsupportedEncoding && target == error(ErrInvalid)
}

// Unwrap returns the cause, if any.
func (e *Error) Unwrap() error { return e.Err }

// AsError returns the [*Error] in err's chain. Any other failure becomes an
// [ErrUnavailable], so that it is never mistaken for a verdict on a key. It never
// returns nil, so test err first.
func AsError(err error) *Error {
	if e, ok := errors.AsType[*Error](err); ok {
		return e
	}
	if e := machineryRefusal(err); e != nil {
		return e
	}
	return &Error{Code: ErrUnavailable, Message: "the service is unavailable", Err: err}
}

// machineryRefusal returns the public form of a refusal by one of the core's
// internal packages, or nil if err is not one.
func machineryRefusal(err error) *Error {
	if refusal, ok := errors.AsType[access.Refusal](err); ok {
		return unauthenticated(Reason(refusal))
	}
	if throttled, ok := errors.AsType[verifier.Throttled](err); ok {
		return rateLimited(throttled.Decision)
	}
	if short, ok := errors.AsType[meter.Shortfall](err); ok {
		return &Error{Code: ErrOutOfCredits, Message: short.Error(), RetryAfter: short.RetryAfter}
	}
	if settled, ok := errors.AsType[meter.AlreadySettled](err); ok {
		return newError(ErrConflict, "%v", settled)
	}
	if bad, ok := errors.AsType[access.PatternError](err); ok {
		return AsError(invalid("scopes", "%v", bad))
	}
	if clash, ok := errors.AsType[auditlog.Conflict](err); ok {
		return newError(ErrConflict, "%v", clash)
	}
	return nil
}

// hasCode reports whether err is a failure of the given kind, whichever package it came from.
func hasCode(err error, code Code) bool { return err != nil && AsError(err).Code == code }

// errorOrNil is AsError for what may be no error.
func errorOrNil(err error) error {
	if err == nil {
		return nil
	}
	return AsError(err)
}

func newError(code Code, format string, args ...any) *Error {
	// Messages quote input, and input can hold a pasted key.
	return &Error{Code: code, Message: keyfmt.Mask(fmt.Sprintf(format, args...))}
}

// quoted quotes a name from the input, unless it is long enough to be a pasted key.
func quoted(name string) string {
	if len(name) > 24 {
		return fmt.Sprintf("of that name (%d bytes, not shown)", len(name))
	}
	return fmt.Sprintf("%q", name)
}

func invalid(field, format string, args ...any) error {
	e := newError(ErrInvalid, field+": "+format, args...)
	e.Field = field
	return e
}

func forbidden(format string, args ...any) error { return newError(ErrForbidden, format, args...) }
func conflict(format string, args ...any) error  { return newError(ErrConflict, format, args...) }
func notFound(what string) error                 { return newError(ErrNotFound, "no such %s", what) }

func lacks(permission string) *Error {
	return &Error{Code: ErrForbidden, Message: "this needs the permission " + permission, RequiredPermission: permission}
}

func unauthenticated(reason Reason) *Error {
	return &Error{Code: ErrUnauthenticated, Message: "the credential is missing or not valid", Reason: reason}
}

func rateLimited(d ratelimit.Decision) *Error {
	return &Error{Code: ErrRateLimited, Message: "too many requests", RetryAfter: d.RetryAfter, RateLimit: d}
}

var errClosed = errors.New("the service is closed")
