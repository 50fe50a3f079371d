package auditlog

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/keyward/keyward/audit"
)

// ActionRequest is the action of a request that has no other.
const ActionRequest = "auth.success"

// A Request is the event of a request that is being served. Ending the request
// never blocks or fails. Every method does nothing on a nil Request.
type Request struct {
	began time.Time
	place place
	mask  Mask

	mu         sync.Mutex
	event      *audit.Event // nil once the request has ended
	named      bool         // the route named an action, so the event is always recorded
	superseded bool
}

// blankEvents are for requests to fill in. An event is large, and the queue keeps a copy of its own.
var blankEvents = sync.Pool{New: func() any { return new(audit.Event) }}

// Wants reports whether the log records a request. It always records one that is notable.
func (l *Log) Wants(notable bool) bool { return notable || l.ordinary != nil }

// Open starts the event of a request that the log wants and that began at a time, or fails if
// the log cannot keep up. describe fills the event in, and mask is applied to the request's body.
func (l *Log) Open(ctx context.Context, by Party, began time.Time, notable bool, mask Mask, describe func(*audit.Event)) (*Request, error) {
	queue := l.ordinary
	if notable {
		queue = l.stored
	}
	place, err := l.takePlace(ctx, queue, by)
	if err != nil {
		return nil, err
	}
	r := &Request{began: began, place: place, mask: mask, event: blankEvents.Get().(*audit.Event)}
	r.event.CreatedAt = r.began
	describe(r.event)
	r.named = r.event.Action != ""
	return r, nil
}

// End records the request, with the status that answered it and its body. Only the first call counts.
func (r *Request) End(status int, body []byte) {
	if r == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	e := r.event
	if e == nil {
		return
	}
	defer r.recycle()
	if r.superseded && !r.named {
		r.place.release()
		return
	}
	e.Action = cmp.Or(e.Action, ActionRequest)
	e.ResponseStatus, e.DurationMS = status, time.Since(r.began).Milliseconds()
	if body != nil {
		e.RequestBody = r.mask.Bytes(body)
	}
	switch {
	case status == 401 || status == 403:
		e.Outcome = audit.Denied
	case status >= 400 || e.ErrorMessage != "":
		e.Outcome = audit.Failure
	default:
		e.Outcome = audit.Success
	}
	r.place.commit(e)
}

func (r *Request) recycle() {
	*r.event = audit.Event{}
	blankEvents.Put(r.event)
	r.event = nil
}

// Abandon drops the event of a request that was refused after all.
func (r *Request) Abandon() {
	if r != nil {
		r.place.release()
	}
}

// Name gives an action to a request that is still open and has none, and reports whether it did.
func (r *Request) Name(action string) bool {
	if r == nil {
		return false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.named || r.event == nil {
		return false
	}
	r.named, r.event.Action = true, action
	return true
}

// Supersede notes that another event stands for the request. The request's own
// event is then left out, unless the route named an action.
func (r *Request) Supersede() {
	if r != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.superseded = true
	}
}

// Absorb makes the first read that a request runs the subject of the request's
// event. It reports whether the request is still open, and so stands for this read.
func (r *Request) Absorb(read audit.Event) bool {
	if r == nil {
		return false
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if e := r.event; e != nil && e.Action == "" {
		e.Action, e.RequiredPermission, e.ErrorMessage = read.Action, read.RequiredPermission, read.ErrorMessage
		e.ResourceType, e.ResourceID, e.ResourceName = read.ResourceType, read.ResourceID, read.ResourceName
		e.TenantID = cmp.Or(read.TenantID, e.TenantID)
	}
	return r.event != nil
}

// Require adds a permission to those that the request's event says it needed.
// The event lists them with commas, each once.
func (r *Request) Require(permission string) {
	if r == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.event == nil {
		return
	}
	switch listed := &r.event.RequiredPermission; {
	case *listed == "":
		*listed = permission
	case !slices.Contains(strings.Split(*listed, ","), permission):
		*listed += "," + permission
	}
}
