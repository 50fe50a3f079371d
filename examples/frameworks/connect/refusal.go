package main

import (
	"cmp"
	"errors"
	"net/http"

	"connectrpc.com/connect"

	"github.com/keyward/keyward/adminkeys"
)

var connectCodes = map[adminkeys.Code]connect.Code{
	adminkeys.ErrInvalid:         connect.CodeInvalidArgument,
	adminkeys.ErrUnauthenticated: connect.CodeUnauthenticated,
	adminkeys.ErrForbidden:       connect.CodePermissionDenied,
	adminkeys.ErrRateLimited:     connect.CodeResourceExhausted,
	adminkeys.ErrOutOfCredits:    connect.CodeResourceExhausted,
}

// connectError shows Message alone, since Error says why a key failed, which a
// client must not learn.
func connectError(e *adminkeys.Error) error {
	return connect.NewError(cmp.Or(connectCodes[e.Code], connect.CodeUnavailable), errors.New(e.Message))
}

var errorWriter = connect.NewErrorWriter()

// writeRefusal answers in the protocol that the client speaks.
func writeRefusal(w http.ResponseWriter, r *http.Request, e *adminkeys.Error) {
	_ = errorWriter.Write(w, r, connectError(e)) // fails only if the client has gone
}
