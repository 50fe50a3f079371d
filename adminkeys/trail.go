package adminkeys

import (
	"cmp"
	"context"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
)

// A Trail is the audit event of a request in progress. Ending it never blocks or fails.
//
// A request leaves one event. If it runs an operation that records its own,
// the Trail adds nothing, unless the policy named an action.
type Trail auditlog.Request

// openRequest reserves the event of a request, if the log records the request
// and no earlier event of it serves.
func (s *Service) openRequest(ctx context.Context, c *Caller, action string, began time.Time) (*auditlog.Request, error) {
	notable := action != "" || c.id.Admin
	if !s.log.Wants(notable) || c.request != nil && (action == "" || c.id.Admin && c.request.Name(action)) {
		return nil, nil
	}
	request, err := s.log.Open(ctx, auditlog.Party{Tenant: c.id.TenantID, Admin: c.id.Admin}, began, notable, c.presented, func(e *audit.Event) {
		if e.Action = action; c.origin.RequestID == "" {
			e.ID = wire.NewRequestID(e.CreatedAt)
			c.origin.RequestID = e.ID
		}
		if s.cfg.Now != nil {
			e.CreatedAt = s.cfg.Now()
		}
		c.describe(e)
	})
	if err == nil {
		c.request.Supersede()
	}
	return request, err
}

// End records the request, with the HTTP status that answered it (0 if there
// was none) and the request's body (nil to leave it out), which is redacted.
// Call it however the request ends, panics included. On a nil Trail, or a second
// time, it does nothing.
func (t *Trail) End(status int, body []byte) { (*auditlog.Request)(t).End(status, body) }

// describe fills in who made a request and from where.
func (c Caller) describe(e *audit.Event) {
	id := c.identity()
	e.TenantID = cmp.Or(e.TenantID, id.TenantID, c.origin.within, DefaultTenant)
	if e.ActorID == "" {
		e.ActorID, e.ActorEmail, e.ActorName, e.KeyID = id.PrincipalID, id.Email, id.Name, id.KeyID
	}
	e.RequestMethod, e.RequestPath, e.UserAgent = c.origin.Method, c.origin.Path, c.origin.UserAgent
	e.IPAddress, e.RequestID = access.AddrText(c.origin.Addr), c.origin.RequestID
	if c.exchange != nil {
		e.RequestBody, e.ResponseStatus = c.presented.Bytes(c.exchange.body), c.exchange.status
	}
	if !c.presented.IsZero() {
		e.ResourceName, e.Details = c.presented.Text(e.ResourceName), c.presented.Bytes(e.Details)
	}
}

// fold records a refusal or a failure. It is outside any transaction, since
// that has rolled back, and like ones fold into one, since strangers cause them.
func (s *Service) fold(c Caller, e audit.Event, cause, answer *Error) {
	c.request.Supersede()
	c.describe(&e)
	e.CreatedAt, e.ErrorMessage, e.ResponseStatus = s.runner.Now(), cause.Error(), answer.Code.HTTPStatus()
	e.RequiredPermission = cmp.Or(cause.RequiredPermission, e.RequiredPermission)
	switch e.Outcome = audit.Failure; cause.Code {
	case ErrForbidden, ErrRateLimited, ErrOutOfCredits:
		e.Outcome = audit.Denied
	case ErrUnavailable:
		e.ErrorMessage = cause.Message // the store's own words are for the host's log
	}
	s.log.Fold(e)
}
