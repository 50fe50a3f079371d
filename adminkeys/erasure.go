package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/meter"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// erasedName replaces a name, since lists and links need some text to show.
const erasedName = "erased"

// Erase is [Users.Delete], and also blanks the person's name, email, labels,
// key names, metadata and addresses in every record that stays. It works on a
// user who was deleted earlier, and is safe to repeat. Audit events cannot be
// changed, so set [AuditConfig].Pseudonymous to keep those facts out of them.
// It needs user:management:write.
func (g Users) Erase(ctx context.Context, c Caller, id string) error {
	return do(ctx, g.s, c, gate.UsersErase, func(o *op) error {
		p, err := o.deleteForErasure(id)
		if err != nil {
			return err
		}
		for _, erase := range []func(store.Principal) error{o.eraseSubjects, o.eraseTokens, o.eraseInvitesTo, o.eraseBilled, o.eraseKeys} {
			if err := erase(p); err != nil {
				return err
			}
		}
		o.about(p.TenantID, p.ID, "")
		o.event.Details = wire.JSON(map[string]bool{"erased": true})
		return nil
	})
}

// deleteForErasure deletes a user, and returns the record. Of one who was
// deleted earlier, it returns only the id and the tenant.
func (o *op) deleteForErasure(id string) (store.Principal, error) {
	p, err := o.Tx.Principals().Get(o.Ctx, id)
	if err == nil {
		return p, o.deletePrincipal("user", id)
	} else if !errors.Is(err, store.ErrNotFound) {
		return p, err
	}
	last, _, err := deletedNote(id).Get(o.Txn)
	if err != nil {
		return p, err
	}
	keys, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: []string{id}}, store.Page{})
	if err != nil {
		return p, err
	}
	p = store.Principal{ID: id, TenantID: last.TenantID}
	if len(keys) > 0 { // a deletion in format 1 left no note
		p.TenantID = keys[0].TenantID
	}
	switch {
	case p.TenantID == "" || !o.sees(p.TenantID):
		return p, notFound("user")
	case slices.ContainsFunc(keys, func(k store.Key) bool { return k.Admin }):
		return p, o.need(gate.AdminsDelete.Permission)
	}
	return p, nil
}

// eraseKeys blanks a deleted user's keys, devices and sign-ins. All are revoked, so none gains by losing its addresses.
func (o *op) eraseKeys(p store.Principal) error {
	keys, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: []string{p.ID}}, store.Page{})
	if err != nil {
		return err
	}
	var used []string
	for i := range keys {
		key := &keys[i]
		key.Name, key.SubjectID, key.Metadata, key.RevokedReason = erasedName, "", nil, "its principal was erased"
		key.AllowedCIDRs, key.Lockout = nil, store.Lockout{}
		if key.ParentID == "" { // a derived key's use counts as its parent's
			used = append(used, key.ID)
		}
	}
	o.Invalidate(p.ID)
	if err := o.Tx.Keys().Put(o.Ctx, keys...); err != nil {
		return err
	}
	return meter.EraseAddresses(o.Txn, used)
}

// eraseTokens blanks the tokens that a user issued, the invite that was made for
// them alone, and any other token whose name holds their email.
func (o *op) eraseTokens(p store.Principal) error {
	tokens, err := o.Tx.Tokens().List(o.Ctx, store.TokenFilter{IssuerID: p.ID}, store.Page{})
	if err != nil {
		return err
	}
	for i := range tokens {
		tokens[i].Labels, tokens[i].AgentNamePrefix = nil, ""
	}
	if p.Email != "" {
		named, err := o.Tx.Tokens().List(o.Ctx, store.TokenFilter{TenantID: p.TenantID, Search: p.Email}, store.Page{})
		if err != nil {
			return err
		}
		tokens = append(tokens, slices.DeleteFunc(named, func(t store.Token) bool { return t.IssuerID == p.ID || !holdsAddress(t.Name, p.Email) })...)
	}
	invite, err := o.inviteRedeemedBy(p.ID)
	if err != nil {
		return err
	}
	if invite.MaxUses == 1 && !slices.ContainsFunc(tokens, func(t store.Token) bool { return t.ID == invite.ID }) {
		tokens = append(tokens, invite)
	}
	for i := range tokens {
		tokens[i].Name = erasedName
	}
	return o.Tx.Tokens().Put(o.Ctx, tokens...)
}

// holdsAddress reports whether a text holds an email address whole. Neither
// joann@example.com nor ann@example.com.au holds ann@example.com.
func holdsAddress(text, address string) bool {
	const before, after = `(^|[^\pL\pN._%+'-])'?`, `[.-]*($|[^\pL\pN.-])`
	found, _ := regexp.MatchString("(?i)"+before+regexp.QuoteMeta(address)+after, text) // a quoted address always compiles
	return found
}

// inviteRedeemedBy returns the invite with which a user joined, or the zero Token. Only the log says which it was.
func (o *op) inviteRedeemedBy(id string) (store.Token, error) {
	filter := store.EventFilter{ActorID: id, Action: gate.InvitesRedeem.Action, Outcomes: []audit.Outcome{audit.Success}}
	joined, err := o.Tx.Events().List(o.Ctx, filter, store.Page{Ascending: true, Limit: 1})
	if err != nil || len(joined) == 0 {
		return store.Token{}, err
	}
	invite, err := o.Tx.Tokens().Get(o.Ctx, joined[0].TargetID)
	if errors.Is(err, store.ErrNotFound) {
		return store.Token{}, nil
	}
	return invite, err
}

// eraseBilled keeps a user on the bill, but not under an external id that is an email.
func (o *op) eraseBilled(p store.Principal) error {
	last, _, err := deletedNote(p.ID).Get(o.Txn)
	if err != nil || !strings.Contains(last.ExternalID, "@") {
		return err
	}
	if err := o.setFormerHolder(last, false); err != nil {
		return err
	}
	last.ExternalID = ""
	return deletedNote(p.ID).Put(o.Txn, last, time.Time{})
}

// eraseSubjects puts a user's id in place of their name in the agents and services
// that [Keys.CreateForOwner] made for them. Those go on working.
func (o *op) eraseSubjects(p store.Principal) error {
	if p.Name == "" || p.SelfNamed { // a name that the user chose owns nothing
		return nil
	}
	named, err := o.principalsNamed(p.TenantID, p.Name, true)
	namesake := func(other store.Principal) bool {
		return other.Name == p.Name && other.Kind == KindUser && !other.SelfNamed
	}
	if err != nil || slices.ContainsFunc(named, namesake) {
		return err
	}
	for _, subject := range named {
		keys, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: []string{subject.ID}}, store.Page{})
		switch {
		case err != nil:
			return err
		case subject.SubjectOwner == p.Name:
			subject.SubjectOwner, subject.Name = p.ID, p.ID+"/"+subject.ID
		case subject.Kind == KindAgent && slices.ContainsFunc(keys, func(k store.Key) bool { return k.SubjectID != "" }):
			subject.Name = p.ID // the owner's own agent, which has the owner's name
		default:
			continue
		}
		for i := range keys {
			keys[i].Name, keys[i].SubjectID = erasedName, strings.ReplaceAll(keys[i].SubjectID, p.Name, p.ID)
		}
		if err := cmp.Or(o.changePrincipal(&subject), o.changeKeys(keys...)); err != nil {
			return err
		}
	}
	return nil
}
