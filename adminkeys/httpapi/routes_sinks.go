package httpapi

import (
	"context"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (h *handler) sinkRoutes() group {
	s := h.svc.Audit
	return group{"Sinks", []route{
		{"GET /admin/sinks", gate.AuditSinks, 200, admin, "List the audit sinks, and how far each has got", withQuery(s.Sinks)},
		{"POST /admin/sinks/{id}/skip", gate.AuditSkipEvent, 200, admin, "Have a sink leave out one event", atSeq(s.SkipEvent)},
		{"POST /admin/sinks/{id}/move", gate.AuditMoveSink, 200, admin, "Have a sink go on with the event after seq", atSeq(s.MoveSink)},
	}}
}

type logPosition struct {
	// Seq is a pointer because a move to 0 sends the whole log again, which a
	// body that forgets the field must not do.
	Seq *int64 `json:"seq"`
}

func atSeq(edit func(context.Context, adminkeys.Caller, string, int64) (adminkeys.SinkProgress, error)) endpoint {
	return typed(func(r *request, _ none, in logPosition) (adminkeys.SinkProgress, error) {
		if in.Seq == nil {
			return adminkeys.SinkProgress{}, r.reject(invalid("seq", "is required"))
		}
		return edit(r.ctx, r.caller, r.id(), *in.Seq)
	})
}
