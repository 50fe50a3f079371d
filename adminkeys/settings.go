package adminkeys

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// formatVersion is the meaning of the records that this release knows. A record
// is rewritten whole, so a node would drop and ignore a field from a later
// release. One that adds a field which must not be ignored raises
// settings.OldestFormat, and outdates all caches, when the field is first used.
const formatVersion = 1

// settings is what all the nodes of a store must agree on.
type settings struct {
	reading
	// OldestFormat is the lowest formatVersion that may still use the store.
	OldestFormat int `json:"oldest_format,omitempty"`
	// PepperID is the pepper last made current, and PepperIDs all that ever were.
	PepperID  string   `json:"pepper_id,omitempty"`
	PepperIDs []string `json:"pepper_ids,omitempty"`
	// ForeignKeys says that keys of other formats exist, so that any text
	// might be one. PrefixLengths are those by which some of them are found.
	ForeignKeys   bool  `json:"foreign_keys,omitempty"`
	PrefixLengths []int `json:"prefix_lengths,omitempty"`
	// MaxStaleness is the largest that any node has been started with.
	MaxStaleness time.Duration `json:"max_staleness"`
	// HostAdminRoles are the host's roles that were last declared as admin roles.
	HostAdminRoles []string `json:"host_admin_roles,omitempty"`
	// ChallengeKey shows that a login challenge is ours and when it was made.
	// It gives no access by itself.
	ChallengeKey string `json:"challenge_key"`
}

var settingsNote = noteKey[settings]{"settings", "shared"}

func (t *txn) settings() (*settings, error) {
	shared, _, err := settingsNote.get(t)
	if shared.OldestFormat > formatVersion {
		err = fmt.Errorf("the store holds records of format %d, newer than the format %d that this release knows: upgrade Keyward",
			shared.OldestFormat, formatVersion)
	}
	shared.reading = t.s.reading(t.began, settingsSubject)
	return &shared, err
}

func (t *txn) saveSettings(shared *settings) error {
	t.invalidate(settingsSubject)
	return settingsNote.put(t, *shared, time.Time{})
}

// trustedSettings returns the cached settings, or nil if they must be read again.
func (s *Service) trustedSettings() *settings {
	if cached := s.cachedSettings.Load(); cached != nil && s.trusts(cached.reading, s.uptime()) {
		return cached
	}
	return nil
}

func (s *Service) sharedSettings(ctx context.Context) (shared *settings, err error) {
	if shared = s.trustedSettings(); shared != nil {
		return shared, nil
	}
	err = s.view(ctx, func(t *txn) error {
		shared, err = t.settings()
		return err
	})
	if err == nil {
		s.cachedSettings.Store(shared)
	}
	return shared, err
}

// announceLookups makes every node look for foreign keys like these.
func (t *txn) announceLookups(keys ...store.Key) error {
	if !slices.ContainsFunc(keys, isForeign) {
		return nil
	}
	shared, err := t.settings()
	if err != nil {
		return err
	}
	shared.ForeignKeys = true
	for _, key := range keys {
		prefix, ok := strings.CutPrefix(key.Lookup, prefixLookup)
		if ok && !slices.Contains(shared.PrefixLengths, len(prefix)) {
			shared.PrefixLengths = append(shared.PrefixLengths, len(prefix))
		}
	}
	return t.saveSettings(shared)
}

// join checks this node's configuration against the store, and sets up
// whatever it is the first to need.
func (s *Service) join(ctx context.Context) error {
	return s.update(ctx, manageLock, func(t *txn) error {
		shared, err := t.settings()
		if err != nil {
			return err
		}
		if err := errors.Join(t.checkPeppers(shared), t.checkDeclaredRoles()); err != nil {
			return err
		}
		before := string(mustJSON(shared))
		if shared.ChallengeKey == "" {
			shared.ChallengeKey = rand.Text()
			tenant := store.Tenant{ID: DefaultTenant, Name: "Default", Active: true, CreatedAt: t.now}
			if err := t.tx.Tenants().Put(t.ctx, tenant); err != nil {
				return err
			}
		}
		shared.MaxStaleness = max(shared.MaxStaleness, s.cfg.MaxStaleness)
		t.adoptPepper(shared)
		if err := t.adoptRoles(shared); err != nil {
			return err
		}
		for _, r := range s.relays {
			if err := r.enrol(t); err != nil {
				return err
			}
		}
		if string(mustJSON(shared)) == before {
			return nil
		}
		return t.saveSettings(shared)
	})
}

func (t *txn) adoptPepper(shared *settings) {
	current := t.s.hasher.current().id
	if current == shared.PepperID {
		return
	}
	action := "pepper.rotate"
	if shared.PepperID == "" {
		action = audit.ActionSeal
	}
	t.record(serviceEvent(action, DefaultTenant, "pepper", current, ""))
	shared.PepperID = current
	if !slices.Contains(shared.PepperIDs, current) {
		shared.PepperIDs = append(shared.PepperIDs, current)
	}
}

// adoptRoles updates who is listed as an admin when one of the host's roles
// has become an admin role, or ceased to be one.
func (t *txn) adoptRoles(shared *settings) error {
	for _, role := range t.s.cfg.Roles {
		if role.IsAdmin == slices.Contains(shared.HostAdminRoles, role.Name) {
			continue
		}
		if shared.HostAdminRoles = without(shared.HostAdminRoles, []string{role.Name}); role.IsAdmin {
			shared.HostAdminRoles = append(shared.HostAdminRoles, role.Name)
		}
		holders, err := t.tx.Principals().List(t.ctx, store.PrincipalFilter{Role: role.Name}, store.Page{})
		if err == nil {
			err = t.noteAdmins(holders)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// checkPeppers turns what would be a wave of 401s into one error at start-up.
func (t *txn) checkPeppers(shared *settings) error {
	if _, ok := t.s.hasher.pepper(shared.PepperID); !ok {
		if len(t.s.hasher.peppers) == 0 {
			return errors.New("this store uses a pepper, and none is configured")
		}
		return fmt.Errorf("wrong pepper: this store uses the one with id %s; to rotate, keep it among the old peppers", shared.PepperID)
	}
	for _, id := range shared.PepperIDs {
		if _, ok := t.s.hasher.pepper(id); ok {
			continue
		}
		n, err := t.keysOnPepper(id)
		if err != nil {
			return err
		}
		if n > 0 {
			return fmt.Errorf("%d working keys still need the old pepper with id %s: configure it, or revoke them first", n, id)
		}
	}
	return nil
}

func (t *txn) keysOnPepper(id string) (int, error) {
	filter := working(store.KeyFilter{Kinds: []store.KeyKind{store.APIKey, store.DerivedKey, store.SessionKey}}, t.now)
	filter.PepperID = &id
	return t.tx.Keys().Count(t.ctx, filter, 0)
}

// checkDeclaredRoles keeps a role of the host's from taking over the holders
// of a stored role with the same name.
func (t *txn) checkDeclaredRoles() error {
	for _, role := range t.s.cfg.Roles {
		n, err := t.tx.Roles().Count(t.ctx, store.RoleFilter{Name: role.Name}, 1)
		if err != nil {
			return err
		}
		if n > 0 {
			return fmt.Errorf("Config.Roles: the store already has a custom role %q", role.Name)
		}
	}
	return nil
}
