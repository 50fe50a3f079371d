package adminkeys

import (
	"context"
	"errors"

	"github.com/keyward/keyward/adminkeys/internal/gate"
	"github.com/keyward/keyward/adminkeys/internal/txn"
	"github.com/keyward/keyward/adminkeys/internal/verifier"
	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/internal/wire"
	"github.com/keyward/keyward/store"
)

// tokenAttempt is what an event says of a token.
type tokenAttempt struct {
	Fingerprint string `json:"fingerprint,omitempty"`
	TokenID     string `json:"issued_as,omitempty"`
}

// issuedBy names the operation that issues each kind of token. Its
// permission is needed again at redemption.
var issuedBy = map[store.TokenKind]*gate.Operation{
	store.RegistrationToken: gate.TokensCreate, store.InviteToken: gate.InvitesCreate, store.PairingToken: gate.DevicesCreatePairing,
	store.PortalToken: gate.UsersCreatePortalLink,
}

// runPublic runs an operation for a stranger. admit decides whether the input
// is good: once on a snapshot, so that bad guesses never queue for the
// management lock, and again under the lock, before fn.
func runPublic[A, T any](ctx context.Context, s *Service, c Caller, spec *gate.Operation, admit func(*op) (A, error), fn func(*op, A) (T, error)) (none T, _ error) {
	c.id, c.charged = nil, 0
	o := s.newOp(c, spec)
	err := s.approach(ctx, o)
	if err == nil {
		err = s.verifier.Pace(ctx, c.origin.client())
	}
	if err == nil {
		err = s.runner.View(ctx, func(t *txn.Txn) error {
			o.Records, o.actor = s.verifier.Records(t), nobody
			_, err := admit(o)
			return err
		})
	}
	if err != nil {
		return none, s.conclude(ctx, o, err)
	}
	return run(ctx, s, o.caller, spec, func(o *op) (T, error) {
		admitted, err := admit(o)
		if err != nil {
			return none, err
		}
		return fn(o, admitted)
	})
}

// redeem spends one use of a token in the same transaction as buy, which runs
// with the issuer, as they stand now, for its actor.
func redeem[T any](ctx context.Context, s *Service, c Caller, spec *gate.Operation, kind store.TokenKind, secret Secret, buy func(*op, store.Token) (T, error)) (T, error) {
	admit := func(o *op) (store.Token, error) { return o.admitToken(kind, secret) }
	return runPublic(ctx, s, c, spec, admit, func(o *op, token store.Token) (bought T, err error) {
		attempt := o.event.Details
		bought, err = buy(o, token)
		o.event.Details, o.event.TargetID = attempt, token.ID
		if errors.Is(err, ErrForbidden) {
			return bought, unauthenticated(ReasonIssuerLacksAuthority)
		} else if err != nil {
			return bought, err
		}
		token.Uses++
		token.Mail.To = "" // the address is now the user's, and goes when the user does
		return bought, o.Tx.Tokens().Put(o.Ctx, token)
	})
}

// admitToken returns a token that can be redeemed, and makes its issuer the actor.
func (o *op) admitToken(kind store.TokenKind, secret Secret) (store.Token, error) {
	fingerprint, err := o.attemptFingerprint(secret.Reveal())
	if err != nil {
		return store.Token{}, err
	}
	o.event.Details = wire.JSON(tokenAttempt{Fingerprint: fingerprint})
	if parsed, err := keyfmt.Parse(secret.Reveal()); err != nil || !parsed.Kind.IsToken() {
		return store.Token{}, unauthenticated(ReasonMalformed)
	}
	token, err := o.tokenByFingerprint(fingerprint)
	if errors.Is(err, store.ErrNotFound) || err == nil && token.Kind != kind {
		return token, unauthenticated(ReasonUnknown)
	} else if err != nil {
		return token, err
	}
	o.event.TenantID, o.event.TargetID = token.TenantID, token.ID
	if state := tokenStatus(token, o.Now); state != StatusActive {
		return token, unauthenticated(Reason(state))
	}
	r, err := o.Realm(token.TenantID)
	if err != nil {
		return token, err
	}
	if !r.Tenant.Active {
		return token, unauthenticated(ReasonInactive)
	}
	if o.actor, err = o.issuer(token); err != nil {
		return token, err
	}
	if o.actor.RefusedEverywhere(o.Now) != "" || !o.sees(token.TenantID) || !o.actor.Set.Allows(issuedBy[kind].Permission) {
		return token, unauthenticated(ReasonIssuerLacksAuthority)
	}
	return token, nil
}

// attemptFingerprint returns what stands in the log for text that was offered as a
// token. Text that is not even a damaged token may be a password or a key, whose
// plain hash must not be logged. Its fingerprint only shows that attempts are alike.
func (o *op) attemptFingerprint(text string) (string, error) {
	if text == "" {
		return "", nil
	}
	if keyfmt.HasTokenTag(text) {
		return keyfmt.Fingerprint(text), nil
	}
	shared, err := o.Settings()
	if err != nil {
		return "", err
	}
	return o.s.hasher.PrivateFingerprint(shared.ChallengeKey, text), nil
}

// issuer returns who issued a token, with what they hold now through the
// scopes and resources that they had then. A pairing also needs the issuing key itself to
// work; the other tokens outlive it, so that a rotation strands no fleet.
func (o *op) issuer(token store.Token) (*verifier.Entry, error) {
	switch {
	case token.IssuerID == "":
		return Host(token.CreatedBy).id, nil
	case token.Kind == store.PairingToken && token.IssuerKeyID != "":
		return o.Reidentify(&verifier.Entry{KeyID: token.IssuerKeyID})
	}
	key := verifier.Keyless(token.IssuerID)
	key.Admin, key.Scopes, key.Resources = token.IssuerAdmin, token.IssuerScopes, token.IssuerResources
	return o.Identify(key)
}

// actAs names the principal that a public operation turned out to be for as
// its event's actor.
func (o *op) actAs(p store.Principal) {
	o.event.ActorID, o.event.ActorName, o.event.ActorEmail = p.ID, p.Name, p.Email
}

// unfitToken turns a refusal of what a token itself holds, such as a role
// that has since been deleted, into the answer for any bad token.
func unfitToken(err error) error {
	if hasCode(err, ErrInvalid) {
		return unauthenticated(ReasonIssuerLacksAuthority)
	}
	return err
}
