package fixturetest

import (
	"bytes"
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/adminkeys/adminkeystest"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/test/testserver"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/postgres"
	"github.com/keyward/keyward/store/sqlite"
)

func TestFixtures(t *testing.T) {
	for _, dir := range must(filepath.Glob(filepath.Join("testdata", "v*"))) {
		read := func(name string) []byte { return must(os.ReadFile(filepath.Join(dir, name))) }
		var m manifest
		check(t, json.Unmarshal(read(manifestFile), &m))
		version := filepath.Base(dir)

		t.Run(version+"/sqlite", func(t *testing.T) {
			t.Parallel()
			path := filepath.Join(t.TempDir(), sqliteFile)
			check(t, os.WriteFile(path, read(sqliteFile), 0o600))
			checkNoTableIsEmpty(t, openSQL(t, "sqlite", path), "SELECT name FROM sqlite_schema WHERE type = 'table' AND name LIKE 'keyward%'")
			st, err := sqlite.Open(t.Context(), path)
			check(t, err)
			t.Cleanup(func() { check(t, st.Close()) })
			exercise(t, st, m, m.SQLite)
		})
		t.Run(version+"/postgres", func(t *testing.T) {
			t.Parallel()
			url := testserver.PostgresURL(t)
			// On a connection of its own, since a dump empties the search path.
			_, err := openSQL(t, "postgres", url).ExecContext(t.Context(), string(read(postgresFile)))
			check(t, err)
			checkNoTableIsEmpty(t, openSQL(t, "postgres", url), "SELECT tablename FROM pg_tables WHERE tablename LIKE 'keyward%'")
			st, err := postgres.Open(t.Context(), url)
			check(t, err)
			t.Cleanup(func() { check(t, st.Close()) })
			exercise(t, st, m, m.Postgres)
		})
		t.Run(version+"/export", func(t *testing.T) {
			verify := func(export []byte) audit.VerifyResult {
				report, err := audit.NewChain([]byte(m.Pepper), []byte(m.OldPepper)).Verify(audit.ReadJSONL(bytes.NewReader(export)), audit.VerifyOptions{})
				check(t, err)
				return report
			}
			if got := verify(read(exportFile)); got != m.SQLite.Chain {
				t.Errorf("report = %+v, want %+v", got, m.SQLite.Chain)
			}
			if verify(bytes.Replace(read(exportFile), []byte("key.revoke"), []byte("key.update"), 1)).Valid {
				t.Error("an edited export verifies")
			}
		})
	}
}

func checkNoTableIsEmpty(t *testing.T, db *sql.DB, listTables string) {
	rows := must(db.QueryContext(t.Context(), listTables))
	defer rows.Close()
	tables := 0
	for ; rows.Next(); tables++ {
		var table string
		var n int
		check(t, rows.Scan(&table))
		check(t, db.QueryRowContext(t.Context(), "SELECT count(*) FROM "+table).Scan(&n))
		// keyward_pruning has a row only inside the transaction that prunes.
		if n == 0 && table != "keyward_pruning" {
			t.Errorf("%s is empty", table)
		}
	}
	if check(t, rows.Err()); tables == 0 {
		t.Error("there are no tables")
	}
}

// exercise starts a service on an old database, and uses all that it holds.
func exercise(t *testing.T, st store.Store, m manifest, want contents) {
	var firstDelivered atomic.Int64
	sink := audit.SinkFunc(func(_ context.Context, events []audit.Event) error {
		firstDelivered.CompareAndSwap(0, events[0].Seq)
		return nil
	})
	ctx := t.Context()
	var elapsed atomic.Int64
	now := func() time.Time { return want.Now.Add(time.Duration(elapsed.Load())) }
	kw := adminkeystest.NewOn(t, st, config(now, sink, make(mailbox, 1), m.Pepper, adminkeys.Secret(m.OldPepper)))

	if got := must(kw.Audit.Verify(ctx, kw.Host, audit.VerifyOptions{})); got != want.Chain {
		t.Errorf("chain = %+v, want %+v", got, want.Chain)
	}
	if c := want.Chain; !c.Valid || c.FirstSeq == 1 || c.Unkeyed == 0 || len(kw.Events(adminkeys.EventFilter{Action: audit.ActionSeal})) == 0 {
		t.Errorf("the chain %+v should be valid, pruned, unkeyed at first and then sealed", c)
	}
	checkVariety(t, st)
	checkContains(t, "records", askQuestions(t, kw), want.Records)
	format2 := want.Billing != nil
	if format2 {
		checkNoteKinds(t, st)
		checkBilling(t, kw, want.Billing)
		checkPeople(t, kw, st, want.People)
		checkUnfinished(t, kw, st, want.Unfinished)
	}

	var admin adminkeys.Caller
	for _, c := range want.Keys {
		policy := adminkeys.Policy{Resource: c.Resource}
		if c.Permission != "" {
			policy.All = []string{c.Permission}
		}
		caller, err := kw.Verify(ctx, adminkeys.Secret(c.Key), adminkeys.Origin{Addr: c.From}, policy)
		if code, reason := verdict(err); code != c.Code || reason != c.Reason {
			t.Errorf("%s: error = %v, want code %q and reason %q", c.About, err, c.Code, c.Reason)
		}
		if caller.IsAdmin() {
			admin = caller
		}
	}
	for _, c := range want.Tokens {
		err := redeem(t, kw, c)
		if _, reason := verdict(err); reason != c.Reason || (err == nil) != (c.Reason == "") {
			t.Errorf("%s: error = %v, want reason %q", c.About, err, c.Reason)
		}
	}
	login, err := logIn(t, kw, want.Device)
	check(t, err)
	if device := kw.Caller(login.APIKey); device.Email() != customerEmail {
		t.Errorf("the device logs in as %v, want %s", device, customerEmail)
	}

	agent, err := kw.Agents.Create(ctx, admin, adminkeys.NewAgent{Name: "after-the-upgrade"})
	check(t, err)
	if !kw.Caller(agent.APIKey).Can("agent:heartbeat") {
		t.Error("a new agent lacks its role")
	}
	after := must(kw.Audit.Verify(ctx, kw.Host, audit.VerifyOptions{Checkpoint: want.Chain.Head}))
	if !after.Valid || after.CheckpointSkipped || after.Head.Seq <= want.Chain.Head.Seq {
		t.Errorf("chain after a change = %+v, want it to go on from %v", after, want.Chain.Head)
	}
	waitFor(t, "the sink", func() bool { return firstDelivered.Load() != 0 })
	if got := firstDelivered.Load(); got != want.SinkSeq+1 {
		t.Errorf("the sink resumed at event %d, want %d", got, want.SinkSeq+1)
	}

	if format2 {
		elapsed.Store(int64(maxIdle))
		checkIdleSignOn(t, kw, now(), want.People)
		checkImportIsSwept(t, kw, st)
	}
}

func verdict(err error) (adminkeys.Code, adminkeys.Reason) {
	if err == nil {
		return "", ""
	}
	e := adminkeys.AsError(err)
	return e.Code, e.Reason
}

func redeem(t *testing.T, kw *adminkeystest.Fixture, c tokenCase) (err error) {
	switch ctx, token, nobody := t.Context(), adminkeys.Secret(c.Token), (adminkeys.Caller{}); c.Kind {
	case "registration":
		_, err = kw.Agents.Register(ctx, nobody, adminkeys.Registration{Token: token})
	case "portal":
		_, err = kw.Users.RedeemPortalLink(ctx, nobody, token)
	case "invite":
		_, err = kw.Invites.Redeem(ctx, nobody, adminkeys.InviteRedemption{Token: token})
	default:
		_, publicKey := newDevice()
		_, err = kw.Devices.Pair(ctx, nobody, adminkeys.PairingRedemption{Token: token, PublicKey: publicKey})
	}
	return err
}

// checkVariety guards against a set whose keys have all been hashed alike.
func checkVariety(t *testing.T, st store.Store) {
	peppers, kinds := map[string]map[string]bool{"sha256": {}, "bcrypt-sha256": {}, "bcrypt": {}}, map[store.KeyKind]bool{}
	check(t, st.View(t.Context(), func(tx store.Tx) error {
		keys, err := tx.Keys().List(t.Context(), store.KeyFilter{}, store.Page{})
		for _, key := range keys {
			if kinds[key.Kind] = true; peppers[key.Scheme] != nil {
				peppers[key.Scheme][key.PepperID] = true
			}
		}
		return err
	}))
	// An imported bcrypt hash cannot take a pepper until its key is used.
	for scheme, want := range map[string]int{"sha256": 3, "bcrypt-sha256": 3, "bcrypt": 1} {
		if len(peppers[scheme]) != want {
			t.Errorf("keys of scheme %s have the peppers %v, want %d of them", scheme, peppers[scheme], want)
		}
	}
	for _, kind := range []store.KeyKind{store.APIKey, store.DerivedKey, store.SessionKey, store.DeviceKey} {
		if !kinds[kind] {
			t.Errorf("there is no key of kind %s", kind)
		}
	}
}

// checkContains compares decoded JSON, but lets objects gain fields.
func checkContains(t *testing.T, path string, got, want any) {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for name, value := range want {
			checkContains(t, path+"."+name, fields[name], value)
		}
	case []any:
		items, _ := got.([]any)
		if len(items) != len(want) {
			t.Errorf("%s has %d items, want %d", path, len(items), len(want))
			return
		}
		for i, item := range want {
			checkContains(t, fmt.Sprintf("%s[%d]", path, i), items[i], item)
		}
	default:
		if got != want {
			t.Errorf("%s = %v, want %v", path, got, want)
		}
	}
}
