package adminkeys

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// authenticate finds who a key belongs to and sets c.id, also when the key is
// no longer working. For a wrong secret it sets a powerless c.id that names
// the key, for the record.
func (s *Service) authenticate(ctx context.Context, c *Caller, key Secret, uptime time.Duration) (cached bool, _ *Error) {
	switch {
	case s.closed.Load():
		return false, AsError(errClosed)
	case key == "":
		return false, unauthenticated(ReasonMissing)
	case len(key) > maxKeyBytes:
		return false, unauthenticated(ReasonMalformed)
	}
	d := digestOf(key)
	id, known := s.identities.GetIfPresent(d)
	if cached = known && s.trusts(id.reading, uptime); !cached {
		var err error
		if id, err = s.loadPaced(ctx, presented{key, d, c.origin, known}); err != nil {
			c.id = id
			return false, AsError(err)
		}
		s.identities.Set(d, id)
	}
	if !c.origin.reaches(id.tenantID) {
		return cached, unauthenticated(ReasonUnknown)
	}
	c.id = id
	return cached, nil
}

// presented is a key that the cache cannot answer for.
type presented struct {
	key    Secret
	digest digest
	origin Origin
	// known says that the key was right before, so its source is no concern.
	known bool
}

// load reads a key's identity from the store.
func (s *Service) load(ctx context.Context, p presented) (*identity, error) {
	began := s.instant()
	deadline := time.Now().Add(s.storeDeadline())
	candidates, err := s.candidates(ctx, deadline, p)
	if err != nil {
		return nil, err
	}
	comparing := time.Now()
	found, err := s.match(ctx, p, candidates)
	if reason := reasonOf(err); reason == ReasonWrongSecret || reason == ReasonLocked {
		if reason == ReasonWrongSecret {
			s.strike(ctx, candidates, p.origin)
		}
		return suspect(candidates[0]), err
	} else if err != nil {
		return nil, err
	}
	if s.hasher.outdated(found.Key) {
		s.rehashes.add(found.Key, p.digest)
	}
	// Time spent in bcrypt is not the store's.
	return s.compileCredential(ctx, deadline.Add(time.Since(comparing)), began, found)
}

func reasonOf(err error) Reason {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Reason
	}
	return ""
}

// suspect names the key that a failed attempt was aimed at, and holds nothing.
func suspect(c store.Credential) *identity {
	return &identity{
		holder: &holder{principalID: c.Key.PrincipalID, tenantID: c.Key.TenantID, name: c.Principal.Name, email: c.Principal.Email},
		rights: nobody.rights, keyID: c.Key.ID, rootID: c.Key.ID, dead: ReasonWrongSecret, foreign: true,
	}
}

// candidates returns the stored keys that a presented one could be.
func (s *Service) candidates(ctx context.Context, deadline time.Time, p presented) ([]store.Credential, error) {
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	shared, err := s.sharedSettings(ctx)
	if err != nil {
		return nil, err
	}
	lookups := s.lookups(p.key, p.digest, shared)
	if len(lookups) == 0 {
		return nil, unauthenticated(ReasonMalformed)
	}
	found, err := s.store.Lookup(ctx, lookups)
	if err != nil {
		return nil, err
	}
	found = slices.DeleteFunc(found, func(c store.Credential) bool { return !p.origin.reaches(c.Key.TenantID) })
	if len(found) == 0 {
		if _, ok := s.hasher.pepper(shared.PepperID); !ok && shared.ForeignKeys {
			return nil, errPepperMissing
		}
		return nil, unauthenticated(ReasonUnknown)
	}
	return inTrialOrder(found), nil
}

// inTrialOrder orders candidates so that a later import of the same secret
// can neither take over a key nor bring a revoked one back: a public id
// settles the matter, and otherwise the oldest goes first.
func inTrialOrder(found []store.Credential) []store.Credential {
	if i := slices.IndexFunc(found, func(c store.Credential) bool { return !isForeign(c.Key) }); i >= 0 {
		return found[i : i+1]
	}
	slices.SortFunc(found, func(a, b store.Credential) int { return cmp.Compare(a.Key.ID, b.Key.ID) })
	return found
}

// checkKeyText refuses what no key of any format can be.
func checkKeyText(key Secret) error {
	text := key.Reveal()
	parsed, err := keyfmt.Parse(text)
	switch {
	case err == nil && parsed.Kind.IsToken():
		return errors.New("is a token, not a key")
	case errors.Is(err, keyfmt.ErrChecksum):
		return errors.New("has Keyward's format but a wrong checksum")
	case err == nil:
		return nil
	case len(text) < minImportedKeyBytes || len(text) > maxKeyBytes:
		return errors.New("must be 8 to 512 bytes")
	case !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl) || strings.TrimSpace(text) != text:
		return errors.New("must be text that fits in an HTTP header")
	}
	return nil
}

// lookups returns each Lookup under which a key could be stored.
func (s *Service) lookups(key Secret, d digest, shared *settings) []string {
	var lookups []string
	parsed, err := keyfmt.Parse(key.Reveal())
	if err == nil {
		lookups = append(lookups, idLookup+parsed.PublicID)
	}
	if shared.ForeignKeys {
		lookups = append(lookups, s.hasher.hashLookups(d)...)
	}
	for _, n := range shared.PrefixLengths {
		if n < len(key) && err != nil {
			lookups = append(lookups, prefixLookup+key.Reveal()[:n])
		}
	}
	return lookups
}

// match returns the candidate whose secret was presented.
func (s *Service) match(ctx context.Context, p presented, candidates []store.Credential) (store.Credential, error) {
	reason, now := ReasonLocked, s.now()
	for _, c := range candidates {
		// A locked source learns nothing from its guess, and costs no bcrypt.
		locks := slices.Concat(c.Key.Lockout.Locks, c.Principal.Lockout.Locks)
		if !p.known && len(locks) > 0 && lockedOut(locks, p.origin.source(), now) {
			continue
		}
		ok, err := s.hasher.matches(ctx, c.Key, p.key, p.digest)
		if errors.Is(err, errPepperMissing) && !isWorking(c.Key, now) {
			ok, err = false, nil // its pepper was retired after it stopped working
		}
		if ok || err != nil {
			return c, err
		}
		reason = ReasonWrongSecret
	}
	return store.Credential{}, unauthenticated(reason)
}

// compileCredential builds an identity, with no further read in the common case.
func (s *Service) compileCredential(ctx context.Context, deadline time.Time, began instant, c store.Credential) (id *identity, err error) {
	if r, ok := s.realms.GetIfPresent(c.Key.TenantID); ok && c.Key.ParentID == "" {
		if trueAt, ok := s.vouch(r.reading, began.uptime); ok {
			began.uptime = min(began.uptime, trueAt)
			return r.identity(began, c.Principal, []store.Key{c.Key})
		}
	}
	ctx, cancel := context.WithDeadline(ctx, deadline)
	defer cancel()
	err = s.view(ctx, func(t *txn) error {
		r, err := t.realm(c.Key.TenantID)
		if err != nil {
			return err
		}
		chain, err := t.chain(c.Key)
		if err != nil {
			return err
		}
		s.realms.Set(c.Key.TenantID, r)
		id, err = r.identity(began, c.Principal, chain)
		return err
	})
	if err != nil {
		return nil, err
	}
	return id, nil
}
