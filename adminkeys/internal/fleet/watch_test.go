package fleet_test

import (
	"errors"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/fleet"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

func TestASilentAgentIsNoticedOnceAndLosesItsJobs(t *testing.T) {
	n := coretest.NewNode(t, memstore.New())
	w := fleet.Watch{Runner: n.Runner, Silence: time.Minute}
	long, later := n.Now().Add(-time.Hour), n.Now().Add(time.Hour)
	job := func(id, agentID string, status store.CommandStatus) store.Command {
		return store.Command{ID: id, AgentID: agentID, Status: status, AcknowledgedAt: long, ExpiresAt: later}
	}
	n.Write(func(tx *txn.Txn) error {
		seenAt := func(at time.Time) func(*store.AgentState) {
			return func(s *store.AgentState) { s.Status, s.LastSeenAt = "active", at }
		}
		return errors.Join(
			tx.Tx.Principals().Put(tx.Ctx, store.Principal{ID: "silent", Active: true}, store.Principal{ID: "alive", Active: true}),
			fleet.EditStates(tx, fleet.StateEdit{AgentID: "silent", Apply: seenAt(long)}, fleet.StateEdit{AgentID: "alive", Apply: seenAt(tx.Now)},
				fleet.StateEdit{AgentID: "deleted", Apply: seenAt(long)}),
			tx.Tx.Commands().Put(tx.Ctx,
				job("taken", "silent", store.CommandAcknowledged), job("started", "silent", store.CommandRunning), job("fine", "alive", store.CommandRunning)))
	})
	for range 2 {
		n.Must(errors.Join(w.NoticeSilentAgents(t.Context()), w.ReclaimJobs(t.Context())))
	}
	if notices := n.Events(notice.AgentSilent); len(notices) != 1 || notices[0].ResourceID != "silent" {
		t.Errorf("notices = %+v, want one about the silent agent", notices)
	}
	for id, want := range map[string]store.CommandStatus{"taken": store.CommandPending, "started": store.CommandFailed, "fine": store.CommandRunning} {
		if got := coretest.Read(n, func(tx *txn.Txn) (store.Command, error) { return tx.Tx.Commands().Get(tx.Ctx, id) }); got.Status != want {
			t.Errorf("the job %s is %s, want %s", id, got.Status, want)
		}
	}
}
