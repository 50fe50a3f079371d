package adminkeys

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/notice"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// join checks this node's configuration against the store, and sets up
// whatever it is the first to need.
func (s *Service) join(ctx context.Context) error {
	var misfit error // of the configuration, which is no failure of the store
	err := s.runner.Update(ctx, txn.ManageLock, func(t *txn.Txn) error {
		shared, err := t.Settings()
		if err != nil {
			return err
		}
		if misfit = errors.Join(s.checkPeppers(t, shared), s.checkDeclaredRoles(t)); misfit != nil {
			return errRolledBack
		}
		before := string(wire.JSON(shared))
		if shared.ChallengeKey == "" {
			shared.ChallengeKey = rand.Text()
			tenant := store.Tenant{ID: DefaultTenant, Name: "Default", Active: true, CreatedAt: t.Now}
			if err := t.Tx.Tenants().Put(t.Ctx, tenant); err != nil {
				return err
			}
		}
		shared.MaxStaleness = max(shared.MaxStaleness, s.cfg.MaxStaleness)
		s.adoptPepper(t, shared)
		if err := s.adoptRoles(t, shared); err != nil {
			return err
		}
		if err := s.log.EnrolSinks(t); err != nil {
			return err
		}
		if string(wire.JSON(shared)) == before {
			return nil
		}
		return t.SaveSettings(shared)
	})
	return cmp.Or(misfit, err)
}

func (s *Service) adoptPepper(t *txn.Txn, shared *txn.Settings) {
	current := s.hasher.CurrentPepper()
	if current == shared.PepperID {
		return
	}
	if pepper := s.cfg.Pepper.Reveal(); strings.TrimSpace(pepper) != pepper {
		s.cfg.Logger.WarnContext(t.Ctx, "keyward: the new pepper starts or ends with a newline or space, which is part of it from now on")
	}
	action := "pepper.rotate"
	if shared.PepperID == "" {
		action = audit.ActionSeal
	}
	t.Record(notice.Event(action, DefaultTenant, "pepper", current, ""))
	shared.PepperID = current
	if !slices.Contains(shared.PepperIDs, current) {
		shared.PepperIDs = append(shared.PepperIDs, current)
	}
}

// adoptRoles updates who is listed as an admin when one of the host's roles
// has become an admin role, or ceased to be one.
func (s *Service) adoptRoles(t *txn.Txn, shared *txn.Settings) error {
	for _, role := range s.cfg.Roles {
		if role.IsAdmin == slices.Contains(shared.HostAdminRoles, role.Name) {
			continue
		}
		if shared.HostAdminRoles = collect.Without(shared.HostAdminRoles, []string{role.Name}); role.IsAdmin {
			shared.HostAdminRoles = append(shared.HostAdminRoles, role.Name)
		}
		holders, err := t.Tx.Principals().List(t.Ctx, store.PrincipalFilter{Role: role.Name}, store.Page{})
		if err == nil {
			err = noteAdmins(s.verifier.Records(t), holders)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// checkPeppers turns what would be a wave of 401s into one error at start-up.
func (s *Service) checkPeppers(t *txn.Txn, shared *txn.Settings) error {
	if !s.hasher.HasPepper(shared.PepperID) {
		if s.hasher.CurrentPepper() == "" {
			return errors.New("this store uses a pepper, and none is configured")
		}
		if miss := s.hasher.NearMiss(shared.PepperID); miss != "" {
			return fmt.Errorf("wrong pepper: this store uses the one with id %s, and %s", shared.PepperID, miss)
		}
		return fmt.Errorf("wrong pepper: this store uses the one with id %s; to rotate, keep it among the old peppers", shared.PepperID)
	}
	for _, id := range shared.PepperIDs {
		if s.hasher.HasPepper(id) {
			continue
		}
		n, err := keysOnPepper(t, id)
		if err != nil {
			return err
		}
		if n > 0 {
			advice := cmp.Or(s.hasher.NearMiss(id), "configure it, or revoke them first")
			return fmt.Errorf("%d working keys still need the old pepper with id %s: %s", n, id, advice)
		}
	}
	return nil
}

func keysOnPepper(t *txn.Txn, id string) (int, error) {
	filter := access.Working(store.KeyFilter{Kinds: []store.KeyKind{store.APIKey, store.DerivedKey, store.SessionKey}}, t.Now)
	filter.PepperID = &id
	return t.Tx.Keys().Count(t.Ctx, filter, 0)
}

// checkDeclaredRoles keeps a role of the host's from taking over the holders
// of a stored role with the same name.
func (s *Service) checkDeclaredRoles(t *txn.Txn) error {
	for _, role := range s.cfg.Roles {
		n, err := t.Tx.Roles().Count(t.Ctx, store.RoleFilter{Name: role.Name}, 1)
		if err != nil {
			return err
		}
		if n > 0 {
			return fmt.Errorf("Config.Roles: the store already has a custom role %q", role.Name)
		}
	}
	return nil
}
