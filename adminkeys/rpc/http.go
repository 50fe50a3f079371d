package rpc

import (
	"encoding/json"
	"errors"
	"io"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/adminkeys/internal/loop"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/ratelimit"
)

// ServeHTTP serves these routes, under [Options].Prefix:
//
//	POST /rpc           JSON-RPC 2.0, with batches and notifications
//	POST /nfs/{method}  one call, as Nexus clients send it
//	GET  /auth/whoami   who holds the key, as Nexus clients ask
//
// A call's error is answered with status 200 and an [Error]. What is wrong
// with the HTTP request itself gets a 4xx and problem JSON.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	x := exchange{w: w, r: r, from: sender{origin: httpx.Origin(r, s.proxies)}}
	if x.from.origin.RequestID == "" {
		x.from.origin.RequestID = httpx.NewRequestID()
	}
	w.Header().Set("X-Request-Id", x.from.origin.RequestID)
	w.Header().Set("Cache-Control", "no-store")

	var err error
	routed, isRouted := strings.CutPrefix(r.URL.Path, s.prefix+"/nfs/")
	switch x.from.key, err = httpx.Key(r.Header); {
	case err != nil:
		x.refuse(err)
	case r.URL.Path == s.prefix+"/rpc":
		if body, ok := x.body(); ok {
			envelopes, batch := parseBody(body)
			s.answer(x, envelopes, batch)
		}
	case isRouted && routed != "":
		if body, ok := x.body(); ok {
			s.answer(x, []envelope{parseRouted(body, routed)}, false)
		}
	case r.URL.Path == s.prefix+"/auth/whoami":
		if x.allow(http.MethodGet, http.MethodHead) {
			s.whoami(x)
		}
	default:
		x.refuse(&adminkeys.Error{Code: adminkeys.ErrNotFound, Message: "no such route"})
	}
}

func (s *Server) answer(x exchange, envelopes []envelope, batch bool) {
	var outcomes []outcome
	if batch {
		outcomes = s.executeBatch(x, envelopes)
	} else {
		outcomes = []outcome{s.execute(x.r.Context(), x.from, envelopes[0].call)}
	}

	var responses []response
	var tightest ratelimit.Decision
	var retryAfter int64
	for i, out := range outcomes {
		if out.err != nil {
			retryAfter = max(retryAfter, out.err.Data.RetryAfterSeconds)
		}
		if out.limit.Limit > 0 && (tightest.Limit == 0 || out.limit.Remaining <= tightest.Remaining) {
			tightest = out.limit
		}
		if !envelopes[i].notification {
			responses = append(responses, response{version, envelopes[i].id, out.result, out.err})
		}
	}
	httpx.SetRateLimit(x.w.Header(), tightest, new(httpx.RateHeaders))
	if retryAfter > 0 {
		x.w.Header().Set("Retry-After", strconv.FormatInt(retryAfter, 10))
	}
	switch {
	case len(responses) == 0:
		x.w.WriteHeader(http.StatusNoContent)
	case batch:
		x.write(responses)
	default:
		x.write(responses[0])
	}
}

// executeBatch refuses the reads that would start once the answer is full.
// Changes run all the same: their results are small, and order matters to them.
// After an outage it tries no further call, as each would wait out the timeout.
func (s *Server) executeBatch(x exchange, envelopes []envelope) []outcome {
	outcomes, calls := make([]outcome, len(envelopes)), newSchedule()
	var size atomic.Int64
	var outage atomic.Pointer[Error]
	var panics loop.Panics // of the host's limiter, observers or store
	for i, e := range envelopes {
		calls.add(e.call, func() {
			defer panics.Catch(x.r.Context(), s.logger)
			panics.Resume() // so that no call starts after one has panicked
			if failure := outage.Load(); failure != nil && e.fault == nil {
				outcomes[i].err = failure
				return
			}
			if e.fault == nil && !e.changes() && size.Load() >= maxAnswer {
				e.fault = fault(CodeInvalidRequest, adminkeys.ErrTooLarge, "the batch's answer has reached 8 MiB; send this call in another")
			}
			outcomes[i] = s.execute(x.r.Context(), x.from, e.call)
			size.Add(int64(len(outcomes[i].result)))
			if err := outcomes[i].err; err != nil && err.Code == CodeUnavailable {
				outage.Store(err)
			}
		})
	}
	calls.wait()
	panics.Resume()
	return outcomes
}

func (s *Server) whoami(x exchange) {
	if x.from.anonymous() {
		x.write(identity{})
		return
	}
	caller, trail, err := s.svc.Begin(x.r.Context(), x.from.key, x.from.origin, management)
	if err != nil {
		x.refuse(err)
		return
	}
	status := http.StatusInternalServerError
	defer func() { trail.End(status, nil) }()
	httpx.SetRateLimit(x.w.Header(), caller.RateLimit(), new(httpx.RateHeaders))

	profile, err := s.svc.Principals.WhoAmI(x.r.Context(), caller)
	if err != nil {
		status = adminkeys.AsError(err).Code.HTTPStatus()
		x.refuse(err)
		return
	}
	status = http.StatusOK
	x.write(identityOf(caller, *profile.Key))
}

// An exchange is one HTTP request and its response.
type exchange struct {
	w    http.ResponseWriter
	r    *http.Request
	from sender
}

func (x exchange) refuse(err error) {
	e := *adminkeys.AsError(err)
	if e.RequestID == "" {
		e.RequestID = x.from.origin.RequestID
	}
	httpx.Refuse(x.w, x.r, &e, nil)
}

// allow answers 405 unless the request has one of the methods.
func (x exchange) allow(verbs ...string) bool {
	if slices.Contains(verbs, x.r.Method) {
		return true
	}
	x.w.Header().Set("Allow", strings.Join(verbs, ", "))
	e := &adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "this route takes " + verbs[0], RequestID: x.from.origin.RequestID}
	httpx.WriteProblemStatus(x.w, e, http.StatusMethodNotAllowed)
	return false
}

// body reads the body of a POST, or else answers the request.
func (x exchange) body() (_ []byte, ok bool) {
	if !x.allow(http.MethodPost) {
		return nil, false
	}
	body, err := io.ReadAll(http.MaxBytesReader(x.w, x.r.Body, maxBody))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		x.refuse(&adminkeys.Error{Code: adminkeys.ErrTooLarge, Message: "the body is larger than 1 MiB"})
	} else if err != nil {
		x.refuse(&adminkeys.Error{Code: adminkeys.ErrInvalid, Message: "the body could not be read to its end"})
	} else if encoding := x.r.Header.Get("Content-Encoding"); encoding != "" && !strings.EqualFold(encoding, "identity") && !json.Valid(body) {
		// Plain JSON passes whatever the header says, since some clients put a character set there.
		x.refuse(&adminkeys.Error{Code: adminkeys.ErrUnsupportedEncoding, Field: "Content-Encoding", Message: "this route takes no compressed body"})
		return nil, false
	}
	return body, err == nil
}

func (x exchange) write(answer any) {
	x.w.Header().Set("Content-Type", "application/json")
	x.w.Header().Set("X-Content-Type-Options", "nosniff")
	if body, err := wire.Verbatim(answer); err == nil { // an id goes back byte for byte
		_, _ = x.w.Write(append(body, '\n'))
	}
}
