package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/keyhash"
	"github.com/keyward/keyward/adminkeys/internal/staging"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/store"
)

const (
	// maxLastChecks is how many changed records an import checks under the management lock.
	maxLastChecks = 50
	// maxFinishTries is how often it falls behind before it checks any number there, so that it ends on a busy store too.
	maxFinishTries = 20
)

// errImportBehind ends the last transaction of an import, to be tried again. No caller sees it.
var errImportBehind = fmt.Errorf("the import has more changes to check: %w", errRolledBack)

// A recheck repeats the checks that others' changes may have outdated while an import was being staged.
type recheck struct {
	*importer
	staged   *staging.Import
	suspects map[*importOwner]bool
}

// finish makes a staged import appear, if it could still be made as it stands.
func (st *importSteps) finish(ctx context.Context, im *importer, began time.Time) error {
	re := recheck{im, st.staged, map[*importOwner]bool{}}
	for try := 1; ; try++ {
		if err := st.catchUp(ctx, re); err != nil {
			return err
		}
		err := st.manage(ctx, txn.Normal, func() error {
			if err := re.checkTheRest(try == maxFinishTries); err != nil {
				return err
			}
			if shared, err := st.Settings(); err != nil {
				return err
			} else if shared.PepperID != st.pepperID { // nodes may since have started without the one that the keys need
				return conflict("the pepper changed during the import")
			}
			if err := st.staged.Finish(st.Ctx, st.Tx); err != nil {
				return err
			}
			st.event.DurationMS = time.Since(began).Milliseconds()
			if err := cmp.Or(im.announce(), verifier.NotePrefixesLater(st.Txn)); err != nil {
				return err
			}
			return st.leave()
		})
		if !errors.Is(err, errImportBehind) {
			return err
		}
	}
}

// catchUp works through the journal without the management lock, until little of it is left.
func (st *importSteps) catchUp(ctx context.Context, re recheck) error {
	// A bound on the rounds, since others may write the journal as fast as it is read.
	const maxRounds = 1000
	for round, more := 0, true; more && round < maxRounds; round++ {
		var journal staging.Journal
		err := st.read(ctx, func() (err error) {
			if journal, err = staging.ReadJournal(st.Ctx, st.Tx, importReadStep); err != nil {
				return err
			}
			if err := re.consider(journal.Changes); err != nil {
				return err
			}
			return re.checkSuspects(importReadStep)
		})
		if err != nil {
			return err
		}
		err = st.write(ctx, func(t *txn.Txn) error {
			if err := st.staged.Stage(t.Ctx, t.Tx, t.Now, staging.Records{}); err != nil { // for the lease
				return err
			}
			return journal.Delete(t.Ctx, t.Tx)
		})
		if err != nil {
			return err
		}
		more = journal.Len() == importReadStep || len(re.suspects) > 0
	}
	return nil
}

// checkTheRest runs under the management lock, so nothing can change after it.
func (re recheck) checkTheRest(howeverMany bool) error {
	limit := maxLastChecks + 1
	if howeverMany {
		limit = 0
	}
	journal, err := staging.ReadJournal(re.Ctx, re.Tx, limit)
	if err != nil {
		return err
	}
	if !howeverMany && journal.Size() > maxLastChecks {
		return errImportBehind
	}
	if err := re.consider(journal.Changes); err != nil {
		return err
	}
	if !howeverMany && len(re.suspects) > maxLastChecks {
		return errImportBehind
	}
	// The actor's own keys are also bound by the key that it calls with.
	re.suspect(re.owners.byID[re.actor.PrincipalID])
	if err := re.checkSuspects(len(re.suspects)); err != nil {
		return err
	}
	return journal.Delete(re.Ctx, re.Tx)
}

func (re recheck) suspect(owner *importOwner) {
	if owner != nil {
		re.suspects[owner] = true
	}
}

// consider checks changed keys and tenants, and notes the owners that a change could concern.
func (re recheck) consider(changes staging.Changes) error {
	keys, err := re.Tx.Keys().GetMany(re.Ctx, changes.KeyIDs)
	if err != nil {
		return err
	}
	for _, key := range keys {
		if err := re.checkKey(key); err != nil {
			return overtaken(err)
		}
	}
	principals, err := re.Tx.Principals().GetMany(re.Ctx, changes.PrincipalIDs)
	if err != nil {
		return err
	}
	for _, id := range changes.PrincipalIDs {
		p := principals[id] // zero if it was deleted
		re.suspect(re.owners.byID[id])
		re.suspect(re.owners.byName[ownerName{tenantID: p.TenantID, name: p.Name}])
		re.suspect(re.owners.byName[ownerName{tenantID: p.TenantID, name: p.Email}])
	}
	for _, used := range changes.ExternalIDs {
		re.suspect(re.owners.byName[ownerName{used.TenantID, used.ID, true}])
	}
	if len(changes.RoleNames) > 0 {
		for _, owner := range re.owners.all {
			if slices.ContainsFunc(owner.Roles, func(role string) bool { return slices.Contains(changes.RoleNames, role) }) {
				re.suspect(owner)
			}
		}
	}
	for _, id := range changes.TenantIDs {
		if err := re.checkTenant(id); err != nil {
			return overtaken(err)
		}
	}
	return nil
}

func (re recheck) checkKey(key store.Key) error {
	if access.IsWorking(key, re.Now) {
		re.suspect(re.owners.byID[key.PrincipalID])
	}
	// Of two records with one secret, the one with the lower id counts. That must
	// not be the import's, or it could bring back a key that was revoked meanwhile.
	if keyhash.IsForeign(key) && re.staged.Precedes(key.ID) && (re.twins.incomparable || !keyhash.HasWholeDigest(key)) {
		return conflict("a key was imported whose hash cannot be compared with those here")
	}
	return re.twins.recheck(key)
}

func (re recheck) checkTenant(id string) error {
	tenant := re.tenants[id]
	if tenant == nil {
		return nil
	}
	if _, err := re.tenantFor(id); err != nil || tenant.lastToExpire == nil {
		return err
	}
	return atLine(tenant.line, re.setExpiry(tenant.lastToExpire, tenant.lastToExpire.ExpiresAt))
}

// checkSuspects checks up to n of the owners that were noted.
func (re recheck) checkSuspects(n int) error {
	for owner := range re.suspects {
		if n--; n < 0 {
			break
		}
		if err := re.recheckOwner(owner); err != nil {
			return overtaken(atLine(owner.line, err))
		}
		delete(re.suspects, owner)
	}
	return nil
}

// overtaken explains why a check that passed before has now failed.
func overtaken(err error) error {
	if e, ok := errors.AsType[*Error](err); ok && e.Code != ErrUnavailable {
		if e.Message = "something changed during the import: " + e.Message; e.Code != ErrForbidden {
			e.Code = ErrConflict
		}
	}
	return err
}
