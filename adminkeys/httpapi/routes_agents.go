package httpapi

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"reflect"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/internal/gate"
)

func (h *handler) agentRoutes() group {
	s := h.svc.Agents
	rotate := func(r *request, _ none, in adminkeys.Rotation) (adminkeys.IssuedKey, error) {
		return s.RotateKey(r.ctx, r.caller, r.id(), r.http.PathValue("keyId"), in)
	}
	revoke := func(r *request, reason string) (adminkeys.Key, error) {
		return s.RevokeKey(r.ctx, r.caller, r.id(), r.http.PathValue("keyId"), reason)
	}
	return group{"Agents", []route{
		{"GET /agents", gate.AgentsList, 200, admin, "List agents", withQuery(s.List)},
		{"POST /agents", gate.AgentsCreate, 201, admin, "Create an agent and its first key", withBody(s.Create)},
		{"GET /agents/{id}", gate.AgentsGet, 200, admin, "Get an agent", byID(s.Get)},
		{"PATCH /agents/{id}", gate.AgentsUpdate, 200, admin, "Change an agent", byIDWithBody(s.Update)},
		{"DELETE /agents/{id}", gate.AgentsDelete, 204, admin, "Delete an agent and revoke its keys", removal(s.Delete)},
		{"POST /agents/{id}/enable", gate.AgentsEnable, 200, admin, "Let an agent's keys work again", byID(s.Enable)},
		{"POST /agents/{id}/disable", gate.AgentsDisable, 200, admin, "Suspend an agent's keys", byID(s.Disable)},
		{"GET /agents/{id}/keys", gate.AgentsListKeys, 200, selfService, "List an agent's keys", byIDWithQuery(s.ListKeys)},
		{"POST /agents/{id}/keys", gate.AgentsCreateKey, 201, selfService | partial, "Create a key for an agent", byIDWithBody(s.CreateKey)},
		{"DELETE /agents/{id}/keys/{keyId}", gate.AgentsRevokeKey, 200, selfService, "Revoke an agent's key", h.revoking(revoke)},
		{"POST /agents/{id}/keys/{keyId}/rotate", gate.AgentsRotateKey, 201, selfService, "Issue the successor of an agent's key", typed(rotate)},
	}}
}

func (h *handler) jobRoutes() group {
	jobs, reports := h.svc.Jobs, h.svc.Reports
	return group{"Jobs", []route{
		{"GET /jobs", gate.JobsList, 200, admin, "List jobs", withQuery(jobs.List)},
		{"POST /jobs", gate.JobsCreate, 201, admin, "Queue a job", withBody(jobs.Create)},
		{"GET /jobs/{id}", gate.JobsGet, 200, admin, "Get a job", byID(jobs.Get)},
		{"POST /jobs/{id}/cancel", gate.JobsCancel, 200, admin, "Cancel a job", byID(jobs.Cancel)},
		{"GET /reports", gate.ReportsList, 200, admin, "List reports", typed(h.listReports)},
		{"GET /reports/{id}", gate.ReportsGet, 200, admin, "Get a report, with its body", byID(reports.Get)},
	}}
}

type reportQuery struct {
	adminkeys.ReportQuery
	Search string // an agent's id, or its whole name
}

func (h *handler) listReports(r *request, q reportQuery, _ none) (list adminkeys.List[adminkeys.Report], err error) {
	if q.Search != "" {
		if q.AgentID != "" {
			return list, r.reject(invalid("q", "names an agent, as agent_id does, so give only one"))
		}
		// The look-up is the server's own. It only narrows what the caller may list.
		named, err := h.svc.Agents.List(r.ctx, adminkeys.Host("httpapi"), adminkeys.AgentQuery{
			TenantID: cmp.Or(q.TenantID, r.caller.TenantID()), Name: q.Search,
		})
		if err != nil {
			return list, r.reject(err)
		}
		if q.AgentID = q.Search; len(named.Data) > 0 {
			q.AgentID = named.Data[0].ID
		}
	}
	return h.svc.Reports.List(r.ctx, r.caller, q.ReportQuery)
}

func (h *handler) agentSideRoutes() group {
	s := h.opts.Agents
	return group{"Agent side", []route{
		{"POST /agent/heartbeat", gate.AgentHeartbeat, 200, agentSide | partial, "Report that the agent is alive", withBody(s.Heartbeat)},
		{"POST /agent/ingest", gate.AgentIngest, 201, agentSide, "Push a report: plain, gzip or zstd", unread[agentReport](h.ingest)},
		{"POST /agent/ingest/chunk", gate.AgentIngest, 201, agentSide, "Push one part of a large report", unread[agents.Chunk](h.ingestChunk)},
		{"POST /agent/ingest/check", gate.AgentCheckReports, 200, agentSide, "Ask which reports have arrived", withBody(h.checkReports)},
		{"GET /agent/commands", gate.AgentPoll, 200, agentSide, "Poll for pending commands", withQuery(h.poll)},
		{"POST /agent/commands/{id}/ack", gate.AgentAcknowledge, 200, agentSide, "Claim a command", byID(s.Acknowledge)},
		{"POST /agent/commands/{id}/acknowledge", gate.AgentAcknowledge, 200, agentSide, "Claim a command and run it at once", byID(s.AcknowledgeAndStart)},
		{"POST /agent/commands/{id}/start", gate.AgentStart, 200, agentSide, "Start a command", byID(s.Start)},
		{"POST /agent/commands/{id}/complete", gate.AgentComplete, 200, agentSide, "Complete a command", byIDWithBody(h.complete)},
		{"POST /agent/commands/{id}/fail", gate.AgentFail, 200, agentSide, "Fail a command", byIDWithBody(h.failCommand)},
		{"GET /agent/config", gate.AgentProfile, 200, agentSide, "Get the agent's configuration", plain(s.Profile)},
		{"PATCH /agent/config", gate.AgentUpdateConfig, 200, agentSide, "Change the agent's configuration", withBody(h.configure)},
	}}
}

// agentReport describes a body that package agents reads.
type agentReport struct {
	Findings []json.RawMessage `json:"findings,omitempty"`
	Assets   []json.RawMessage `json:"assets,omitempty"`
}

func (h *handler) ingest(r *request, _ none) (agents.Receipt, error) {
	return h.opts.Agents.Ingest(r.ctx, r.caller, r.bodyReader(), r.http.Header.Get("Content-Encoding"))
}

func (h *handler) ingestChunk(r *request, _ none) (agents.ChunkReceipt, error) {
	return h.opts.Agents.IngestChunk(r.ctx, r.caller, r.bodyReader(), r.http.Header.Get("Content-Encoding"))
}

type reportFingerprints struct {
	Fingerprints []string `json:"fingerprints" doc:"Each is the SHA-256 of a report's uncompressed body, in lower-case hex."`
}

func (h *handler) checkReports(ctx context.Context, c adminkeys.Caller, in reportFingerprints) (agents.ReportCheck, error) {
	return h.opts.Agents.CheckReports(ctx, c, in.Fingerprints)
}

type pollQuery struct{ Limit int }

func (h *handler) poll(ctx context.Context, c adminkeys.Caller, q pollQuery) ([]agents.Command, error) {
	return h.opts.Agents.Poll(ctx, c, q.Limit)
}

type commandResult struct {
	Result json.RawMessage `json:"result,omitempty"`
}

func (h *handler) complete(ctx context.Context, c adminkeys.Caller, id string, in commandResult) (agents.Command, error) {
	return h.opts.Agents.Complete(ctx, c, id, in.Result)
}

type commandFailure struct {
	ErrorMessage string `json:"error_message,omitempty"`
}

func (h *handler) failCommand(ctx context.Context, c adminkeys.Caller, id string, in commandFailure) (agents.Command, error) {
	return h.opts.Agents.Fail(ctx, c, id, in.ErrorMessage)
}

func (h *handler) configure(ctx context.Context, c adminkeys.Caller, body json.RawMessage) (agents.Profile, error) {
	return h.opts.Agents.UpdateConfig(ctx, c, configPatch(body))
}

// configPatch unwraps a body in the shape of an [agents.Profile]. Any other body is itself the patch.
func configPatch(body json.RawMessage) json.RawMessage {
	var members map[string]json.RawMessage
	if json.Unmarshal(body, &members) != nil || !bytes.HasPrefix(members["config"], []byte("{")) {
		return body
	}
	patch := members["config"]
	for _, f := range jsonFields(reflect.TypeFor[agents.Profile]()) {
		delete(members, f.name)
	}
	if len(members) > 0 {
		return body
	}
	return patch
}
