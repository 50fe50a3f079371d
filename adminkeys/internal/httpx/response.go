package httpx

import (
	"net/http"
	"strconv"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/internal/wire"
)

// A Problem is an error as RFC 9457 JSON.
type Problem struct {
	Type               string `json:"type"`
	Title              string `json:"title"`
	Status             int    `json:"status"`
	Detail             string `json:"detail"`
	Code               string `json:"code"`
	Field              string `json:"field,omitempty"`
	RequiredPermission string `json:"required_privilege,omitempty"`
	RequestID          string `json:"request_id"`
}

// line returns what a json.Encoder would write. It is spelled out because a flood of bad keys asks for nothing else.
func (p *Problem) line() []byte {
	b := make([]byte, 0, 192)
	text := func(name, value string) { b = wire.AppendQuoted(append(b, name...), value) }
	text(`{"type":`, p.Type)
	text(`,"title":`, p.Title)
	b = strconv.AppendInt(append(b, `,"status":`...), int64(p.Status), 10)
	text(`,"detail":`, p.Detail)
	text(`,"code":`, p.Code)
	if p.Field != "" {
		text(`,"field":`, p.Field)
	}
	if p.RequiredPermission != "" {
		text(`,"required_privilege":`, p.RequiredPermission)
	}
	text(`,"request_id":`, p.RequestID)
	return append(b, "}\n"...)
}

// An ErrorWriter writes the status and body that answer an error.
type ErrorWriter = func(http.ResponseWriter, *http.Request, *adminkeys.Error)

// NewRequestID makes up an id for a request that brought none.
func NewRequestID() string { return wire.NewRequestID(time.Now()) }

// Refuse answers a request with an error: it sets the headers that go with
// it, and leaves the rest to write, or to [WriteProblem] if that is nil.
func Refuse(w http.ResponseWriter, r *http.Request, err error, write ErrorWriter) {
	e := *adminkeys.AsError(err)
	if e.RequestID == "" {
		e.RequestID = NewRequestID()
	}
	SetErrorHeaders(w.Header(), &e)
	if write == nil {
		write = WriteProblem
	}
	write(w, r, &e)
}

// SetErrorHeaders sets the headers that go with an error.
func SetErrorHeaders(h http.Header, e *adminkeys.Error) {
	pairs := append(make([]string, 0, 6), "Cache-Control", "no-store", "X-Request-Id", e.RequestID)
	if value := challenge(e); value != "" {
		pairs = append(pairs, "Www-Authenticate", value)
	}
	SetHeaders(h, pairs...)
	if e.RetryAfter > 0 {
		h.Set("Retry-After", strconv.FormatInt(wire.Seconds(e.RetryAfter), 10))
	}
	if e.RateLimit.Limit != 0 {
		SetRateLimit(h, e.RateLimit, new(RateHeaders))
	}
}

// SetHeaders takes names and values in turn. The names must be in canonical
// form. It is cheaper than [http.Header.Set], for answers that every request gets.
func SetHeaders(h http.Header, pairs ...string) {
	values := make([]string, len(pairs)/2)
	for i := range values {
		values[i] = pairs[2*i+1]
		h[pairs[2*i]] = values[i : i+1 : i+1]
	}
}

// challenge returns the WWW-Authenticate value that RFC 6750 gives an error, or
// "" if it gives none. Every bad key gets the same one, whatever is wrong with it.
func challenge(e *adminkeys.Error) string {
	const bearer = `Bearer realm="api"`
	switch {
	case e.Code == adminkeys.ErrUnauthenticated && e.Reason == adminkeys.ReasonMissing:
		return bearer
	case e.Code == adminkeys.ErrUnauthenticated:
		return bearer + `, error="invalid_token"`
	case e.Code == adminkeys.ErrForbidden && e.RequiredPermission != "":
		return bearer + `, error="insufficient_scope"`
	case e.Code == adminkeys.ErrInvalid && e.Field == "Authorization":
		return bearer + `, error="invalid_request"`
	}
	return ""
}

// WriteProblem writes an error as problem JSON, with the status of its code.
func WriteProblem(w http.ResponseWriter, _ *http.Request, e *adminkeys.Error) {
	WriteProblemStatus(w, e, e.Code.HTTPStatus())
}

// WriteProblemStatus is [WriteProblem] with another status.
func WriteProblemStatus(w http.ResponseWriter, e *adminkeys.Error, status int) {
	SetHeaders(w.Header(), "Content-Type", "application/problem+json", "X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	problem := Problem{
		Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: e.Message,
		Code: string(e.Code), Field: e.Field, RequiredPermission: e.RequiredPermission, RequestID: e.RequestID,
	}
	_, _ = w.Write(problem.line())
}
