package rpc

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/wire"
)

// A Code is the number of a JSON-RPC error.
type Code int

// The codes that JSON-RPC 2.0 defines.
const (
	CodeParseError     Code = -32700 // the body is not JSON
	CodeInvalidRequest Code = -32600 // the body is not a request
	CodeMethodNotFound Code = -32601
	CodeInvalidParams  Code = -32602
)

// Keyward's own codes. The first four mean the same to Nexus clients.
const (
	CodeNotFound        Code = -32000
	CodeUnauthenticated Code = -32003 // a bad key or token
	CodeForbidden       Code = -32004
	CodeConflict        Code = -32005 // a rule forbids it, such as that of the last admin
	CodeRateLimited     Code = -32029
	CodeUnavailable     Code = -32053 // an outage, which says nothing of the key
)

var codes = map[adminkeys.Code]Code{
	adminkeys.ErrInvalid:         CodeInvalidParams,
	adminkeys.ErrTooLarge:        CodeInvalidParams,
	adminkeys.ErrNotFound:        CodeNotFound,
	adminkeys.ErrUnauthenticated: CodeUnauthenticated,
	adminkeys.ErrForbidden:       CodeForbidden,
	adminkeys.ErrConflict:        CodeConflict,
	adminkeys.ErrRateLimited:     CodeRateLimited,
	adminkeys.ErrOutOfCredits:    CodeRateLimited,
	adminkeys.ErrUnavailable:     CodeUnavailable,
}

// An Error is a JSON-RPC error object. All of it is safe to show the client.
type Error struct {
	Code    Code      `json:"code"`
	Message string    `json:"message"`
	Data    ErrorData `json:"data"`

	cause error
}

// ErrorData is the data member of an [Error].
type ErrorData struct {
	// Code is the same that REST answers with.
	Code adminkeys.Code `json:"code"`
	// Field is the param at fault, if one is.
	Field string `json:"field,omitempty"`
	// RequiredPermission is the permission that the caller lacks.
	RequiredPermission string `json:"required_privilege,omitempty"`
	// RetryAfterSeconds is the seconds to wait, rounded up, where waiting helps.
	RetryAfterSeconds int64 `json:"retry_after,omitempty"`
	// RequestID finds the call in the audit log.
	RequestID string `json:"request_id"`
}

// Error returns the message.
func (e *Error) Error() string { return e.Message }

// Unwrap returns the [*adminkeys.Error] behind the error, so that
// errors.Is(err, adminkeys.ErrForbidden) works and a host can learn the reason.
func (e *Error) Unwrap() error { return e.cause }

// fault is an error in the protocol, which no operation got to see.
func fault(code Code, kind adminkeys.Code, message string) *Error {
	return &Error{Code: code, Message: message, cause: &adminkeys.Error{Code: kind, Message: message}}
}

func invalidRequest(message string) *Error {
	return fault(CodeInvalidRequest, adminkeys.ErrInvalid, message)
}

func invalidParam(field, problem string) error {
	cause := &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: field, Message: field + ": " + problem}
	return &Error{Code: CodeInvalidParams, Message: cause.Message, cause: cause}
}

// failed returns the outcome that answers a fault or an error of the service.
func failed(err error, origin adminkeys.Origin) outcome {
	cause := adminkeys.AsError(err)
	e := &Error{Code: codes[cause.Code], Message: cause.Message, cause: cause, Data: ErrorData{
		Code: cause.Code, Field: cause.Field, RequiredPermission: cause.RequiredPermission,
		RetryAfterSeconds: wire.Seconds(cause.RetryAfter), RequestID: origin.RequestID,
	}}
	if cause.RequestID != "" {
		e.Data.RequestID = cause.RequestID
	}
	if protocol, ok := errors.AsType[*Error](err); ok {
		e.Code = protocol.Code
	}
	return outcome{err: e, limit: cause.RateLimit}
}

var plainName = regexp.MustCompile(`^[A-Za-z_.]{0,31}$`)

// shown quotes a name that a client sent, unless it could be a pasted key.
func shown(name string) string {
	if !plainName.MatchString(name) {
		return fmt.Sprintf("(a name of %d bytes)", len(name))
	}
	return strconv.Quote(name)
}
