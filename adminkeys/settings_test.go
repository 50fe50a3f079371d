package adminkeys_test

import (
	"bytes"
	"testing"

	"github.com/keyward/keyward/adminkeys"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

func TestANodeStopsWhenTheStoreOutgrowsIt(t *testing.T) {
	r := memoryRig(t, adminkeys.Config{})
	key := r.Key()
	r.use(key.APIKey).ok(t)

	succeeds(t, r.spy.Update(r.ctx, func(tx store.Tx) error { // as a later release would
		note := try(tx.Notes().Get(r.ctx, "settings/shared")).ok(t)
		note.Value = bytes.Replace(note.Value, []byte("{"), []byte(`{"oldest_format":3,`), 1)
		last := try(tx.Changes().Last(r.ctx)).ok(t)
		succeeds(t, tx.Changes().Append(r.ctx, store.Change{Seq: last.Seq + 1, ID: "upgrade", Subjects: []string{"*"}}))
		return tx.Notes().Put(r.ctx, note)
	}))
	waitUntil(t, "the node notices", func() bool { return r.use(key.APIKey).err != nil })
	r.use(key.APIKey).fails(t, adminkeys.ErrUnavailable)
	try(r.Keys.Revoke(r.ctx, r.Host, key.ID, "")).fails(t, adminkeys.ErrUnavailable)
	if _, err := adminkeys.New(r.ctx, r.connect(), r.cfg); err == nil {
		t.Error("a node of this release started")
	} else {
		mentions(t, err.Error(), "upgrade Keyward")
	}
}

func TestNamesAreReservedForLaterReleases(t *testing.T) {
	for _, cfg := range []adminkeys.Config{
		{Permissions: []string{"keyward:sso"}},
		{Permissions: []string{"self:keyward:sso"}},
		{Bundles: map[string][]string{"keyward:all": {"key:list"}}},
		{Roles: []rbac.Role{{Name: "keyward_auditor"}}},
	} {
		if err := cfg.Validate(); err == nil {
			t.Errorf("%+v was accepted", cfg)
		} else {
			mentions(t, err.Error(), "reserved")
		}
	}
	r := memoryRig(t, adminkeys.Config{})
	try(r.Roles.Create(r.ctx, r.Host, adminkeys.NewRole{Name: "keyward_auditor", Permissions: []string{}})).invalid(t, "name")
}
