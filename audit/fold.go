package audit

import (
	"bytes"
	"strings"
	"time"
)

const (
	foldWindow = 10 * time.Second
	keptWhole  = 5   // like events that a window keeps whole
	maxGroups  = 256 // groups of one grain in a window

	// What a stranger sent is held unredacted, so it is bounded here too.
	maxHeldText = 2 * maxText
	maxHeldJSON = 2 * maxBody
)

// A grain says how much events must share to be folded together.
type grain int

const (
	byAll grain = iota
	byActor
	byAction
	byTenant // the last resort, bounded only by the number of tenants
	grains
)

// likeness is what the events of a group have in common.
type likeness struct {
	tenant, action                string
	outcome                       Outcome
	actor, key, error, permission string
	resourceType, resource, ip    string
}

func likenessOf(e *Event, g grain) likeness {
	l := likeness{tenant: e.TenantID, action: ActionDrop, outcome: e.Outcome}
	if g <= byAction {
		l.action = e.Action
	}
	if g <= byActor {
		l.actor, l.key, l.error, l.permission = e.ActorID, e.KeyID, e.ErrorMessage, e.RequiredPermission
	}
	if g == byAll {
		l.resourceType, l.resource, l.ip = e.ResourceType, e.ResourceID, e.IPAddress
	}
	return l
}

// summary returns the event that stands for a group that e starts. A coarse
// one says only what is true of all its events.
func summary(e *Event, g grain) *Event {
	s := *e
	if g != byAll {
		l := likenessOf(e, g)
		s = Event{
			CreatedAt: e.CreatedAt, TenantID: l.tenant, Action: l.action, Outcome: l.outcome,
			ActorID: l.actor, KeyID: l.key, ErrorMessage: l.error, RequiredPermission: l.permission,
			Details: []byte(`{"folded":"too many different events to keep apart"}`),
		}
		if l.actor != "" {
			s.ActorEmail, s.ActorName = e.ActorEmail, e.ActorName
		}
	}
	s.Count = 0
	return &s
}

type group struct {
	whole  int
	folded *Event // nil if nothing is folded yet
}

// A folder counts like events, one window at a time. Only drain ends a window,
// so while the writer is stuck the folder stays as bounded as in one window.
type folder struct {
	windowEnd time.Time // zero if no window is open
	groups    [grains]map[likeness]*group
	folds     []*Event // every group's folded event, oldest first
}

// absorb counts e in a fold and reports true, or readies it to be queued whole.
func (f *folder) absorb(e *Event) bool {
	for _, field := range textFields(e) {
		*field.text = (*field.text)[:min(len(*field.text), maxHeldText)]
	}
	gr, g := f.groupOf(e)
	if g == byAll && gr.whole < keptWhole {
		gr.whole++
		detach(e)
		return false
	}
	if gr.folded == nil {
		gr.folded = summary(e, g)
		detach(gr.folded)
		f.folds = append(f.folds, gr.folded)
	}
	gr.folded.Count += max(e.Count, 1)
	return true
}

// groupOf returns the finest group that e belongs to or there is room to start.
func (f *folder) groupOf(e *Event) (*group, grain) {
	if f.windowEnd.IsZero() {
		f.windowEnd = time.Now().Add(foldWindow)
		for g := range f.groups {
			f.groups[g] = make(map[likeness]*group)
		}
	}
	for g := byAll; ; g++ {
		if gr := f.groups[g][likenessOf(e, g)]; gr != nil {
			return gr, g
		}
		if len(f.groups[g]) < maxGroups || g == byTenant {
			detach(e)
			gr := new(group)
			f.groups[g][likenessOf(e, g)] = gr
			return gr, g
		}
	}
}

// drain appends the folds to events if the window is over, or if forced.
// Forcing does not end the window, so flushes do not let more of a flood in whole.
func (f *folder) drain(events []Event, force bool) []Event {
	over := !time.Now().Before(f.windowEnd)
	if !over && !force {
		return events
	}
	for _, e := range f.folds {
		events = append(events, *e)
	}
	f.folds = nil
	if over {
		*f = folder{}
	}
	for _, groups := range f.groups {
		for _, gr := range groups {
			gr.folded = nil
		}
	}
	return events
}

// detach dates e and copies what it points to, so that holding it does not hold
// the whole request that its strings were cut from.
func detach(e *Event) {
	if e.CreatedAt.IsZero() {
		e.CreatedAt = time.Now()
	}
	for _, field := range textFields(e) {
		*field.text = strings.Clone(*field.text)
	}
	e.RequestBody, e.Details = heldJSON(e.RequestBody), heldJSON(e.Details)
}

func heldJSON(raw []byte) []byte {
	if len(raw) > maxHeldJSON {
		return omitted(len(raw))
	}
	return bytes.Clone(raw)
}
