package auditlog

import (
	"context"
	"errors"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
)

const (
	// refusalsBeforeProbing keeps events in order across a receiver's brief mistake.
	refusalsBeforeProbing = 2
	// maxProbes is how many later events are offered between two pauses.
	maxProbes = 32
)

// A triage tells a receiver that refuses one event from one that refuses them
// all, as it would with a wrong secret. When an event keeps being refused, the
// relay offers later ones until the receiver accepts one: the witness. Only an
// event that is refused both before and after that is set aside.
type triage struct {
	// refusals counts those since the last delivery that had none. It carries
	// over from one event to the next, so that a stranger who causes many refused
	// events does not cause a pause for each.
	refusals int
	probed   int64 // the last event that was offered as a witness
	witness  int64
}

func isRefusal(err error) bool {
	stopped, ok := errors.AsType[*audit.DeliveryError](err)
	return ok && stopped.Refused
}

// judge takes note of a delivery, and decides whether the event that it stopped at is set aside.
func (t *triage) judge(result *outcome, progressed bool) {
	if progressed {
		t.probed = 0
	}
	switch {
	case result.err == nil:
		t.refusals = 0
	case result.stuck != nil && isRefusal(result.err):
		t.refusals++
		result.setAside = result.stuck.Seq < t.witness
	default:
		*t = triage{} // the receiver that comes back may be set up differently
	}
}

// findWitness offers the receiver events that come after the one it refuses,
// each once, and reports whether it accepted one. The lease has just been renewed.
func (r *relay) findWitness(ctx context.Context, refused *outcome) bool {
	t := &r.triage
	if t.refusals < refusalsBeforeProbing {
		return false
	}
	ctx, cancel := context.WithTimeout(ctx, r.timeout)
	defer cancel()
	t.probed = max(t.probed, refused.stuck.Seq)
	var later []audit.Event
	for probes := 0; probes < maxProbes; later = later[1:] {
		if len(later) == 0 {
			err := r.runner.View(ctx, func(tx *txn.Txn) (err error) {
				later, err = eventsAfter(tx, t.probed)
				return err
			})
			if err != nil || len(later) == 0 {
				return false
			}
		}
		if !r.leavesOut(later[0]) {
			err := r.write(ctx, later[:1])
			if err == nil {
				t.witness = later[0].Seq
				return true
			} else if !isRefusal(err) {
				return false
			}
			probes++
		}
		t.probed = later[0].Seq
	}
	return false
}

// shownCause returns what operators are shown of a sink's error. Only the text of a
// DeliveryError is meant for them: any other could hold a secret of the host's.
func shownCause(err error) string {
	if stopped, ok := errors.AsType[*audit.DeliveryError](err); ok {
		e := audit.Event{ErrorMessage: stopped.Error()}
		audit.NewRedactor().Redact(&e)
		return e.ErrorMessage
	}
	if errors.Is(err, audit.ErrReceiverGone) {
		return audit.ErrReceiverGone.Error()
	}
	return "the sink returned an error, which is in the log of the node that feeds it"
}

// notice names the refused event without quoting it, so that the notice can
// pass where that event could not.
func (r *relay) notice(action string, result *outcome) audit.Event {
	e := notice.Event(action, access.PlatformTenant, "sink", r.sink.Name, r.sink.Name)
	e.ErrorMessage = shownCause(result.err)
	if result.stuck != nil {
		e.Details = wire.JSON(struct {
			Seq     int64  `json:"seq"`
			EventID string `json:"event_id"`
		}{result.stuck.Seq, result.stuck.ID})
	}
	return e
}
