package main

import (
	"cmp"
	"net/http"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/types/known/durationpb"

	"github.com/keyward/keyward/adminkeys"
)

var grpcCodes = map[adminkeys.Code]codes.Code{
	adminkeys.ErrInvalid:         codes.InvalidArgument,
	adminkeys.ErrTooLarge:        codes.InvalidArgument,
	adminkeys.ErrUnauthenticated: codes.Unauthenticated,
	adminkeys.ErrForbidden:       codes.PermissionDenied,
	adminkeys.ErrNotFound:        codes.NotFound,
	adminkeys.ErrConflict:        codes.FailedPrecondition,
	adminkeys.ErrRateLimited:     codes.ResourceExhausted,
	adminkeys.ErrOutOfCredits:    codes.ResourceExhausted,
}

// statusOf answers a refusal. It shows Message alone, since Error says why a
// key failed, which a client must not learn.
func statusOf(e *adminkeys.Error) error {
	s := status.New(cmp.Or(grpcCodes[e.Code], codes.Unavailable), e.Message)
	if e.RetryAfter > 0 {
		if detailed, err := s.WithDetails(&errdetails.RetryInfo{RetryDelay: durationpb.New(e.RetryAfter)}); err == nil {
			s = detailed
		}
	}
	return s.Err()
}

var httpStatuses = map[codes.Code]int{
	codes.OK:                 http.StatusOK,
	codes.Canceled:           499,
	codes.InvalidArgument:    http.StatusBadRequest,
	codes.FailedPrecondition: http.StatusBadRequest,
	codes.OutOfRange:         http.StatusBadRequest,
	codes.Unauthenticated:    http.StatusUnauthorized,
	codes.PermissionDenied:   http.StatusForbidden,
	codes.NotFound:           http.StatusNotFound,
	codes.AlreadyExists:      http.StatusConflict,
	codes.Aborted:            http.StatusConflict,
	codes.ResourceExhausted:  http.StatusTooManyRequests,
	codes.Unimplemented:      http.StatusNotImplemented,
	codes.Unavailable:        http.StatusServiceUnavailable,
	codes.DeadlineExceeded:   http.StatusGatewayTimeout,
}

// httpStatus is a call's result as the audit log records it.
func httpStatus(code codes.Code) int {
	return cmp.Or(httpStatuses[code], http.StatusInternalServerError)
}
