package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// actionRequest is the action of a request that has no other.
const actionRequest = "auth.success"

// A Trail is the audit event of a request in progress. Room for it is already
// reserved, so ending it never blocks or fails.
//
// A request leaves one event. If it runs an operation that records its own,
// the Trail adds nothing, unless the policy named an action.
type Trail struct {
	began     time.Time
	slot      audit.Slot
	presented hiddenKey

	mu       sync.Mutex
	event    audit.Event
	named    bool
	recorded bool
	ended    bool
}

// openTrail returns a new trail if the request needs one and has none.
func (s *Service) openTrail(ctx context.Context, c *Caller, action string) (*Trail, error) {
	queue := s.requestQueue
	if action != "" || c.id.admin {
		queue = s.queue
	}
	if queue == nil || c.trail != nil && (action == "" || c.id.admin && c.trail.name(action)) {
		return nil, nil
	}
	slot, err := queue.Reserve(ctx)
	if err != nil {
		return nil, err
	}
	c.trail.supersede()
	t := &Trail{began: time.Now(), slot: slot, presented: c.presented, named: action != ""}
	if t.event.Action = action; c.origin.RequestID == "" {
		t.event.ID = newID()
		c.origin.RequestID = t.event.ID
	}
	if t.event.CreatedAt = t.began; s.cfg.Now != nil {
		t.event.CreatedAt = s.cfg.Now()
	}
	c.describe(&t.event)
	return t, nil
}

// End records the request, with the HTTP status that answered it (0 if there
// was none) and the request's body (nil to leave it out), which is redacted.
// Call it however the request ends, panics included. On a nil Trail, or a second
// time, it does nothing.
func (t *Trail) End(status int, body []byte) {
	if t == nil {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.ended {
		return
	}
	if t.ended = true; t.recorded && !t.named {
		t.slot.Release()
		return
	}
	e := &t.event
	e.Action = cmp.Or(e.Action, actionRequest)
	e.ResponseStatus, e.DurationMS = status, time.Since(t.began).Milliseconds()
	if body != nil {
		e.RequestBody = t.presented.maskBytes(body)
	}
	switch {
	case status == 401 || status == 403:
		e.Outcome = audit.Denied
	case status >= 400 || e.ErrorMessage != "":
		e.Outcome = audit.Failure
	default:
		e.Outcome = audit.Success
	}
	t.slot.Commit(*e)
}

func (t *Trail) abandon() {
	if t != nil {
		t.slot.Release()
	}
}

// name gives an unnamed, open trail an action, and reports whether it could.
func (t *Trail) name(action string) bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.named || t.ended {
		return false
	}
	t.named, t.event.Action = true, action
	return true
}

// supersede notes that another event stands for the request.
func (t *Trail) supersede() {
	if t != nil {
		t.mu.Lock()
		defer t.mu.Unlock()
		t.recorded = true
	}
}

// absorb makes the request's first read its subject, and reports whether the
// trail is still open to stand for this one.
func (t *Trail) absorb(read audit.Event) bool {
	if t == nil {
		return false
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if e := &t.event; e.Action == "" {
		e.Action, e.RequiredPermission, e.ErrorMessage = read.Action, read.RequiredPermission, read.ErrorMessage
		e.ResourceType, e.ResourceID, e.ResourceName = read.ResourceType, read.ResourceID, read.ResourceName
		e.TenantID = cmp.Or(read.TenantID, e.TenantID)
	}
	return !t.ended
}

// describe fills in who made a request and from where.
func (c Caller) describe(e *audit.Event) {
	id := c.identity()
	e.TenantID = cmp.Or(e.TenantID, id.tenantID, c.origin.within, DefaultTenant)
	if e.ActorID == "" {
		e.ActorID, e.ActorEmail, e.ActorName, e.KeyID = id.principalID, id.email, id.name, id.keyID
	}
	e.RequestMethod, e.RequestPath, e.UserAgent = c.origin.Method, c.origin.Path, c.origin.UserAgent
	e.IPAddress, e.RequestID = addrText(c.origin.Addr), c.origin.RequestID
	if c.exchange != nil {
		e.RequestBody, e.ResponseStatus = c.presented.maskBytes(c.exchange.body), c.exchange.status
	}
	if c.presented.size > 0 {
		e.ResourceName, e.Details = c.presented.maskText(e.ResourceName), c.presented.maskBytes(e.Details)
	}
}

// fold records a refusal or a failure. It is outside any transaction, since
// that has rolled back, and like ones fold into one, since strangers cause them.
func (s *Service) fold(c Caller, e audit.Event, cause, answer *Error) {
	c.trail.supersede()
	c.describe(&e)
	e.CreatedAt, e.ErrorMessage, e.ResponseStatus = s.now(), cause.Error(), answer.Code.HTTPStatus()
	e.RequiredPermission = cmp.Or(cause.RequiredPermission, e.RequiredPermission)
	switch e.Outcome = audit.Failure; cause.Code {
	case ErrForbidden, ErrRateLimited, ErrOutOfCredits:
		e.Outcome = audit.Denied
	case ErrUnavailable:
		e.ErrorMessage = cause.Message // the store's own words are for the host's log
	}
	s.queue.Fold(e)
}

// serviceEvent is an event that no caller caused.
func serviceEvent(action, tenantID, resourceType, resourceID, resourceName string) audit.Event {
	return audit.Event{
		Action: action, Outcome: audit.Success, ActorName: "keyward", TenantID: tenantID,
		ResourceType: resourceType, ResourceID: resourceID, ResourceName: resourceName,
	}
}

func (s *Service) prepareEvent(e *audit.Event) {
	e.TenantID = cmp.Or(e.TenantID, DefaultTenant)
	s.redactor.Redact(e)
}

// logWriter appends the queue's batches to the stored log.
type logWriter struct {
	s       *Service
	inDoubt string // the first event of a batch that may have been committed
}

func (w *logWriter) Write(ctx context.Context, events []audit.Event) error {
	if len(events) == 0 {
		return nil
	}
	retry := w.inDoubt == events[0].ID
	w.inDoubt = events[0].ID
	return w.s.update(ctx, logLock, func(t *txn) error {
		if retry {
			if _, err := t.tx.Events().Get(t.ctx, events[0].ID); !errors.Is(err, store.ErrNotFound) {
				return err
			}
		}
		t.events = events
		return nil
	})
}
