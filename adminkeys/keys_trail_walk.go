package adminkeys

import (
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/auditlog"
	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// This file finds what a key made. It reads the audit log and not the records,
// because the log also knows of derived keys that have long been swept away.

const walkPage = 500

// A walk follows the log forwards from one key, and gathers what came of it.
type walk struct {
	root     store.Key
	since    time.Time
	tenantID string // the only tenant whose events are read, unless it is empty

	// These three give, for the id of each record, the key that made it.
	// keys holds the root too, and the keys derived from it before since.
	keys       map[string]string
	tokens     map[string]string
	principals map[string]string
	// links are the sign-on links that were made, by the seq of the event that made each.
	links map[int64]*trailLink
	// actors are the principals that hold the keys, with the seq at which each got its first.
	actors map[string]int64

	// unread are the parts of the log that may hold more, with the seq after which to read each.
	unread map[logPart]int64
	// through is the last seq that the walk has covered.
	through int64
}

// A logPart is the events of one actor or of one action, each of which has an index.
type logPart struct{ actorID, action string }

func newWalk(root store.Key, since time.Time, tenantID string) *walk {
	return &walk{
		root: root, since: since, tenantID: tenantID,
		keys: map[string]string{root.ID: ""}, tokens: map[string]string{}, principals: map[string]string{}, links: map[int64]*trailLink{},
		actors: map[string]int64{root.PrincipalID: 0}, unread: map[logPart]int64{{actorID: root.PrincipalID}: 0},
	}
}

// makers says, for each action that makes a key, a token, a principal or a sign-on link, where its event names what was made.
var makers = map[string]func(*walk, *txn.Txn, audit.Event) error{
	gate.KeysCreate.Action:            (*walk).addCreatedKey,
	gate.KeysDerive.Action:            (*walk).addCreatedKey,
	gate.KeysSignIn.Action:            (*walk).addCreatedKey,
	gate.KeysRotate.Action:            (*walk).addSuccessor,
	gate.AdminsRotateKey.Action:       (*walk).addSuccessor,
	gate.KeysImport.Action:            (*walk).addImportedKeys,
	gate.DevicesPair.Action:           (*walk).addRedeemedKey,
	gate.UsersRedeemPortalLink.Action: (*walk).addRedeemedKey,
	gate.UsersCreatePortalLink.Action: (*walk).addPortalLink,
	gate.DevicesLogin.Action:          (*walk).addLogin,
	gate.TokensCreate.Action:          (*walk).addToken,
	gate.InvitesCreate.Action:         (*walk).addToken,
	gate.InvitesResend.Action:         (*walk).addToken,
	gate.DevicesCreatePairing.Action:  (*walk).addToken,
	gate.AdminsCreate.Action:          (*walk).addPrincipal,
	gate.UsersCreate.Action:           (*walk).addPrincipal,
	gate.AgentsCreate.Action:          (*walk).addPrincipal,
	gate.AgentsRegister.Action:        (*walk).addPrincipal,
	gate.InvitesRedeem.Action:         (*walk).addPrincipal,
	gate.UsersLinkSSO.Action:          (*walk).addLink,
	gate.SSOLogin.Action:              (*walk).addSignOnSession,
}

// redeemedAs gives the action by which a kind of token makes a principal. The actor of
// that event is the new principal, so the event is found by its action.
var redeemedAs = map[string]string{
	gate.TokensCreate.Action: gate.AgentsRegister.Action, gate.InvitesCreate.Action: gate.InvitesRedeem.Action,
	gate.InvitesResend.Action: gate.InvitesRedeem.Action,
}

// advance brings the walk up to the end of the log. A walk that was begun on a
// snapshot can be finished under a lock, and then reads only what is new.
func (w *walk) advance(t *txn.Txn) error {
	head, err := t.Tx.Events().Head(t.Ctx)
	if err != nil {
		return err
	}
	if w.through > 0 {
		// One pass in order is enough, as nothing acts before it is made.
		err = w.read(t, logPart{}, w.through)
		clear(w.unread)
	}
	for err == nil && len(w.unread) > 0 {
		if len(w.unread) > walkPage { // a query for each part would cost more than one pass over them all
			after := slices.Min(slices.Collect(maps.Values(w.unread)))
			err = w.read(t, logPart{}, after)
			clear(w.unread)
		}
		for part, after := range w.unread {
			delete(w.unread, part)
			if err = w.read(t, part, after); err != nil {
				break
			}
		}
	}
	w.through = head.Seq
	return err
}

func (w *walk) read(t *txn.Txn, part logPart, after int64) error {
	filter := store.EventFilter{
		TenantID: w.tenantID, ActorID: part.actorID, Action: part.action, AfterSeq: after,
		Outcomes: []audit.Outcome{audit.Success}, NotActions: []string{auditlog.ActionRequest},
	}
	for _, spec := range gate.All {
		if makers[spec.Action] == nil {
			filter.NotActions = append(filter.NotActions, spec.Action)
		}
	}
	for {
		events, err := t.Tx.Events().List(t.Ctx, filter, store.Page{Ascending: true, Limit: walkPage})
		if err != nil {
			return err
		}
		for _, e := range events {
			// A key that was derived before the theft was suspected may be in the thief's hands too.
			derives := e.Action == gate.KeysDerive.Action || e.Action == gate.KeysSignIn.Action || e.Action == gate.DevicesLogin.Action
			if add := makers[e.Action]; add != nil && w.caused(e) && (derives || !e.CreatedAt.Before(w.since)) {
				if err := add(w, t, e); err != nil {
					return err
				}
			}
			filter.AfterSeq = e.Seq
		}
		if len(events) < walkPage {
			// What this reading found for its own part, it has already followed.
			if pending, ok := w.unread[part]; ok && pending >= after {
				delete(w.unread, part)
			}
			return nil
		}
	}
}

// caused reports whether an event is the doing of something that the walk has found.
func (w *walk) caused(e audit.Event) bool {
	_, byKey := w.keys[e.KeyID]
	_, byPrincipal := w.principals[e.ActorID]
	_, byToken := w.tokens[e.TargetID]
	_, byDevice := w.keys[e.ResourceID]
	return byKey || byPrincipal || byToken || byDevice && e.Action == gate.DevicesLogin.Action || w.linkBehind(e) != nil
}

// maker returns the key behind an event. For a redemption, that is the key that issued the token.
func (w *walk) maker(e audit.Event) string { return cmp.Or(e.KeyID, w.tokens[e.TargetID]) }

func (w *walk) readLater(part logPart, after int64) {
	if pending, ok := w.unread[part]; !ok || after < pending {
		w.unread[part] = after
	}
}

func (w *walk) addActor(principalID string, seq int64) {
	if first, ok := w.actors[principalID]; !ok || seq < first {
		w.actors[principalID] = seq
	}
	w.readLater(logPart{actorID: principalID}, seq)
}

func (w *walk) addKey(e audit.Event, keyID, principalID string) {
	if _, known := w.keys[keyID]; !known && keyID != "" && principalID != "" {
		w.keys[keyID] = w.maker(e)
		w.addActor(principalID, e.Seq)
	}
}

func (w *walk) addCreatedKey(_ *txn.Txn, e audit.Event) error {
	w.addKey(e, e.ResourceID, e.TargetID)
	return nil
}

func (w *walk) addRedeemedKey(_ *txn.Txn, e audit.Event) error {
	w.addKey(e, e.ResourceID, e.ActorID)
	return nil
}

func (w *walk) addLogin(_ *txn.Txn, e audit.Event) error {
	e.KeyID = e.ResourceID
	w.addKey(e, e.TargetID, e.ActorID)
	return nil
}

func (w *walk) addSuccessor(t *txn.Txn, e audit.Event) error {
	var rotation rotationDetails
	_ = json.Unmarshal(e.Details, &rotation) // a host's own event of this name has other details, and names no key
	successor, err := t.Tx.Keys().Get(t.Ctx, rotation.NewKeyID)
	if errors.Is(err, store.ErrNotFound) {
		return nil
	}
	w.addKey(e, successor.ID, successor.PrincipalID)
	return err
}

func (w *walk) addImportedKeys(t *txn.Txn, e audit.Event) error {
	var imported struct {
		FirstKeyID   string `json:"first_key_id"`
		LastKeyID    string `json:"last_key_id"`
		FirstOwnerID string `json:"first_owner_id"`
		LastOwnerID  string `json:"last_owner_id"`
	}
	_ = json.Unmarshal(e.Details, &imported)
	first, err := t.Tx.Keys().GetMany(t.Ctx, []string{imported.FirstKeyID})
	for keys := slices.Collect(maps.Values(first)); err == nil && len(keys) > 0; {
		for _, key := range keys {
			if key.ID > imported.LastKeyID {
				return nil
			}
			if key.CreatedBy != e.ActorID { // someone else made it while the import ran
				continue
			}
			w.addKey(e, key.ID, key.PrincipalID)
			// A large import leaves no event for each owner that it makes.
			if key.PrincipalID >= imported.FirstOwnerID && key.PrincipalID <= imported.LastOwnerID {
				w.principals[key.PrincipalID] = e.KeyID
			}
		}
		next := store.Page{Ascending: true, After: keys[len(keys)-1].ID, Limit: walkPage}
		keys, err = t.Tx.Keys().List(t.Ctx, store.KeyFilter{TenantID: e.TenantID, Kinds: apiKeys}, next)
	}
	return err
}

func (w *walk) addToken(_ *txn.Txn, e audit.Event) error {
	if _, known := w.tokens[e.ResourceID]; known || e.ResourceID == "" {
		return nil
	}
	w.tokens[e.ResourceID] = w.maker(e)
	if action := redeemedAs[e.Action]; action != "" {
		w.readLater(logPart{action: action}, e.Seq)
	}
	return nil
}

func (w *walk) addPortalLink(_ *txn.Txn, e audit.Event) error {
	if _, known := w.tokens[e.TargetID]; !known && e.TargetID != "" && e.ResourceID != "" {
		w.tokens[e.TargetID] = e.KeyID
		w.readLater(logPart{actorID: e.ResourceID}, e.Seq)
	}
	return nil
}

func (w *walk) addPrincipal(t *txn.Txn, e audit.Event) error {
	if _, known := w.principals[e.ResourceID]; known || e.ResourceID == "" {
		return nil
	}
	p, err := t.Tx.Principals().Get(t.Ctx, e.ResourceID)
	switch {
	case errors.Is(err, store.ErrNotFound): // it was deleted, but what it made may live on
	case err != nil:
		return err
	case e.Action == gate.AdminsCreate.Action && (p.CreatedBy != e.ActorID || !p.CreatedAt.Equal(e.CreatedAt)):
		return nil // the event promoted someone who was there before
	}
	w.principals[e.ResourceID] = w.maker(e)
	w.addActor(e.ResourceID, e.Seq-1)
	return nil
}

// newestEvents returns up to n events of the trail, newest first, that lie below a seq unless that is 0.
func (w *walk) newestEvents(t *txn.Txn, before int64, n int) ([]audit.Event, error) {
	found := map[int64]audit.Event{}
	var floor int64 // once there are n events, nothing at or below this can be among them
	gather := func(filter store.EventFilter, keep func(audit.Event) bool) error {
		filter.TenantID, filter.From, filter.BeforeSeq, filter.AfterSeq = w.tenantID, w.since, before, max(filter.AfterSeq, floor)
		for kept := 0; n == 0 || kept < n; {
			events, err := t.Tx.Events().List(t.Ctx, filter, store.Page{Limit: walkPage})
			if err != nil {
				return err
			}
			for _, e := range events {
				if filter.BeforeSeq = e.Seq; keep(e) {
					found[e.Seq] = e
					kept++
				}
			}
			if len(events) < walkPage {
				break
			}
		}
		if n > 0 && len(found) > n {
			seqs := slices.Sorted(maps.Keys(found))
			floor = seqs[len(seqs)-n-1]
			maps.DeleteFunc(found, func(seq int64, _ audit.Event) bool { return seq <= floor })
		}
		return nil
	}

	reads := readActions()
	err := cmp.Or(
		// Looking at the key does nothing to it, and whoever follows the trail does so often.
		gather(store.EventFilter{ResourceID: w.root.ID}, func(e audit.Event) bool { return !e.Success || !slices.Contains(reads, e.Action) }),
		// A first key is made by an event about its principal, which also ends all of an admin's keys at once.
		gather(store.EventFilter{ResourceID: w.root.PrincipalID}, func(e audit.Event) bool {
			return e.TargetID == w.root.ID || e.Success && e.CreatedAt.Equal(w.root.RevokedAt) && e.Action == gate.AdminsRotateKey.Action
		}),
	)
	actors := w.actors
	if len(actors) > walkPage { // as in advance
		actors = map[string]int64{"": 0}
	}
	for actorID, first := range actors {
		if err == nil {
			err = gather(store.EventFilter{ActorID: actorID, AfterSeq: max(first-1, 0)}, w.caused)
		}
	}
	return slices.SortedFunc(maps.Values(found), func(a, b audit.Event) int { return cmp.Compare(b.Seq, a.Seq) }), err
}
