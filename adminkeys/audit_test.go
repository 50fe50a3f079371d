package adminkeys_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net/netip"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/store"
)

// since returns the events after the first n, as "action outcome".
func (r *rig) since(n int) (lines []string) {
	r.t.Helper()
	for _, e := range r.logged("")[n:] {
		lines = append(lines, e.Action+" "+string(e.Outcome))
	}
	return lines
}

func totalCount(events []audit.Event) (n int64) {
	for _, e := range events {
		n += e.Count
	}
	return n
}

func (r *rig) useNamed(key adminkeys.Secret, action string) tried[adminkeys.Caller] {
	return try(r.Verify(r.ctx, key, adminkeys.Origin{}, adminkeys.Policy{Action: action}))
}

func TestRequestLeavesOneEventAtMost(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		admin, user := r.RoleKey(adminkeys.RoleOpsAdmin), r.RoleKey(adminkeys.RoleUser)
		nothing := func(adminkeys.Caller) {}
		list := func(c adminkeys.Caller) { try(r.Keys.List(r.ctx, c, adminkeys.KeyQuery{})).ok(t) }
		create := func(name string) func(adminkeys.Caller) {
			return func(c adminkeys.Caller) {
				try(r.Keys.Create(r.ctx, c, adminkeys.NewKey{Name: name, Scopes: []string{}}))
			}
		}
		overreach := func(c adminkeys.Caller) { try(r.Tenants.Create(r.ctx, c, adminkeys.NewTenant{ID: "acme"})) }
		for _, c := range []struct {
			key    adminkeys.Secret
			policy adminkeys.Policy
			serve  func(adminkeys.Caller)
			want   string
		}{
			{user.APIKey, adminkeys.Policy{}, nothing, ""},
			{user.APIKey, adminkeys.Policy{}, list, ""},
			{user.APIKey, adminkeys.Policy{Action: "report.read"}, nothing, "report.read success"},
			{user.APIKey, adminkeys.Policy{}, create("key"), "key.create success"},
			{user.APIKey, adminkeys.Policy{}, create(""), "key.create failure"},
			{user.APIKey, adminkeys.Policy{}, overreach, "tenant.create denied"},
			{user.APIKey, adminkeys.Policy{Admin: true}, nothing, "auth.denied denied"},
			{user.APIKey, adminkeys.Policy{Admin: true, Action: "report.read"}, nothing, "report.read denied"},
			{wrongSecret(user), adminkeys.Policy{}, nothing, "auth.failure failure"},
			{admin.APIKey, adminkeys.Policy{}, nothing, "auth.success success"},
			{admin.APIKey, adminkeys.Policy{}, list, "key.list success"},
			{admin.APIKey, adminkeys.Policy{}, create("key"), "key.create success"},
			{admin.APIKey, adminkeys.Policy{}, create(""), "key.create failure"},
			{admin.APIKey, adminkeys.Policy{}, overreach, "tenant.create denied"},
			{admin.APIKey, adminkeys.Policy{Cost: 1e6}, nothing, "auth.denied denied"},
		} {
			n := len(r.logged(""))
			caller, trail, err := r.Begin(r.ctx, c.key, adminkeys.Origin{}, c.policy)
			if err == nil {
				c.serve(caller)
			}
			trail.End(200, nil)
			trail.End(500, nil)
			same(t, "events", strings.Join(r.since(n), ", "), c.want)
		}
		r.chainVerifies()
	})
}

func TestEventDescribesTheChange(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		admin := r.UserKey(adminkeys.NewUser{Email: "ops@example.com", Roles: []string{adminkeys.RoleSuperAdmin}})
		key := r.Key()
		origin := adminkeys.Origin{Addr: netip.MustParseAddr(ownerAddr), Method: "PATCH", Path: "/keys", UserAgent: "curl", RequestID: "r1"}
		caller := r.Caller(admin.APIKey).From(origin).WithExchange([]byte(`{"name":"renamed"}`), 200)
		try(r.Keys.Update(r.ctx, caller, key.ID, adminkeys.KeyUpdate{Name: new("renamed")})).ok(t)
		e := r.onlyEvent("key.update")
		same(t, "event", jsonText(t, e), jsonText(t, audit.Event{
			ID: e.ID, Seq: e.Seq, DurationMS: e.DurationMS, PrevHash: e.PrevHash, Hash: e.Hash,
			CreatedAt: r.clock.Now().UTC(), TenantID: adminkeys.DefaultTenant, Count: 1, Outcome: audit.Success, Success: true,
			ActorID: admin.PrincipalID, ActorEmail: "ops@example.com", ActorName: "ops", KeyID: admin.ID,
			Action: "key.update", ResourceType: "key", ResourceID: key.ID, ResourceName: "test", TargetID: key.PrincipalID,
			RequiredPermission: "key:update", RequestMethod: "PATCH", RequestPath: "/keys", ResponseStatus: 200,
			IPAddress: ownerAddr, UserAgent: "curl", RequestID: "r1",
			RequestBody: json.RawMessage(`{"name":"renamed"}`), Details: json.RawMessage(`{"name":{"from":"test","to":"renamed"}}`),
		}))
	})
}

func TestRedactionBreaksJSON(t *testing.T) {
	eachRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{RedactFields: []string{"pin"}}}, func(t *testing.T, r *rig) {
		body := []byte(`{"token":123,"deep":[{"Private-Key":123,"PIN":123}],"n":1}`)
		try(r.Tenants.Create(r.ctx, r.Host.WithExchange(body, 201), adminkeys.NewTenant{ID: "acme"})).ok(t)
		recorded := r.onlyEvent("tenant.create").RequestBody
		var kept struct{ N int }
		if err := json.Unmarshal(recorded, &kept); err != nil || kept.N != 1 || bytes.Contains(recorded, []byte("123")) {
			t.Errorf("request_body = %s (%v), want JSON with n and without 123", recorded, err)
		}
	})
}

func TestNoContentFailsABatch(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		texts := []string{"nul\x00", "bad\xff\xfe", `{"a":"\u0000\ud800"}`, `{"a":1e999999}`, strings.Repeat("[", 5000), strings.Repeat("é", 1<<16)}
		for _, text := range texts {
			_, trail, err := r.Begin(r.ctx, key.APIKey, adminkeys.Origin{Method: text, Path: text, UserAgent: text, RequestID: text}, adminkeys.Policy{Action: "odd.request"})
			succeeds(t, err)
			trail.End(200, []byte(text))
		}
		same(t, "events", len(r.logged("odd.request")), len(texts))
		r.chainVerifies()
	})
}

func TestFloodOfFailuresFolds(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		for range 1000 {
			r.useFrom(attackerAddr, "not a key at all")
		}
		events := r.logged("auth.failure")
		if len(events) > 50 || totalCount(events) != 1000 {
			t.Errorf("%d events count %d failures, want a few that count 1000", len(events), totalCount(events))
		}
		same(t, "failures in the stats", try(r.Audit.Stats(r.ctx, r.Host, adminkeys.EventFilter{})).ok(t).Failure, 1000)
	})
}

func TestOrdinaryRequestsOnRequest(t *testing.T) {
	stored := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{EveryRequest: true}})
	stored.use(stored.Key().APIKey).ok(t)
	stored.onlyEvent("auth.success")

	var sink audit.MemorySink
	r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{RequestSink: &sink}})
	key := r.Key()
	try(r.Verify(r.ctx, key.APIKey, adminkeys.Origin{Path: "/" + key.APIKey.Reveal()}, adminkeys.Policy{})).ok(t)
	succeeds(t, r.Flush(r.ctx))
	same(t, "events in the sink", len(sink.Events()), 1)
	same(t, "events stored", r.logged("auth.success"), nil)
	conceals(t, "the sink", jsonText(t, sink.Events()), key.APIKey)
}

func TestFullQueueRefusesAuditedRequests(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{QueueSize: 4}})
		key := r.Key()
		r.spy.readOnly.Store(true)
		for range 4 {
			r.useNamed(key.APIKey, "report.read").ok(t)
		}
		began := time.Now()
		r.useNamed(key.APIKey, "report.read").fails(t, adminkeys.ErrUnavailable)
		if waited := time.Since(began); waited == 0 || waited > time.Second {
			t.Errorf("the request waited %v, want a brief wait", waited)
		}
		same(t, "requests left, as the refusal was free", r.use(key.APIKey).ok(t).RateLimit().Remaining, 995)
		r.spy.readOnly.Store(false)
		same(t, "events", len(r.logged("report.read")), 4)
		r.useNamed(key.APIKey, "report.read").ok(t)
	})
}

func TestDropsLeaveAnEventThatCountsThem(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{QueueSize: 4, DropWhenFull: true}})
		key := r.Key()
		r.spy.readOnly.Store(true)
		for range 10 {
			r.useNamed(key.APIKey, "report.read").ok(t)
		}
		r.spy.readOnly.Store(false)
		same(t, "events", len(r.logged("report.read")), 4)
		same(t, "the gap", totalCount(r.logged(audit.ActionDrop)), 6)
		same(t, "health", try(r.System.Health(r.ctx, r.Host)).ok(t).Status, "degraded")
	})
}

func TestRefusedRequestsGiveTheirRoomBack(t *testing.T) {
	cfg := withTier(ratelimit.Window{Limit: 1, Period: time.Minute})
	cfg.Audit.QueueSize = 2
	r := memoryRig(t, cfg)
	key := r.Key()
	r.use(key.APIKey).ok(t)
	for range 10 {
		r.useNamed(key.APIKey, "report.read").fails(t, adminkeys.ErrRateLimited)
	}
}

func TestEventIsStoredOnceWhenReplyIsLost(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		key := r.Key()
		r.spy.loseReply.Store(true)
		r.useNamed(key.APIKey, "report.read").ok(t)
		r.onlyEvent("report.read")
		same(t, "the reply is still to be lost", r.spy.loseReply.Load(), false)
		r.chainVerifies()
	})
}

func TestRevocationHoldsWhenReplyIsLost(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{MaxStaleness: time.Hour})
	key := r.Key()
	r.use(key.APIKey).ok(t)
	r.spy.loseReply.Store(true)
	try(r.Keys.Revoke(r.ctx, r.Host, key.ID, "")).fails(t, adminkeys.ErrUnavailable)
	r.use(key.APIKey).unauthenticated(t, adminkeys.ReasonRevoked)
}

func TestChainHoldsAcrossNodes(t *testing.T) {
	eachRig(t, adminkeys.Config{Pepper: firstPepper}, func(t *testing.T, r *rig) {
		nodes, key := []*rig{r, r.node()}, r.Key()
		same(t, "changes", race(20, func(i int) error {
			node := nodes[i%2]
			return errors.Join(node.useNamed(key.APIKey, "report.read").err, try(node.Tenants.Create(r.ctx, r.Host, adminkeys.NewTenant{ID: strconv.Itoa(i)})).err)
		}), 20)
		succeeds(t, nodes[1].Flush(r.ctx))
		same(t, "events", len(r.logged("report.read"))+len(r.logged("tenant.create")), 40)
		r.chainVerifies()
	})
}

func TestPruneThenVerify(t *testing.T) {
	eachRig(t, adminkeys.Config{Pepper: firstPepper}, func(t *testing.T, r *rig) {
		r.Key()
		old := r.logged("")
		r.clock.Advance(oneDay)
		r.Key()
		checkpoint := try(r.Audit.Checkpoint(r.ctx, r.Host)).ok(t)

		reader, closed := io.Pipe()
		succeeds(t, reader.Close())
		try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now(), Archive: closed})).fails(t, adminkeys.ErrUnavailable)
		try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now()})).invalid(t, "archive")
		same(t, "the first event after a failed archive", r.logged("")[0].Seq, 1)

		var archive bytes.Buffer
		result := try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now(), Archive: &archive})).ok(t)
		same(t, "pruned", result.Pruned, int64(len(old)))
		archived := try(audit.NewChain([]byte(firstPepper)).Verify(audit.ReadJSONL(&archive), audit.VerifyOptions{})).ok(t)
		if !archived.Valid || archived.Head != result.Through {
			t.Errorf("the archive verifies as %+v, want it valid through %v", archived, result.Through)
		}
		rest := try(r.Audit.Verify(r.ctx, r.Host, audit.VerifyOptions{Checkpoint: checkpoint})).ok(t)
		if !rest.Valid || rest.FirstSeq != result.Through.Seq+1 {
			t.Errorf("the rest verifies as %+v, want it valid after %v", rest, result.Through)
		}

		try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now().Add(oneDay), Archive: io.Discard})).ok(t)
		r.Key()
		r.chainVerifies()
	})
}

func TestBrokenChainIsFoundAndKept(t *testing.T) {
	eachRig(t, adminkeys.Config{}, func(t *testing.T, r *rig) {
		r.Key()
		r.Key()
		beyond := try(r.Audit.Checkpoint(r.ctx, r.Host)).ok(t)
		beyond.Seq++
		same(t, "valid without its tail", try(r.Audit.Verify(r.ctx, r.Host, audit.VerifyOptions{Checkpoint: beyond})).ok(t).Valid, false)

		succeeds(t, r.spy.Update(r.ctx, func(tx store.Tx) error { return tx.Events().DeleteThrough(r.ctx, 2) }))
		same(t, "valid without its start", try(r.Audit.Verify(r.ctx, r.Host, audit.VerifyOptions{})).ok(t).Valid, false)
		try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now().Add(oneDay), Archive: io.Discard})).fails(t, adminkeys.ErrConflict)
	})
}

func TestOneStuckSink(t *testing.T) {
	t.Parallel()
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		var quick, slow audit.MemorySink
		release := make(chan struct{})
		stuck := audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
			select {
			case <-release:
				return slow.Write(ctx, events)
			case <-ctx.Done():
				return ctx.Err()
			}
		})
		r := newRig(t, connect, adminkeys.Config{Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "stuck", Sink: stuck}, {Name: "quick", Sink: &quick}}}})
		key := r.Key()
		for range 50 {
			r.useNamed(key.APIKey, "report.read").ok(t)
		}
		all := r.logged("")
		waitUntil(t, "the quick sink has every event", func() bool { return len(quick.Events()) >= len(all) })
		same(t, "events in the stuck sink", len(slow.Events()), 0)
		close(release)
		waitUntil(t, "the stuck sink catches up", func() bool { return len(slow.Events()) >= len(all) })
		same(t, "the quick sink", jsonText(t, quick.Events()), jsonText(t, all))
		same(t, "the stuck sink", jsonText(t, slow.Events()), jsonText(t, all))
	})
}

func TestSinkGetsEachEventInOrderAcrossFailuresAndNodes(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var got audit.MemorySink
		var broken atomic.Bool
		sink := audit.SinkFunc(func(ctx context.Context, events []audit.Event) error {
			if broken.Load() {
				panic("a host's bug")
			}
			return got.Write(ctx, events)
		})
		r := memoryRig(t, adminkeys.Config{Audit: adminkeys.AuditConfig{Sinks: []adminkeys.SinkConfig{{Name: "keys", Sink: sink, Actions: []string{"key.*"}}}}})
		other := r.node()
		r.Key()
		time.Sleep(time.Second)
		broken.Store(true)
		other.Key()
		r.Key()
		time.Sleep(time.Minute)
		refusal := try(r.Audit.Prune(r.ctx, r.Host, adminkeys.Prune{Before: r.clock.Now().Add(oneDay), Archive: io.Discard})).fails(t, adminkeys.ErrConflict)
		mentions(t, refusal.Message, "the sink keys")
		succeeds(t, r.Close(r.ctx))
		broken.Store(false)
		time.Sleep(time.Minute)
		same(t, "delivered", jsonText(t, got.Events()), jsonText(t, other.logged("key.create")))
	})
}
