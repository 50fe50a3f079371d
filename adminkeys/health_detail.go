package adminkeys

import (
	"fmt"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/ratelimit"
)

// limiterHealth describes a limiter, with the cause of anything that is wrong.
func limiterHealth(limiter ratelimit.Limiter) (degraded bool, detail string) {
	var status ratelimit.Status
	if reporter, ok := limiter.(ratelimit.StatusReporter); ok {
		status = reporter.Status()
	}
	detail = fmt.Sprintf("%d requests were limited locally as a fallback", status.Fallbacks)
	if status.Err != nil {
		detail += "; " + status.Err.Error()
	}
	if status.Evictions > 0 {
		detail += fmt.Sprintf("; the server has evicted %d keys", status.Evictions)
	}
	if status.Warning != "" {
		detail += "; " + status.Warning
	}
	return status.Degraded || status.Evictions > 0, detail
}

// sinkDetail describes a sink, with the cause of its last failure on any node.
func sinkDetail(sink SinkStats, cursors []auditlog.Cursor) string {
	detail := fmt.Sprintf("%d events behind", sink.Lag)
	for _, cursor := range cursors {
		if cursor.Name == sink.Name && cursor.Stopped {
			return detail + ", and stopped: " + cursor.Failure
		} else if cursor.Name == sink.Name && cursor.Failure != "" {
			return detail + ": " + cursor.Failure
		}
	}
	return detail
}
