package adminkeys

import (
	"cmp"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/store"
)

// The types of subject that get a principal apart from their owner's.
const (
	agentSubject   = "agent"
	serviceSubject = "service"
)

// holderFor finds or makes the principal that is to hold an owned key.
func (o *op) holderFor(tenantID string, in NewOwnedKey) (store.Principal, error) {
	subjectID := cmp.Or(in.SubjectID, in.Owner)
	holder := o.blankPrincipal(tenantID, cmp.Or(in.Kind, KindUser), in.Owner)
	apart := in.SubjectType == serviceSubject // a service is a user, so that it can have any number of keys
	if in.SubjectType == agentSubject {
		holder.Kind = KindAgent
		stays, err := o.staysOnOwnersAgent(holder, subjectID)
		if err != nil {
			return holder, err
		}
		apart = !stays
	}
	if apart {
		holder.SubjectType, holder.SubjectOwner = in.SubjectType, holder.Name
		holder.Name += "/" + strings.TrimSpace(subjectID)
		if checkName("name", holder.Name) != nil {
			return holder, invalid("subject_id", "together with user_id, must be under %d characters", maxNameLength)
		}
	}
	known, found, err := o.onePrincipal("user_id", store.PrincipalFilter{TenantID: tenantID, Kind: holder.Kind, Name: holder.Name})
	switch {
	case err != nil:
		return known, err
	case !found && apart:
		if err := o.RequireFormat(txn.Format2); err != nil {
			return holder, err
		}
		return o.createOwner(holder)
	case !found:
		return o.createOwner(holder)
	case known.SubjectOwner != holder.SubjectOwner:
		return known, conflict("the name %s belongs to a principal that does not stand for this subject", quoted(holder.Name))
	}
	return known, nil
}

// staysOnOwnersAgent reports whether a subject's keys belong to the agent that
// has its owner's name. They do if the subject is that owner, or if that agent
// already serves this subject alone, and so may have been given rights for it.
func (o *op) staysOnOwnersAgent(owner store.Principal, subjectID string) (bool, error) {
	if strings.TrimSpace(subjectID) == owner.Name {
		return true, nil
	}
	agent, found, err := o.onePrincipal("user_id", store.PrincipalFilter{TenantID: owner.TenantID, Kind: KindAgent, Name: owner.Name})
	if err != nil || !found {
		return false, err
	}
	keys, err := o.workingKeys(store.KeyFilter{PrincipalIDs: []string{agent.ID}, Kinds: apiKeys})
	return len(keys) > 0 && !slices.ContainsFunc(keys, func(k store.Key) bool { return k.SubjectID != subjectID }), err
}

// principalsNamed returns the principals with a name, and if asked, those that stand for its subjects.
func (o *op) principalsNamed(tenantID, name string, withSubjects bool) ([]store.Principal, error) {
	named, err := o.Tx.Principals().List(o.Ctx, store.PrincipalFilter{TenantID: tenantID, Name: name}, store.Page{})
	if err != nil || !withSubjects {
		return named, err
	}
	subjects, err := o.Tx.Principals().List(o.Ctx, store.PrincipalFilter{TenantID: tenantID, Search: name + "/"}, store.Page{})
	return append(named, slices.DeleteFunc(subjects, func(p store.Principal) bool { return p.SubjectOwner != name })...), err
}
