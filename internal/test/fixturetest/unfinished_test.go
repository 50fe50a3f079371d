package fixturetest

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/adminkeys/agents"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// What format 2 stores about work that was going on when the service stopped.

const (
	// stagedKeys is just too many for an import to take one transaction.
	stagedKeys  = 201
	stagedOwner = "staged-owner"
	stoppedSink = "pager"
	report      = `{"findings":[{"rule":"weak-cipher"}],"assets":[{"host":"example.com"}]}`
)

// unfinishedCase is what a set of format 2 or later holds of work that the next release must finish.
type unfinishedCase struct {
	// Charge has an estimate of 10, from the 50 credits of the key ChargedKeyID, which was then revoked.
	Charge       string `json:"charge"`
	ChargedKeyID string `json:"charged_key_id"`
	// AgentKey sent the report, and may not have had the answer.
	AgentKey string `json:"agent_key"`
	// Skipped is the event that stoppedSink is to leave out.
	Skipped int64 `json:"skipped"`
}

func (a *author) unsettledCharge() {
	key := must(a.Keys.Create(a.t.Context(), a.Host, adminkeys.NewKey{
		PrincipalID: a.Key().PrincipalID, Name: "charged", Scopes: []string{"*"}, Credits: &adminkeys.Credits{Balance: 50},
	}))
	a.out.Unfinished.Charge, a.out.Unfinished.ChargedKeyID = a.estimate(key, 10), key.ID
	must(a.Keys.Revoke(a.t.Context(), a.Host, key.ID, ""))
}

var goneReceiver = adminkeys.SinkConfig{Name: stoppedSink, Sink: audit.SinkFunc(func(context.Context, []audit.Event) error { return audit.ErrReceiverGone })}

func sinkProgress(t *testing.T, kw *adminkeystest.Fixture) adminkeys.SinkProgress {
	sinks := must(kw.Audit.Sinks(t.Context(), kw.Host, adminkeys.SinkQuery{})).Data
	return sinks[slices.IndexFunc(sinks, func(s adminkeys.SinkProgress) bool { return s.Name == stoppedSink })]
}

// stuckSink leaves a sink that was moved, has an event to skip, and has stopped.
func (a *author) stuckSink() {
	ctx := a.t.Context()
	stopped := func() bool { return sinkProgress(a.t, a.Fixture).Stopped }
	waitFor(a.t, "the sink to stop", stopped)
	head := must(a.Audit.Checkpoint(ctx, a.Host)).Seq
	must(a.Audit.MoveSink(ctx, a.Host, stoppedSink, head-5))
	must(a.Audit.SkipEvent(ctx, a.Host, stoppedSink, head))
	waitFor(a.t, "the sink to stop again", stopped)
	a.out.Unfinished.Skipped = head
}

// crashedImport leaves an import wholly staged, as a process that is killed would, and then makes a change for its journal.
func (a *author) crashedImport() {
	rows := make([]adminkeys.ImportedKey, stagedKeys)
	for i := range rows {
		rows[i] = adminkeys.ImportedKey{ExternalID: stagedOwner, APIKey: adminkeys.Secret(fmt.Sprint("staged-key-", i)), Scopes: []string{"reports:read"}}
	}
	rows[0].Credits = &adminkeys.Credits{Balance: 5}
	a.refuses("key of an unfinished import", rows[0].APIKey, adminkeys.ReasonUnknown)
	defer func() {
		if crash := recover(); crash != "killed" {
			a.t.Fatalf("the import ended with %v", crash)
		}
		a.admits("key made during an import", a.Key().APIKey, "")
	}()
	steps := 0
	must(a.Keys.Import(a.t.Context(), a.Host, adminkeys.Import{Keys: rows, Progress: func(p adminkeys.ImportProgress) {
		if p.Stored == p.Total {
			if steps++; steps == 2 { // the step after the last keys is that of the owners
				panic("killed")
			}
		}
	}}))
}

// countStaged counts the keys in the store that bear the mark of a long import.
func countStaged(t *testing.T, st store.Store) (staged int) {
	check(t, st.View(t.Context(), func(tx store.Tx) error {
		keys, err := tx.Keys().List(t.Context(), store.KeyFilter{}, store.Page{})
		for _, key := range keys {
			if strings.HasPrefix(key.Scheme, "staged/") {
				staged++
			}
		}
		return err
	}))
	return staged
}

func checkUnfinished(t *testing.T, kw *adminkeystest.Fixture, st store.Store, want *unfinishedCase) {
	ctx := t.Context()
	must(kw.Keys.Charge(ctx, kw.Host, adminkeys.KeyCharge{ChargeID: want.Charge, Credits: new(int64(13))}))
	if credits := must(kw.Keys.Get(ctx, kw.Host, want.ChargedKeyID)).Credits; credits.Balance != 37 {
		t.Errorf("after settling at 13 of its 50 credits, the revoked key has %+v", credits)
	}

	sum := sha256.Sum256([]byte(report))
	arrived := must(agents.New(kw.Service, nil).CheckReports(ctx, kw.Caller(adminkeys.Secret(want.AgentKey)), []string{hex.EncodeToString(sum[:])}))
	if len(arrived.Existing) != 1 {
		t.Errorf("the agent is told %+v of its report", arrived)
	}

	if sink := sinkProgress(t, kw); !sink.Stopped || sink.Failure == "" || sink.Seq != want.Skipped-5 || !slices.Equal(sink.Skips, []int64{want.Skipped}) {
		t.Errorf("the sink is %+v, want it stopped at %d with %d to skip", sink, want.Skipped-5, want.Skipped)
	}

	if staged := countStaged(t, st); staged != stagedKeys {
		t.Errorf("%d keys are staged, want %d", staged, stagedKeys)
	}
	if owner, err := kw.CallerFor(ctx, adminkeys.HostLogin{ExternalID: stagedOwner}); err == nil || errors.Is(err, adminkeys.ErrUnavailable) {
		t.Errorf("the owner in an unfinished import is %v (%v)", owner, err)
	}
}

// checkImportIsSwept runs once the import's lease has run out.
func checkImportIsSwept(t *testing.T, kw *adminkeystest.Fixture, st store.Store) {
	ctx := t.Context()
	check(t, kw.Maintain(ctx))
	if staged := countStaged(t, st); staged != 0 {
		t.Errorf("after maintenance %d keys are still staged", staged)
	}
	again := must(kw.Keys.Import(ctx, kw.Host, adminkeys.Import{Keys: []adminkeys.ImportedKey{
		{ExternalID: stagedOwner, APIKey: "staged-key-0", Scopes: []string{"reports:read"}},
	}}))
	if again.UsersCreated != 1 || !kw.Caller("staged-key-0").Can("reports:read") {
		t.Errorf("importing a key of the dead import again gives %+v", again)
	}
}
