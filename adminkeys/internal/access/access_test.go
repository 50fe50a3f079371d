package access_test

import (
	"net/netip"
	"slices"
	"testing"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/ratelimit"
	"github.com/keyward/keyward/rbac"
	"github.com/keyward/keyward/store"
)

var now = time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)

func newRealm(t *testing.T, custom ...store.Role) *access.Realm {
	t.Helper()
	declared, err := rbac.NewCatalog([]string{"doc:read", "doc:write", "self:doc:read"}, nil)
	if err != nil {
		t.Fatal(err)
	}
	catalog := access.NewCatalog(declared)
	for _, role := range []rbac.Role{{Name: "editor", Permissions: []string{"doc:*"}}, {Name: "boss", Permissions: []string{"*"}, IsAdmin: true}} {
		if err := catalog.AddRole(role); err != nil {
			t.Fatal(err)
		}
	}
	tiers := map[string]ratelimit.Tier{access.StandardTier: ratelimit.Standard(), access.ElevatedTier: ratelimit.Elevated()}
	return access.NewCompiler(access.Options{Catalog: catalog, Tiers: tiers}).Realm(store.Tenant{ID: "acme", Active: true}, custom)
}

func TestWhatAKeyHolds(t *testing.T) {
	all, read := []string{"*"}, []string{"doc:read"}
	realm := newRealm(t, store.Role{Name: "reader", Permissions: read})
	for name, test := range map[string]struct {
		principal store.Principal
		adminKey  bool
		scopes    [][]string
		want      []string
	}{
		"a role":                           {store.Principal{Roles: []string{"editor"}}, false, [][]string{all}, []string{"doc:read", "doc:write", "self:doc:read"}},
		"a custom role":                    {store.Principal{Roles: []string{"reader"}}, false, [][]string{all}, []string{"doc:read", "self:doc:read"}},
		"a deny wins":                      {store.Principal{Roles: []string{"editor"}, Denies: read}, false, [][]string{all}, []string{"doc:write"}},
		"a parent's scopes narrow":         {store.Principal{Roles: []string{"editor"}}, false, [][]string{all, {"doc:write"}}, []string{"doc:write"}},
		"an admin role needs an admin key": {store.Principal{Roles: []string{"boss"}}, false, [][]string{all}, nil},
		"an admin key":                     {store.Principal{Roles: []string{"boss"}}, true, [][]string{read}, []string{"doc:read", "self:doc:read"}},
	} {
		rights, err := realm.Rights(test.principal, test.adminKey, test.scopes...)
		if err != nil {
			t.Fatal(err)
		}
		got := slices.DeleteFunc([]string{"doc:read", "doc:write", "self:doc:read"}, func(p string) bool { return !rights.Set.Allows(p) })
		if !slices.Equal(got, test.want) {
			t.Errorf("%s: holds %v, want %v", name, got, test.want)
		}
	}
}

func TestADerivedKeyIsRefusedWheneverItsParentIs(t *testing.T) {
	client := access.Client{Addr: netip.MustParseAddr("192.0.2.7")}
	owner := store.Principal{ID: "p", TenantID: "acme", Active: true}
	child := store.Key{ID: "child", ParentID: "parent", PrincipalID: "p"}
	for want, parent := range map[access.Refusal]store.Key{
		"":                  {},
		access.Revoked:      {RevokedAt: now},
		access.Expired:      {ExpiresAt: now},
		access.WrongAddress: {AllowedCIDRs: []netip.Prefix{netip.MustParsePrefix("198.51.100.0/24")}},
		access.Locked:       {Lockout: store.Lockout{Locks: []store.Lock{{Source: "192.0.2.7", Until: now.Add(time.Minute)}}}},
	} {
		parent.ID = "parent"
		id, err := newRealm(t).Identity(owner, []store.Key{child, parent})
		if got := id.Refused(now, client); err != nil || got != want {
			t.Errorf("refusal = %q, %v; want %q", got, err, want)
		}
	}
	if orphan, _ := newRealm(t).Identity(owner, []store.Key{child}); orphan.Refused(now, client) != access.Revoked {
		t.Error("a key whose parent is gone still works")
	}
}
