package surfacetest

import (
	"context"
	"errors"
	"strings"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
)

const stuckSink = "stuck"

// auditFor gives the operations on sinks one that stays at the start of the log.
// Other rows get none, since it would hold up pruning.
func auditFor(r row) adminkeys.AuditConfig {
	if !strings.HasPrefix(r.action, "sink.") {
		return adminkeys.AuditConfig{}
	}
	down := audit.SinkFunc(func(context.Context, []audit.Event) error { return errors.New("down") })
	return adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: stuckSink, Sink: down, FromStart: true}}}
}
