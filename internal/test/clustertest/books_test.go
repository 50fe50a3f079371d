package clustertest

import (
	"context"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/audit"
)

// audited is a policy under which each request leaves a queued event.
var audited = adminkeys.Policy{All: []string{permission}, Action: "report.read"}

// books hold what the nodes have acknowledged, to compare with what the
// database ends up with.
type books struct {
	t   testing.TB
	key adminkeys.IssuedKey // makes the requests, and its principal owns the new keys

	requests, admitted, unavailable atomic.Int64

	mu      sync.Mutex
	changes []change
}

type change struct{ action, keyID string }

func newBooks(t testing.TB, operator node) *books { return &books{t: t, key: operator.Key(permission)} }

func (b *books) acknowledge(action, keyID string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.changes = append(b.changes, change{action, keyID})
}

func (b *books) changeCount() int {
	b.mu.Lock()
	defer b.mu.Unlock()
	return len(b.changes)
}

// succeeded reports whether a call that nothing but an outage may refuse went through.
func (b *books) succeeded(what string, err error) bool {
	switch statusOf(b.t, err) {
	case 200:
	case 503:
		b.unavailable.Add(1)
	default:
		b.t.Errorf("%s: %v", what, err)
	}
	return err == nil
}

// request makes an audited request with a valid key.
func (b *books) request(svc *adminkeys.Service) {
	origin := loopback
	origin.RequestID = strconv.FormatInt(b.requests.Add(1), 10)
	if _, err := svc.Verify(context.Background(), b.key.APIKey, origin, audited); b.succeeded("a valid key", err) {
		b.admitted.Add(1)
	}
}

func (b *books) create(svc *adminkeys.Service) (key adminkeys.IssuedKey, ok bool) {
	key, err := svc.Keys.Create(context.Background(), host, newKeyFor(b.key.PrincipalID))
	if ok = b.succeeded("creating a key", err); ok {
		b.acknowledge("key.create", key.ID)
	}
	return key, ok
}

func (b *books) revoke(svc *adminkeys.Service, keyID string) (ok bool) {
	_, err := svc.Keys.Revoke(context.Background(), host, keyID, "")
	if ok = b.succeeded("revoking a key", err); ok {
		b.acknowledge("key.revoke", keyID)
	}
	return ok
}

// churn creates a key and revokes it.
func (b *books) churn(svc *adminkeys.Service) {
	if key, ok := b.create(svc); ok {
		b.revoke(svc, key.ID)
	}
}

// awaitProgress waits for more requests and more changes to be acknowledged.
func (b *books) awaitProgress() {
	b.t.Helper()
	admitted, changes := b.admitted.Load(), b.changeCount()
	eventually(b.t, "requests and changes go through", func() bool {
		return b.admitted.Load() >= admitted+30 && b.changeCount() >= changes+6
	})
}

func (b *books) eachSuccess(n node, action string, fn func(audit.Event)) {
	filter := adminkeys.EventFilter{Action: action, Outcome: audit.Success}
	check(b.t, n.Audit.Export(b.t.Context(), host, filter, audit.SinkFunc(func(_ context.Context, events []audit.Event) error {
		for _, e := range events {
			fn(e)
		}
		return nil
	})))
}

// checkChanges checks that each acknowledged change is stored, and that the
// stored changes, acknowledged or not, match the events one to one.
func (b *books) checkChanges(n node) {
	b.t.Helper()
	stored := map[change]bool{}
	query := adminkeys.KeyQuery{IncludeRevoked: true, PerPage: 500}
	for more := true; more; more = query.Cursor != "" {
		keys, err := n.Keys.List(b.t.Context(), host, query)
		check(b.t, err)
		for _, key := range keys.Data {
			stored[change{"key.create", key.ID}] = true
			if key.RevokedAt != nil {
				stored[change{"key.revoke", key.ID}] = true
			}
		}
		query.Cursor = keys.NextCursor
	}
	for _, c := range b.changes {
		if !stored[c] {
			b.t.Errorf("%v was acknowledged and is lost", c)
		}
	}
	for _, action := range []string{"key.create", "key.revoke"} {
		b.eachSuccess(n, action, func(e audit.Event) {
			c := change{action, e.ResourceID}
			if !stored[c] {
				b.t.Errorf("the event at seq %d repeats %v, or tells of what did not happen", e.Seq, c)
			}
			delete(stored, c)
		})
	}
	for c := range stored {
		b.t.Errorf("%v has no event", c)
	}
}

// checkRequests checks that each admitted request has one event and counts once.
func (b *books) checkRequests(nodes ...node) {
	b.t.Helper()
	admitted := b.admitted.Load()
	if used := storedKey(b.t, b.key.ID, nodes...).UseCount; used != admitted {
		b.t.Errorf("the use count is %d, and %d requests were admitted", used, admitted)
	}
	usage, err := nodes[0].Keys.Usage(b.t.Context(), host, b.key.ID, adminkeys.Period{})
	check(b.t, err)
	if usage.Success != admitted || usage.Requests != admitted {
		b.t.Errorf("the rollups hold %+v, and %d requests were admitted", usage.RequestCounts, admitted)
	}
	events, distinct := 0, map[string]bool{}
	b.eachSuccess(nodes[0], audited.Action, func(e audit.Event) {
		events++
		distinct[e.RequestID] = true
	})
	if events != len(distinct) || int64(events) != admitted {
		b.t.Errorf("there are %d events for %d requests, and %d were admitted", events, len(distinct), admitted)
	}
}
