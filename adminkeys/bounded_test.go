package adminkeys_test

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"testing"
	"testing/synctest"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/internal/test/eachstore"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

// lockedStore answers reads, while updates wait for whoever holds its lock.
type lockedStore struct {
	store.Store
	lock chan struct{}
}

func (s lockedStore) Update(ctx context.Context, fn func(store.Tx) error) error {
	select {
	case s.lock <- struct{}{}:
		defer func() { <-s.lock }()
		return s.Store.Update(ctx, fn)
	case <-ctx.Done():
		return ctx.Err()
	}
}

func TestAStalledWriterIsUnavailableInTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		st := lockedStore{memstore.New(), make(chan struct{}, 1)}
		f := adminkeystest.NewOn(t, st, adminkeys.Config{StoreTimeout: 2 * time.Second})
		storeStatus := func() adminkeys.HealthStatus {
			health, err := f.System.Health(t.Context(), f.Host)
			succeeds(t, err)
			return health.Backends[0].Status
		}

		st.lock <- struct{}{}
		began := time.Now()
		_, err := f.Users.Create(t.Context(), f.Host, adminkeys.NewUser{Name: "late"})
		if waited := time.Since(began); !errors.Is(err, adminkeys.ErrUnavailable) || waited > 2*time.Second {
			t.Errorf("after %v: %v", waited, err)
		}
		same(t, "health while stalled", storeStatus(), "degraded")

		<-st.lock
		f.Key()
		same(t, "health afterwards", storeStatus(), "ok")
	})
}

func TestABoundedSearchFindsEachEventOnce(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		f := adminkeystest.NewOn(t, connect(), adminkeys.Config{})
		var want []string
		for i := range 30 {
			name := "hay" + strconv.Itoa(i)
			if i < 4 || i == 17 {
				name = "needle" + strconv.Itoa(i)
				want = slices.Insert(want, 0, name)
			}
			_, err := f.Users.Create(t.Context(), f.Host, adminkeys.NewUser{Name: name})
			succeeds(t, err)
		}

		q := adminkeys.EventQuery{PerPage: 2, Search: "needle", MaxScan: 7}
		var found []string
		for page := 0; page == 0 || q.Cursor != ""; page++ {
			list, err := f.Audit.List(t.Context(), f.Host, q)
			succeeds(t, err)
			if page == 0 && (len(list.Data) > 0 || !list.TotalCapped) || page > 30 {
				t.Fatalf("page %d: %+v", page, list)
			}
			for _, e := range list.Data {
				found = append(found, e.ResourceName)
			}
			q.Cursor = list.NextCursor
		}
		if !slices.Equal(found, want) {
			t.Errorf("found %v, want %v", found, want)
		}
	})
}

func TestAgentsAreFoundByStatus(t *testing.T) {
	eachstore.Run(t, func(t *testing.T, connect func() store.Store) {
		clock := adminkeystest.NewClock()
		f := adminkeystest.NewOn(t, connect(), adminkeys.Config{Now: clock.Now})
		side := agents.New(f.Service, nil)
		beating := func(status agents.State) adminkeys.IssuedAgent {
			agent := f.Agent(adminkeys.RoleRunner)
			try(side.Heartbeat(t.Context(), f.Caller(agent.APIKey), agents.Heartbeat{Status: status})).ok(t)
			return agent
		}
		silent, silentAfterError := beating("running"), beating("error")
		clock.Advance(6 * time.Minute)
		stopped, failing, disabled, keyless := beating("stopped"), beating("error"), beating("error"), beating("error")
		running, pending := beating("running"), f.Agent(adminkeys.RoleRunner)
		try(f.Agents.Disable(t.Context(), f.Host, disabled.ID)).ok(t)
		try(f.Keys.Revoke(t.Context(), f.Host, keyless.KeyID, "")).ok(t)

		finds := func(status adminkeys.AgentStatus, active *bool, want ...adminkeys.IssuedAgent) {
			t.Helper()
			got := try(f.Agents.List(t.Context(), f.Host, adminkeys.AgentQuery{Status: status, IsActive: active})).ok(t).Data
			if !slices.EqualFunc(got, want, func(a adminkeys.Agent, b adminkeys.IssuedAgent) bool { return a.ID == b.ID }) {
				t.Errorf("%s: got %+v, want %+v", status, got, want)
			}
		}
		finds(adminkeys.AgentInactive, nil, disabled, stopped, silentAfterError, silent)
		finds(adminkeys.AgentInactive, new(true), stopped, silentAfterError, silent)
		finds(adminkeys.AgentInactive, new(false), disabled)
		finds(adminkeys.AgentError, nil, failing)
		finds(adminkeys.AgentError, new(false))
		finds(adminkeys.AgentActive, nil, running)
		finds(adminkeys.AgentPending, nil, pending)
		finds(adminkeys.AgentRevoked, nil, keyless)
	})
}

func TestAgentsByStatusArePagedAndCounted(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	var want []string
	for i := range 200 {
		if agent := r.Agent(adminkeys.RoleRunner); i%3 == 0 {
			r.revoke(agent.KeyID)
			want = slices.Insert(want, 0, agent.ID)
		}
	}
	var got []string
	for q := (adminkeys.AgentQuery{Status: adminkeys.AgentRevoked, PerPage: 30}); ; {
		list := try(r.Agents.List(r.ctx, r.Host, q)).ok(t)
		same(t, "total", list.Total, len(want))
		for _, agent := range list.Data {
			got = append(got, agent.ID)
		}
		if q.Cursor = list.NextCursor; q.Cursor == "" {
			break
		}
	}
	same(t, "by cursor", got, want)
	third := try(r.Agents.List(r.ctx, r.Host, adminkeys.AgentQuery{Status: adminkeys.AgentRevoked, Number: 3, PerPage: 30, MaxTotal: 40})).ok(t)
	same(t, "first of page 3", third.Data[0].ID, want[60])
	same(t, "capped total", third.Total, 40)
}
