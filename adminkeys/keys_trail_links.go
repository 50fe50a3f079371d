package adminkeys

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"time"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/audit"
	"github.com/keyward/keyward/store"
)

// A thief who links their own single sign-on account to a user can sign in as that
// user with no key at all. So a trail holds such links, and the sessions that came of them.

// A trailLink is a user's link to a sign-on account, made by a key of the trail.
type trailLink struct {
	userID, byKeyID string
	createdAt       time.Time
	// from and until are the seqs of the events that made and removed the link. until is 0 while it stands.
	from, until int64
}

func (w *walk) addLink(t *txn.Txn, e audit.Event) error {
	var changed struct {
		SSO json.RawMessage `json:"sso"`
	}
	// Linking the account that the user already has changes nothing.
	if _ = json.Unmarshal(e.Details, &changed); changed.SSO == nil {
		return nil
	}
	link := &trailLink{userID: e.ResourceID, byKeyID: w.maker(e), createdAt: e.CreatedAt, from: e.Seq}
	if w.links[e.Seq] == nil {
		w.links[e.Seq] = link
		w.addActor(link.userID, e.Seq)
	}
	return w.links[e.Seq].findEnd(t)
}

// findEnd looks for the event that removed the link.
func (l *trailLink) findEnd(t *txn.Txn) error {
	filter := store.EventFilter{ResourceID: l.userID, Action: gate.UsersUnlinkSSO.Action, Outcomes: []audit.Outcome{audit.Success}, AfterSeq: l.from}
	ends, err := t.Tx.Events().List(t.Ctx, filter, store.Page{Ascending: true, Limit: 1})
	if len(ends) > 0 {
		l.until = ends[0].Seq
	}
	return err
}

// linkBehind returns the link of the trail through which an event signed someone in, or nil.
func (w *walk) linkBehind(e audit.Event) *trailLink {
	if e.Action != gate.SSOLogin.Action {
		return nil
	}
	for _, l := range w.links {
		if l.userID == e.ActorID && l.from < e.Seq && (l.until == 0 || e.Seq < l.until) {
			return l
		}
	}
	return nil
}

func (w *walk) addSignOnSession(_ *txn.Txn, e audit.Event) error {
	if link := w.linkBehind(e); link != nil {
		e.KeyID = link.byKeyID
		w.addKey(e, e.TargetID, e.ActorID)
	}
	return nil
}

// A linkedUser is a link of the trail, with the user as the store has them now.
type linkedUser struct {
	*trailLink
	user store.Principal
}

func (l linkedUser) stands() bool { return l.until == 0 && l.user.SSO.Subject != "" }

// linkedUsers returns the walk's links whose users still exist, oldest first.
func (o *op) linkedUsers(w *walk) (found []linkedUser, _ error) {
	for _, seq := range slices.Sorted(maps.Keys(w.links)) {
		link := w.links[seq]
		users, err := o.Tx.Principals().GetMany(o.Ctx, []string{link.userID})
		if err = cmp.Or(err, link.findEnd(o.Txn)); err != nil {
			return nil, err
		}
		if user, ok := users[link.userID]; ok {
			found = append(found, linkedUser{link, user})
		}
	}
	return found, nil
}

// endLink does what [Users.UnlinkSSO] does. It reads the user again, since ending the rest of the trail may have changed them.
func (o *op) endLink(l *linkedUser) (err error) {
	if l.user, err = o.Tx.Principals().Get(o.Ctx, l.userID); err != nil {
		return err
	}
	if err := cmp.Or(o.need(gate.UsersUnlinkSSO.Permission), o.mayChange(l.user), o.mayChangeOwnAdminSide(l.user), o.mayChangeLinks(l.user)); err != nil {
		return err
	}
	if err := cmp.Or(o.forgetLink(l.user), o.endSessions(l.user, "its account was unlinked")); err != nil {
		return err
	}
	l.user.SSO = store.SSO{}
	o.alsoRecord(gate.UsersUnlinkSSO, l.user.TenantID, l.userID, cmp.Or(l.user.Email, l.user.Name))
	return o.changePrincipal(&l.user)
}
