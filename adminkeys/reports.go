package adminkeys

import (
	"cmp"
	"context"
	"encoding/json"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/store"
)

// Reports reads what agents have pushed. An agent reaches only its own.
type Reports struct{ s *Service }

// A Report is one push of an agent.
type Report struct {
	ID            string `json:"id"`
	TenantID      string `json:"tenant_id"`
	AgentID       string `json:"agent_id"`
	FindingsCount int    `json:"findings_count"`
	AssetsCount   int    `json:"assets_count"`
	// Body is the report as it was sent. Lists leave it out.
	Body      json.RawMessage `json:"body,omitempty"`
	CreatedAt time.Time       `json:"created_at"`
}

// A ReportQuery selects reports.
type ReportQuery struct {
	Page
	TenantID string
	AgentID  string
}

func reportView(r store.Report) Report {
	return Report{r.ID, r.TenantID, r.AgentID, r.Findings, r.Assets, r.Body, r.CreatedAt.UTC()}
}

func reportID(r store.Report) string { return r.ID }

// readsReportsOf reports whether the actor may read an agent's reports.
func (o *op) readsReportsOf(agentID string) bool {
	return o.actor.Kind != store.AgentPrincipal || o.actor.Admin || agentID == o.actor.PrincipalID
}

// List returns reports, newest first. It needs ingest:read.
func (g Reports) List(ctx context.Context, c Caller, q ReportQuery) (List[Report], error) {
	return run(ctx, g.s, c, gate.ReportsList, func(o *op) (List[Report], error) {
		filter := store.ReportFilter{TenantID: o.tenantFilter(q.TenantID), AgentID: q.AgentID}
		o.concernsRecord(q.AgentID)
		if !o.readsReportsOf(q.AgentID) {
			if filter.AgentID = cmp.Or(q.AgentID, o.actor.PrincipalID); q.AgentID != "" {
				filter.TenantID = noTenant
			}
		}
		return paginate(q.Page, matches(o, o.Tx.Reports(), filter, reportID), each(reportView))
	})
}

// Get returns a report, with its body. It needs ingest:read.
func (g Reports) Get(ctx context.Context, c Caller, id string) (Report, error) {
	return run(ctx, g.s, c, gate.ReportsGet, func(o *op) (Report, error) {
		report, err := find(o, o.Tx.Reports(), "report", id, func(r store.Report) string { return r.TenantID })
		if err != nil || !o.readsReportsOf(report.AgentID) {
			return Report{}, cmp.Or(err, notFound("report"))
		}
		o.about(report.TenantID, report.ID, "")
		return reportView(report), nil
	})
}
