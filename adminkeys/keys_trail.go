package adminkeys

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/access"
	"github.com/keyward/keyward/adminkeys/internal/collect"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// maxListedMade bounds an answer, as one import can make any number of keys.
const maxListedMade = 1000

// A KeyTrailQuery is the input of [Keys.Trail]. Its Page selects among the events.
type KeyTrailQuery struct {
	Page
	// Since, if set, leaves out what was done and made before it.
	Since time.Time
}

// A KeyTrail is all that came of one key.
type KeyTrail struct {
	KeyTrailFindings
	// Events are what the key and all that it made did, and what was done to the key, newest first.
	Events List[audit.Event] `json:"events"`
}

// KeyTrailFindings are the records that a key made, itself or through others that it made.
type KeyTrailFindings struct {
	KeyID string `json:"key_id"`
	// Made lists up to 1,000 of the records: those that still work first, then oldest first.
	Made []KeyTrailRecord `json:"made"`
	// MadeTotal counts them all.
	MadeTotal int `json:"made_total"`
	// Pruned reports that events of the period are no longer in the log, so the key may have made more.
	Pruned bool `json:"pruned"`
}

// A KeyTrailRecord describes one record in a key's trail.
type KeyTrailRecord struct {
	// Kind is "key", "derived_key", "device", "registration_token", "invite", "pairing", "portal_link", "user", "admin" or "agent".
	// It is "sso_link" for a single sign-on account that was linked to a user, and ID is then the user's.
	Kind     string `json:"kind"`
	ID       string `json:"id"`
	Name     string `json:"name"`
	TenantID string `json:"tenant_id"`
	// PrincipalID is the owner of a key or a device.
	PrincipalID string `json:"principal_id,omitempty"`
	// Working is false once the record is revoked, expired, spent, deactivated or unlinked.
	Working bool `json:"working"`
	// ByKeyID is the key that made the record, or issued the token that did.
	ByKeyID   string    `json:"by_key_id"`
	CreatedAt time.Time `json:"created_at"`
}

// A KeyTrailRevocation is the input of [Keys.RevokeTrail].
type KeyTrailRevocation struct {
	// Since, if set, spares what the key made before it.
	Since  *time.Time `json:"since,omitempty"`
	Reason string     `json:"reason,omitempty"`
}

// Trail finds what a key or a device did and made, what those did and made in
// turn, and what was done to the key. The key may be revoked. The caller must
// also hold key:list. It needs audit:read.
func (g Keys) Trail(ctx context.Context, c Caller, id string, q KeyTrailQuery) (KeyTrail, error) {
	return run(ctx, g.s, c, gate.KeysTrail, func(o *op) (trail KeyTrail, _ error) {
		if err := cmp.Or(o.need(gate.KeysList.Permission), checkTime("since", q.Since)); err != nil {
			return trail, err
		}
		root, err := o.trailRoot(id)
		if err != nil {
			return trail, err
		}
		w := newWalk(root, q.Since, o.tenantFilter(""))
		records, err := o.finishWalk(w)
		if err != nil {
			return trail, err
		}
		if trail.KeyTrailFindings, err = o.findings(w, records); err != nil {
			return trail, err
		}
		before, err := o.logCursor(q.Cursor)
		if err != nil {
			return trail, err
		}
		q.MaxTotal = cmp.Or(q.MaxTotal, maxEventCount)
		trail.Events, err = paginate(q.Page, source[audit.Event]{
			list: func(p store.Page) ([]audit.Event, error) {
				events, err := w.newestEvents(o.Txn, before, p.Offset+p.Limit)
				return cut(events, p), err
			},
			count: func(limit int) (int, error) {
				events, err := w.newestEvents(o.Txn, 0, limit)
				return len(events), err
			},
			id: func(e audit.Event) string { return strconv.FormatInt(e.Seq, 10) },
		}, each(itself[audit.Event]))
		return trail, err
	})
}

// RevokeTrail revokes a key and every key, device and token that [Keys.Trail]
// finds, deactivates the principals, and removes the links to single sign-on
// accounts. It returns the records that it ended.
// It undoes no other change, such as a grant: look for those among the trail's events.
//
// It ends all of them or none, so the caller must be allowed to end each one by
// itself. Calling it again is safe. It needs key:revoke.
func (g Keys) RevokeTrail(ctx context.Context, c Caller, id string, in KeyTrailRevocation) (KeyTrailFindings, error) {
	since := valueOr(in.Since, time.Time{})
	actor, err := g.s.authorizeOnly(ctx, c, gate.KeysRevokeTrail)
	if err != nil {
		return KeyTrailFindings{}, err
	}
	w := g.s.walkAhead(ctx, &actor.Identity, id, since)
	return run(ctx, g.s, c, gate.KeysRevokeTrail, func(o *op) (none KeyTrailFindings, _ error) {
		root, err := o.trailRoot(id)
		if err = cmp.Or(err, checkTime("since", since), checkLine("reason", in.Reason)); err != nil {
			return none, err
		}
		if since.After(o.Now) {
			return none, invalid("since", "must not be in the future")
		}
		if tenantID := o.tenantFilter(""); w == nil || w.tenantID != tenantID {
			w = newWalk(root, since, tenantID)
		}
		records, err := o.finishWalk(w)
		if err != nil {
			return none, err
		}
		records.keepWorking(o.Now)
		if err := o.endTrail(root, records, cmp.Or(in.Reason, "stolen")); err != nil {
			return none, err
		}
		ended, err := o.findings(w, records)
		o.event.Details = wire.JSON(trailDetails{in.Reason, in.Since, len(records.keys), len(records.tokens), len(records.principals), len(records.links), ended.Pruned})
		return ended, err
	})
}

type trailDetails struct {
	Reason     string     `json:"reason"`
	Since      *time.Time `json:"since"`
	Keys       int        `json:"keys_revoked"`
	Tokens     int        `json:"tokens_revoked"`
	Principals int        `json:"principals_deactivated"`
	Links      int        `json:"accounts_unlinked"`
	Pruned     bool       `json:"pruned"`
}

// walkAhead reads the long part of a trail before the management lock is taken.
// It returns nil on any error, and leaves that for the operation to meet and record.
func (s *Service) walkAhead(ctx context.Context, actor *access.Identity, id string, since time.Time) (w *walk) {
	tenantID := actor.TenantID
	if actor.Platform() {
		tenantID = ""
	}
	err := s.runner.ViewUrgent(ctx, actor.TenantID, func(t *txn.Txn) error {
		root, err := t.Tx.Keys().Get(t.Ctx, id)
		if err != nil || cmp.Or(tenantID, root.TenantID) != root.TenantID {
			return err
		}
		w = newWalk(root, since, tenantID)
		return w.advance(t)
	})
	if err != nil {
		return nil
	}
	return w
}

// trailRoot returns a key of any kind, and names it in the event.
func (o *op) trailRoot(id string) (store.Key, error) {
	key, err := find(o, o.Tx.Keys(), "key", id, func(k store.Key) string { return k.TenantID })
	if err == nil {
		o.aboutKey(key)
	}
	return key, err
}

// trailRecords are the records of a walk that are still stored. The root is not among them.
type trailRecords struct {
	keys       []store.Key
	tokens     []store.Token
	principals []store.Principal
	links      []linkedUser
}

func (o *op) finishWalk(w *walk) (r trailRecords, _ error) {
	if err := w.advance(o.Txn); err != nil {
		return r, err
	}
	keys, keysErr := o.Tx.Keys().GetMany(o.Ctx, slices.Collect(maps.Keys(w.keys)))
	tokens, tokensErr := o.Tx.Tokens().GetMany(o.Ctx, slices.Collect(maps.Keys(w.tokens)))
	principals, principalsErr := o.Tx.Principals().GetMany(o.Ctx, slices.Collect(maps.Keys(w.principals)))
	if err := cmp.Or(keysErr, tokensErr, principalsErr); err != nil {
		return r, err
	}
	// Every key of such a principal counts, whoever issued it.
	for ids := range slices.Chunk(slices.Collect(maps.Keys(principals)), walkPage) {
		owned, err := o.Tx.Keys().List(o.Ctx, store.KeyFilter{PrincipalIDs: ids}, store.Page{})
		if err != nil {
			return r, err
		}
		for _, key := range owned {
			keys[key.ID] = key
		}
	}
	delete(keys, w.root.ID)
	maps.DeleteFunc(keys, func(_ string, k store.Key) bool { return k.ParentID != "" && k.CreatedAt.Before(w.since) })
	links, err := o.linkedUsers(w)
	return trailRecords{inIDOrder(keys), inIDOrder(tokens), inIDOrder(principals), links}, err
}

func inIDOrder[R any](records map[string]R) []R {
	return collect.Map(slices.Sorted(maps.Keys(records)), func(id string) R { return records[id] })
}

// keepWorking drops the records that have ended already.
func (r *trailRecords) keepWorking(now time.Time) {
	r.keys = slices.DeleteFunc(r.keys, func(k store.Key) bool { return !access.IsWorking(k, now) })
	r.tokens = slices.DeleteFunc(r.tokens, func(t store.Token) bool { return tokenStatus(t, now) != StatusActive })
	r.principals = slices.DeleteFunc(r.principals, func(p store.Principal) bool { return !p.Active })
	r.links = slices.DeleteFunc(r.links, func(l linkedUser) bool { return !l.stands() })
}

// endTrail ends the root and the records, which it changes in place. Each record
// gets an event of its own, so that its history says why it stopped.
func (o *op) endTrail(root store.Key, r trailRecords, reason string) error {
	allKeys := append([]store.Key{root}, r.keys...)
	if err := o.mayRevokeAll(allKeys); err != nil {
		return err
	}
	for i := range r.principals {
		if err := o.deactivate(&r.principals[i]); err != nil {
			return err
		}
	}
	if err := cmp.Or(o.revokeKeys(reason, root), o.revokeKeys(reason, r.keys...)); err != nil {
		return err
	}
	if err := o.withdrawPromotionsOf(allKeys); err != nil {
		return err
	}
	for i := range r.links {
		if err := o.endLink(&r.links[i]); err != nil {
			return err
		}
	}
	for _, key := range r.keys {
		spec := gate.KeysRevoke
		if key.Kind == store.DeviceKey {
			spec = gate.DevicesRemove
		}
		o.alsoRecord(spec, key.TenantID, key.ID, key.Name)
	}
	for i, token := range r.tokens {
		spec := map[store.TokenKind]*gate.Operation{store.RegistrationToken: gate.TokensRevoke, store.InviteToken: gate.InvitesRevoke}[token.Kind]
		if r.tokens[i].RevokedAt = o.Now; spec == nil {
			continue // no operation revokes this kind: it is short-lived, and ends with the trail
		}
		if err := o.need(spec.Permission); err != nil {
			return err
		}
		o.alsoRecord(spec, token.TenantID, token.ID, token.Name)
	}
	return o.Tx.Tokens().Put(o.Ctx, r.tokens...)
}

func (o *op) mayRevokeAll(keys []store.Key) error {
	owners, err := o.Tx.Principals().GetMany(o.Ctx, collect.Distinct(keys, func(k store.Key) string { return k.PrincipalID }))
	for _, key := range keys {
		if owner, ok := owners[key.PrincipalID]; ok && err == nil {
			if err = o.mayChange(owner); err == nil && key.Admin {
				err = o.mayChangeOwnAdminSide(owner)
			}
		}
	}
	return err
}

func (o *op) deactivate(p *store.Principal) error {
	spec := gate.UsersUpdate
	switch {
	case p.Kind == store.AgentPrincipal:
		spec = gate.AgentsDisable
	case p.Admin:
		spec = gate.AdminsUpdate
	}
	if err := cmp.Or(o.need(spec.Permission), o.mayChange(*p)); err != nil {
		return err
	}
	p.Active = false
	o.alsoRecord(spec, p.TenantID, p.ID, cmp.Or(p.Email, p.Name))
	return o.changePrincipal(p)
}

var (
	madeKeyKinds = map[store.KeyKind]string{
		store.APIKey: "key", store.DerivedKey: "derived_key", store.SessionKey: "derived_key", store.DeviceKey: "device",
	}
	madeTokenKinds = map[store.TokenKind]string{store.RegistrationToken: "registration_token", store.PairingToken: "pairing", store.PortalToken: "portal_link"}
)

func (o *op) findings(w *walk, r trailRecords) (KeyTrailFindings, error) {
	made := []KeyTrailRecord{}
	for _, p := range r.principals {
		kind := string(p.Kind)
		if p.Admin && p.Kind == store.UserPrincipal {
			kind = "admin"
		}
		made = append(made, KeyTrailRecord{kind, p.ID, cmp.Or(p.Email, p.Name), p.TenantID, "", p.Active, w.principals[p.ID], p.CreatedAt.UTC()})
	}
	for _, k := range r.keys {
		by, working := cmp.Or(w.keys[k.ID], w.principals[k.PrincipalID]), access.IsWorking(k, o.Now)
		if k.ParentID != "" && working {
			chain, err := o.Chain(k)
			if err != nil {
				return KeyTrailFindings{}, err
			}
			working = !slices.ContainsFunc(chain, func(parent store.Key) bool { return !access.IsWorking(parent, o.Now) })
		}
		made = append(made, KeyTrailRecord{madeKeyKinds[k.Kind], k.ID, k.Name, k.TenantID, k.PrincipalID, working, by, k.CreatedAt.UTC()})
	}
	for _, t := range r.tokens {
		kind := cmp.Or(madeTokenKinds[t.Kind], string(t.Kind))
		made = append(made, KeyTrailRecord{kind, t.ID, t.Name, t.TenantID, "", tokenStatus(t, o.Now) == StatusActive, w.tokens[t.ID], t.CreatedAt.UTC()})
	}
	for _, l := range r.links {
		made = append(made, KeyTrailRecord{"sso_link", l.userID, cmp.Or(l.user.Email, l.user.Name), l.user.TenantID, "", l.stands(), l.byKeyID, l.createdAt.UTC()})
	}
	slices.SortStableFunc(made, func(a, b KeyTrailRecord) int { return cmp.Or(trueFirst(a.Working, b.Working), cmp.Compare(a.ID, b.ID)) })

	oldest, err := o.Tx.Events().List(o.Ctx, store.EventFilter{}, store.Page{Ascending: true, Limit: 1})
	pruned := len(oldest) > 0 && oldest[0].Seq > 1 && oldest[0].CreatedAt.After(w.since) && oldest[0].CreatedAt.After(w.root.CreatedAt)
	return KeyTrailFindings{KeyID: w.root.ID, Made: made[:min(len(made), maxListedMade)], MadeTotal: len(made), Pruned: pruned}, err
}
