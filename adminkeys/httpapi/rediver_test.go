package httpapi_test

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/adminkeys/httpapi"
	"github.com/keyward/keyward/store/memstore"
)

// The tests in this file make the requests that the Rediver SDK makes.

func tourRediver(a *api) {
	token := a.admin("POST /registration-tokens", `{}`).want(201).get("token")
	const registration = `{"name":"s","capabilities":["sast"]}`
	a.call(a.root, "POST /platform/register", registration).want(401)
	a.call("", "POST /platform/register", registration).want(401)
	agent := a.send(newRequest(token, "POST /platform/register", `{"name":"s","capabilities":["sast"],"labels":{"hostname":"h"}}`)).want(201)
	a.call(token, "POST /platform/register", registration).want(401)
	key, path := agent.get("api_key"), "/agents/"+agent.get("agent_id")
	a.admin("GET "+path+"/keys", "").want(200, "data.0.prefix", agent.get("api_prefix"))

	a.call(key, "POST /agent/ingest/check", `{"fingerprints":["a","\u0000"]}`).want(200, "existing", "[]", "missing", `["a","\u0000"]`)
	a.call(key, "POST /agent/ingest/chunk", chunk("tour", 0, `{"assets":[{}]}`)).want(201, "assets_created", "1")

	done := a.admin("POST /jobs", `{"type":"probe","payload":[1],"priority":"high"}`).want(201).get("id")
	refused := a.admin("POST /jobs", `{"type":"other"}`).want(201).get("id")
	a.call(key, "POST /platform/poll", `{"max_jobs":5,"timeout_seconds":30}`).want(200,
		"jobs.0.id", done, "jobs.0.tenant_id", "default", "jobs.0.priority", "2", "jobs.0.payload", `{"value":[1]}`,
		"jobs.0.timeout_seconds", "3600", "jobs.1.payload", "{}")
	a.admin("GET "+path, "").want(200, "status", "active", "capabilities", `["sast"]`)
	a.call(key, "POST /platform/jobs/"+refused+"/result", `{"status":"failed","error":"not my type"}`).want(200, "error_message", "not my type")
	a.call(key, "POST /platform/jobs/"+done+"/ack", "").want(200)
	a.call(key, "POST /platform/jobs/"+done+"/progress", `{"progress":40,"message":"cloning"}`).want(200)
	a.admin("GET "+path, "").want(200).says("40%: cloning")
	a.call(key, "POST /platform/jobs/"+done+"/result", `{"status":"completed","findings_count":2}`).want(200)
	a.call(key, "POST /platform/jobs/"+done+"/result", `{"status":"failed"}`).want(409)
	a.admin("GET /jobs/"+done, "").want(200, "status", "completed", "result.findings_count", "2")
}

// chunk returns one of the two parts of a report.
func chunk(reportID string, index int, report string) string {
	data := base64.StdEncoding.EncodeToString(zstd.EncodeTo(nil, []byte(report)))
	return fmt.Sprintf(`{"report_id":%q,"chunk_index":%d,"total_chunks":2,"compression":"zstd","data":%q}`, reportID, index, data)
}

func TestAJobAcknowledgedAndNeverStartedRunsOnce(t *testing.T) {
	t.Parallel()
	clock := adminkeystest.NewClock()
	a := newAPIWith(t, memstore.New(), adminkeys.Config{Now: clock.Now, MaintenanceInterval: -1})
	first, second := a.Agent("runner").APIKey.Reveal(), a.Agent("runner").APIKey.Reveal()
	claim := func(step, job string) string {
		id := a.admin("POST /jobs", job).want(201).get("id")
		a.call(first, "POST /agent/commands/"+id+"/"+step, "").want(200, "status", "acknowledged")
		a.call(first, "POST /agent/commands/"+id+"/"+step, "").want(200, "status", "acknowledged")
		return id
	}
	after := func(d time.Duration) {
		clock.Advance(d)
		if err := a.Maintain(t.Context()); err != nil {
			t.Fatal(err)
		}
	}
	slow := claim("acknowledge", fmt.Sprintf(`{"type":"scan","expires_at":%q}`, clock.Now().Add(time.Minute).Format(time.RFC3339)))
	overdue := claim("acknowledge", `{"type":"scan","timeout_seconds":60}`)
	abandoned, unstarted := claim("acknowledge", `{"type":"scan"}`), claim("ack", `{"type":"scan"}`)

	after(2 * time.Minute)
	result := fmt.Sprintf(`{"result":{"log":%q}}`, strings.Repeat("line ", 1000))
	a.send(zstdRequest(t, first, "POST /agent/commands/"+slow+"/complete", result, 1<<16)).want(200, "status", "completed")
	a.admin("GET /jobs/"+overdue, "").want(200, "status", "failed").says("timeout")

	after(10 * time.Minute)
	a.admin("GET /jobs/"+abandoned, "").want(200, "status", "failed").says("silent")
	a.call(second, "GET /agent/commands?limit=10", "").want(200, "0.id", unstarted, "1", "(absent)")
	a.call(second, "POST /agent/commands/"+abandoned+"/acknowledge", "").want(409)
}

func TestAnAgentLearnsWhichOfItsReportsArrived(t *testing.T) {
	t.Parallel()
	a := newAPI(t)
	key, other := a.Agent("scanner").APIKey.Reveal(), a.Agent("scanner").APIKey.Reveal()
	const sent, rejected = `{"findings": [{"title":"\u003cb\u003e"}]}`, `{"findings":1}`
	a.send(zstdRequest(t, key, "POST /agent/ingest", sent, 1<<16)).want(201)
	a.call(key, "POST /agent/ingest", rejected).want(400)

	sum := func(report string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(report))) }
	check := fmt.Sprintf(`{"fingerprints":[%q,%q]}`, sum(sent), sum(rejected))
	a.call(key, "POST /agent/ingest/check", check).want(200, "existing.0", sum(sent), "missing.0", sum(rejected))
	a.call(other, "POST /agent/ingest/check", check).want(200, "existing", "[]")
}

func TestEachChunkArrivesOnce(t *testing.T) {
	t.Parallel()
	const line, part = "POST /agent/ingest/chunk", `{"findings":[{},{}]}`
	a, handled := newAPI(t), 0
	hosted := a.with(httpapi.Options{Agents: agents.New(a.Service, &agents.Options{
		Ingest: func(_ context.Context, _ adminkeys.Caller, r agents.Report) (agents.Receipt, error) {
			handled++
			return agents.Receipt{FindingsCreated: r.FindingsCount}, nil
		},
	})})
	for _, server := range []*api{a, hosted} {
		agent := a.Agent("scanner")
		key := agent.APIKey.Reveal()
		first := server.call(key, line, chunk("r", 1, part)).want(201, "report_id", "r", "chunk_index", "1", "findings_created", "2")
		server.call(key, line, chunk("r", 1, part)).want(201, "scan_id", first.get("scan_id"))
		server.send(zstdRequest(t, key, line, chunk("r", 0, part), 1<<16)).want(201)
		server.call(key, line, chunk("next", 0, part)).want(201)
		a.admin("GET /agents/"+agent.ID, "").want(200, "total_findings", "6")
	}
	if a.admin("GET /reports", "").want(200, "total", "3"); handled != 3 {
		t.Errorf("the host was handed %d chunks, want 3", handled)
	}
}

func TestBadChunksAreRefusedByName(t *testing.T) {
	t.Parallel()
	const line = "POST /agent/ingest/chunk"
	a := newAPI(t)
	key := a.Agent("scanner").APIKey.Reveal()
	a.call(key, line, chunk("", 0, `{}`)).want(400, "field", "report_id")
	a.call(key, line, chunk("r", 2, `{}`)).want(400, "field", "chunk_index")
	a.call(key, line, chunk("r", 0, `[]`)).want(400, "field", "data")
	a.call(key, line, strings.Replace(chunk("r", 0, `{}`), "zstd", "gzip", 1)).want(400, "field", "data")
	a.call(key, line, strings.Replace(chunk("r", 0, `{}`), "zstd", "lz4", 1)).want(400, "field", "compression")
	a.call(key, line, `{"report_id":"r","total_chunks":1,"data":"!"}`).want(400).says("base64")
	a.call(key, line, chunk("r", 0, `{}`+strings.Repeat(" ", 32*mebibyte))).want(413, "field", "data")
	a.admin("GET /reports", "").want(200, "total", "0")
}

func TestAnIdlePlatformPollerIsPaced(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		a := newAPI(t)
		key, began := a.Agent("runner").APIKey.Reveal(), time.Now()
		a.call(key, "POST /platform/poll", `{"max_jobs":5,"timeout_seconds":30}`).want(200, "jobs", "[]")
		if held := time.Since(began).Round(time.Second); held != 5*time.Second {
			t.Errorf("the answer was held for %v, want 5s", held)
		}
	})
}

func FuzzChunk(f *testing.F) {
	f.Add(chunk("r", 0, `{"findings":[{}]}`))
	f.Add(`{"report_id":"r","total_chunks":1,"compression":"none","data":"e30="}`)
	f.Fuzz(func(t *testing.T, body string) {
		a := newAPI(t)
		if answer := a.send(newRequest(a.Agent("scanner").APIKey.Reveal(), "POST /agent/ingest/chunk", body)); answer.Code >= 500 {
			t.Error(answer)
		}
	})
}
