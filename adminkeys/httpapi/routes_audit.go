package httpapi

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"sync"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/audit"
)

func (h *handler) auditRoutes() group {
	s := h.svc.Audit
	export := typed(h.export)
	export.answers = []string{mediaJSONL, mediaCSV}
	return group{"Audit", []route{
		{"GET /admin/audit-logs", gate.AuditList, 200, admin, "List events, newest first", withQuery(s.List)},
		{"GET /admin/audit-logs/{id}", gate.AuditGet, 200, admin, "Get an event", byID(s.Get)},
		{"GET /admin/audit-logs/stats", gate.AuditStats, 200, admin, "Count events", withQuery(s.Stats)},
		{"GET /admin/audit-logs/export", gate.AuditExport, 200, admin, "Stream events, oldest first", export},
		{"GET /admin/audit-logs/verify", gate.AuditVerify, 200, admin, "Verify the hash chain", typed(h.verifyChain)},
		{"GET /admin/audit-logs/checkpoint", gate.AuditCheckpoint, 200, admin, "Get the end of the log, to keep elsewhere", plain(h.checkpoint)},
	}}
}

const (
	mediaCSV   = "text/csv"
	mediaJSONL = "application/x-ndjson"

	// exportPatience is how long a client may take over one page of events. It
	// stands in for the server's WriteTimeout, which would cut a long export.
	exportPatience = time.Minute
)

type exportQuery struct {
	Format string
	adminkeys.EventFilter
}

var exportFormats = map[string]struct {
	contentType string
	newSink     func(io.Writer) audit.Sink
}{
	"csv":   {mediaCSV + "; charset=utf-8", audit.NewCSVSink},
	"jsonl": {mediaJSONL, audit.NewJSONLSink},
}

func (h *handler) export(r *request, q exportQuery, _ none) (none, error) {
	name := cmp.Or(q.Format, "jsonl")
	format, ok := exportFormats[name]
	if !ok {
		return none{}, r.reject(invalid("format", "must be csv or jsonl"))
	}
	sink, control := format.newSink(r.w), http.NewResponseController(r.w)
	return none{}, h.svc.Audit.Export(r.ctx, r.caller, q.EventFilter, audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
		_ = control.SetWriteDeadline(time.Now().Add(exportPatience)) // not every writer has deadlines
		if r.status == 0 {
			r.w.Header().Set("Content-Disposition", `attachment; filename="audit-log.`+name+`"`)
			r.writeHeader(format.contentType)
		}
		return sink.Write(ctx, events)
	}))
}

type verifyQuery struct{ Checkpoint string }

func (h *handler) verifyChain(r *request, q verifyQuery, _ none) (audit.VerifyResult, error) {
	var opts audit.VerifyOptions
	if q.Checkpoint != "" {
		checkpoint, err := audit.ParseCheckpoint(q.Checkpoint)
		if err != nil {
			return audit.VerifyResult{}, r.reject(invalid("checkpoint", "must be SEQ:HASH, whole, as the checkpoint route gave it"))
		}
		opts.Checkpoint = checkpoint
	}
	return h.svc.Audit.Verify(r.ctx, r.caller, opts)
}

type logHead struct {
	audit.Checkpoint
	Text string `json:"checkpoint" doc:"Both as SEQ:HASH, which is how verification takes them."`
}

func (h *handler) checkpoint(ctx context.Context, c adminkeys.Caller) (logHead, error) {
	head, err := h.svc.Audit.Checkpoint(ctx, c)
	return logHead{head, head.String()}, err
}

func (h *handler) systemRoutes() group {
	s := h.svc.System
	invalidate := func(ctx context.Context, c adminkeys.Caller) (none, error) { return none{}, s.InvalidateCache(ctx, c) }
	document := sync.OnceValues(func() (json.RawMessage, error) { return json.Marshal(h.openAPI()) })
	describe := func(*request, none) (json.RawMessage, error) { return document() }
	return group{"System", []route{
		{"GET /admin/analytics", gate.SystemAnalytics, 200, admin, "Get usage over time, and who caused the most", withQuery(s.Analytics)},
		{"GET /admin/system/health", gate.SystemHealth, 200, admin, "Get the state of each backend", plain(s.Health)},
		{"GET /admin/system/peppers", gate.SystemPeppers, 200, admin, "Count the working keys on each pepper", plain(s.Peppers)},
		{"POST /admin/cache/invalidate", gate.SystemInvalidateCache, 204, admin, "Empty every node's cache", plain(invalidate)},
		{"GET /openapi.json", nil, 200, admin | public | keyless, "Get this document", unread[none](describe)},
	}}
}
