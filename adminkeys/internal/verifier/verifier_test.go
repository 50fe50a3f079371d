package verifier_test

import (
	"errors"
	"net/netip"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/coretest"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
	"github.com/keyward/keyward/store/memstore"
)

type rig struct {
	*coretest.Node
	v      *verifier.Verifier
	key    store.Key
	secret string
}

// newRig returns a verifier on a store that holds one working key.
func newRig(t *testing.T) *rig {
	st, hasher := memstore.New(), keyhash.New(keyhash.Options{})
	r := &rig{Node: coretest.NewNode(t, st), secret: keyfmt.New("kw", keyfmt.Live)}
	r.key = store.Key{ID: "k", LineageID: "k", PrincipalID: "p", TenantID: "acme", Kind: store.APIKey}
	declared, err := rbac.NewCatalog(nil, nil)
	r.Must(errors.Join(err, hasher.SealSecret(&r.key, r.secret)))
	r.v = verifier.New(verifier.Options{
		Store: st, Runner: r.Runner, Feed: r.Feed, Hasher: hasher, Compiler: access.NewCompiler(access.Options{Catalog: access.NewCatalog(declared)}),
		CacheSize: 10, Limiter: ratelimit.NewMemory(nil), SourceFailures: 3, Logger: r.Logger,
	})
	r.Write(func(tx *txn.Txn) error {
		tx.Invalidate("k")
		return errors.Join(
			tx.Tx.Tenants().Put(tx.Ctx, store.Tenant{ID: "acme", Active: true}),
			tx.Tx.Principals().Put(tx.Ctx, store.Principal{ID: "p", TenantID: "acme", Active: true}),
			tx.Tx.Keys().Put(tx.Ctx, r.key))
	})
	return r
}

func from(addr string) access.Client { return access.Client{Addr: netip.MustParseAddr(addr)} }

// present returns why a key is refused, or "", and whether the cache answered.
func (r *rig) present(t *testing.T, key string, client access.Client) (access.Refusal, bool) {
	t.Helper()
	e, cached, err := r.v.Identify(t.Context(), key, client, time.Now())
	if refusal, ok := errors.AsType[access.Refusal](err); ok {
		return refusal, cached
	}
	r.Must(err)
	return e.Refused(time.Now(), client), cached
}

func TestTheCacheAnswersUntilTheKeyChanges(t *testing.T) {
	r := newRig(t)
	expect := func(want access.Refusal, wantCached bool) {
		t.Helper()
		if got, cached := r.present(t, r.secret, access.Client{}); got != want || cached != wantCached {
			t.Errorf("refusal = %q and cached = %v, want %q and %v", got, cached, want, wantCached)
		}
	}
	expect("", false)
	expect("", true)
	r.Write(func(tx *txn.Txn) error {
		r.key.RevokedAt = tx.Now
		tx.Invalidate(r.key.LineageID)
		return tx.Tx.Keys().Put(tx.Ctx, r.key)
	})
	expect(access.Revoked, false)
}

func TestRefusals(t *testing.T) {
	r := newRig(t)
	for key, want := range map[string]access.Refusal{"": access.Missing, "short": access.Malformed, keyfmt.New("kw", keyfmt.Live): access.Unknown} {
		if got, _ := r.present(t, key, access.Client{}); got != want {
			t.Errorf("refusal = %q, want %q", got, want)
		}
	}
	if got, _ := r.present(t, r.secret, access.Client{Within: "other"}); got != access.Unknown {
		t.Errorf("from within another tenant: refusal = %q", got)
	}
}

func TestGuessingLocksTheKeyForThatSourceOnly(t *testing.T) {
	r := newRig(t)
	right := r.key.Hash
	setHash := func(hash string) {
		r.Write(func(tx *txn.Txn) error {
			key, err := tx.Tx.Keys().Get(tx.Ctx, r.key.ID)
			key.Hash = hash
			return errors.Join(err, tx.Tx.Keys().Put(tx.Ctx, key))
		})
	}
	setHash("another") // which makes the secret a wrong guess at this key
	for range 12 {
		_, _ = r.present(t, r.secret, from("192.0.2.1"))
	}
	setHash(right)
	guesser, _ := r.present(t, r.secret, from("192.0.2.1"))
	holder, _ := r.present(t, r.secret, from("198.51.100.1"))
	if notices := r.Events(notice.Lockout); guesser != access.Locked || holder != "" || len(notices) != 1 {
		t.Errorf("the guesser gets %q and the holder %q, with %d notices", guesser, holder, len(notices))
	}
}

func TestASourceThatKeepsFailingIsThrottled(t *testing.T) {
	r := newRig(t)
	for i := range 5 {
		if _, tooOften := r.v.CountFailure(t.Context(), from("192.0.2.1")); tooOften != (i >= 3) {
			t.Errorf("failure %d: too often = %v", i+1, tooOften)
		}
	}
	if got, _ := r.present(t, r.secret, from("192.0.2.1")); got != "" {
		t.Errorf("a valid key from a throttled source: %q", got)
	}
}
