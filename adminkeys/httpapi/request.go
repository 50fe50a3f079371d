package httpapi

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/httpx"
	"github.com/keyward/keyward/internal/keyfmt"
)

// A request is one call of a route, from its authentication to its answer.
type request struct {
	h      *handler
	w      http.ResponseWriter
	http   *http.Request
	ctx    context.Context
	route  *route
	caller adminkeys.Caller

	audited []byte   // the body, if it is fit for the audit log
	nulls   []string // the body's fields that are null
	status  int      // once it is sent

	rateHeaders httpx.RateHeaders
}

func (r *request) id() string { return r.http.PathValue("id") }

func (r *request) serve() {
	trail, err := r.authenticate()
	finished := false
	defer func() {
		if !finished {
			r.status = http.StatusInternalServerError
		}
		trail.End(r.status, r.audited)
	}()

	header := r.w.Header()
	httpx.SetHeaders(header, "Cache-Control", "no-store", "X-Content-Type-Options", "nosniff", "X-Request-Id", r.caller.Origin().RequestID)
	httpx.SetRateLimit(header, r.caller.RateLimit(), &r.rateHeaders)

	if err == nil {
		err = r.runInTurn()
	}
	switch {
	case err != nil && r.status != 0:
		// Only a broken connection tells the client that what it has is not whole.
		panic(http.ErrAbortHandler)
	case err != nil:
		r.fail(err, r.keys().Challenging(r.h.opts.WriteError))
	}
	finished = true
}

// authenticate sets the caller. The trail must be ended, even beside an error.
func (r *request) authenticate() (*adminkeys.Trail, error) {
	if !r.route.needsKey() {
		return nil, nil
	}
	key, err := r.keys().Key(r.http)
	if err != nil {
		return nil, err
	}
	if key == "" && r.route.forwarded && r.h.asksAboutPreflight(r.http) {
		return nil, r.admitPreflight()
	}
	policy, policyErr := r.policy()
	caller, trail, err := r.h.svc.Begin(r.ctx, key, r.caller.Origin(), policy)
	if err != nil {
		return nil, err
	}
	r.caller = caller.WithExchange(nil, r.route.status)
	return trail, policyErr
}

// keys returns the reader of the route's key. The management routes keep to the
// default places, so that Keyward's own clients work whatever a gateway's send.
func (r *request) keys() *httpx.KeyReader {
	if r.route.forwarded {
		return r.h.forwardedKeys
	}
	return httpx.DefaultKeyReader
}

// policy returns what the key is held to. An error is for a client that has
// authenticated, so a policy comes with it.
func (r *request) policy() (adminkeys.Policy, error) {
	management := adminkeys.Policy{Charge: adminkeys.ChargeRate, AnyResource: true}
	switch {
	case r.route.is(uncharged):
		return adminkeys.Policy{Charge: adminkeys.ChargeNothing, AnyResource: true}, nil
	case r.route.policy == nil:
		return management, nil
	}
	policy, err := r.route.policy(r)
	if err != nil {
		return management, err
	}
	return policy, nil
}

// runInTurn bounds how many large answers a tenant has in memory, which lasts for as long as its clients take to read them.
func (r *request) runInTurn() error {
	if r.route.op != gate.ReportsGet {
		return r.run()
	}
	return r.h.gate.Runner.Stream(r.ctx, r.caller.TenantID(), r.run)
}

func (r *request) run() error {
	if r.h.opts.Part == PublicPart && r.route.is(ownOnly) && r.reachesOthers() {
		return r.reject(&adminkeys.Error{
			Code: adminkeys.ErrForbidden, Message: "this address is for self-service; a key that manages others must use the admin address",
		})
	}
	if r.route.op != nil && (r.id() != "" || r.http.URL.RawQuery != "") {
		r.ctx = gate.WithSubject(r.ctx, gate.Subject{ID: r.id(), TenantID: r.http.URL.Query().Get("tenant_id")})
	}
	out, err := r.route.call(r)
	if err != nil || r.status != 0 {
		return err
	}
	if r.route.out == noneType {
		r.writeHeader("")
		return nil
	}
	return json.NewEncoder((*jsonAnswer)(r)).Encode(reveal(out))
}

// A jsonAnswer sends the header with the first bytes, so a value that cannot be encoded still gets an error's status.
type jsonAnswer request

func (a *jsonAnswer) Write(body []byte) (int, error) {
	if a.status == 0 {
		(*request)(a).writeHeader("application/json")
	}
	_, _ = a.w.Write(body) // the operation is done, whether or not the client stays to hear
	return len(body), nil
}

func (r *request) reachesOthers() bool {
	op := r.route.op
	return r.caller.IsAdmin() || op.Is(gate.Self) && r.caller.Can(op.Permission)
}

func (r *request) writeHeader(contentType string) {
	if contentType != "" {
		httpx.SetHeaders(r.w.Header(), "Content-Type", contentType)
	}
	r.status = r.route.status
	r.w.WriteHeader(r.status)
}

func (r *request) fail(err error, write httpx.ErrorWriter) {
	e := *adminkeys.AsError(err)
	e.RequestID = cmp.Or(e.RequestID, r.caller.Origin().RequestID)
	r.status = e.Code.HTTPStatus()
	httpx.Refuse(r.w, r.http, &e, write)
}

// reject ends a request that cannot reach its operation. It passes through the
// gate all the same, as a read so that it takes no lock: a caller with no right
// to the operation hears that instead, and the event bears the operation's name.
func (r *request) reject(cause error) error {
	if r.route.op == nil || !r.route.needsKey() {
		return cause
	}
	op := *r.route.op
	op.Mode, op.Traits = gate.Read, op.Traits&^gate.Flush
	return r.h.gate.Run(r.ctx, r.caller, &op, "", func(gate.Step) error { return cause })
}

func invalid(field, format string, args ...any) error {
	message := keyfmt.Mask(fmt.Sprintf(format, args...))
	if field != "" {
		message = field + ": " + message
	}
	return &adminkeys.Error{Code: adminkeys.ErrInvalid, Field: field, Message: message}
}

// reveal uncovers the secret of an answer that issues one. Each outer field
// hides the masked one of the same name.
func reveal(out any) any {
	switch v := out.(type) {
	case adminkeys.IssuedKey:
		return struct {
			adminkeys.IssuedKey
			APIKey string `json:"api_key"`
		}{v, v.APIKey.Reveal()}
	case adminkeys.IssuedAdmin:
		return struct {
			adminkeys.IssuedAdmin
			APIKey string `json:"api_key"`
		}{v, v.APIKey.Reveal()}
	case adminkeys.IssuedAgent:
		return struct {
			adminkeys.IssuedAgent
			APIKey string `json:"api_key"`
		}{v, v.APIKey.Reveal()}
	case registeredAgent:
		return struct {
			registeredAgent
			APIKey string `json:"api_key"`
		}{v, v.APIKey.Reveal()}
	case adminkeys.IssuedUser:
		return struct {
			adminkeys.IssuedUser
			APIKey string `json:"api_key,omitempty"`
		}{v, v.APIKey.Reveal()}
	case adminkeys.PortalLink:
		return struct {
			adminkeys.PortalLink
			URL string `json:"url"`
		}{v, v.URL.Reveal()}
	case adminkeys.IssuedToken:
		return struct {
			adminkeys.IssuedToken
			Secret string `json:"token"`
		}{v, v.Secret.Reveal()}
	}
	return out
}
