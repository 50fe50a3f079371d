package adminkeys

import (
	"context"
	"crypto/hmac"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"runtime"
	"strings"
	"time"

	"github.com/maypok86/otter/v2"
	"golang.org/x/crypto/bcrypt"

	"github.com/keyward/keyward/internal/keyfmt"
	"github.com/keyward/keyward/store"
)

// Every scheme but the imported one starts from the SHA-256 of the key, put
// through HMAC if there is a pepper. So a hash that is imported without its
// key can be peppered at once, and bcrypt's 72-byte limit never matters.
const (
	schemeSHA256         = "sha256"
	schemeBcrypt         = "bcrypt-sha256"
	schemeImportedBcrypt = "bcrypt"
)

// A key's Lookup starts with one of these.
const (
	idLookup     = "id:"     // our format, by its public id
	hashLookup   = "hash:"   // another format, by its fast hash
	prefixLookup = "prefix:" // another format under bcrypt, by its first bytes
	deviceLookup = "device:" // by the fingerprint of its public key
)

const (
	maxBcryptCost  = 15
	maxBcryptBytes = 72
	maxBcryptWait  = 30 * time.Second
)

var errPepperMissing = errors.New("this node lacks a pepper that another has started to use")

type digest [sha256.Size]byte

// digestOf hashes a key of at most maxKeyBytes without allocating.
func digestOf(key Secret) digest {
	var buf [maxKeyBytes]byte
	return sha256.Sum256(append(buf[:0], key...))
}

func isForeign(k store.Key) bool {
	return strings.HasPrefix(k.Lookup, hashLookup) || strings.HasPrefix(k.Lookup, prefixLookup)
}

// A pepper keys hashes. The zero pepper leaves them as they are.
type pepper struct {
	id     string
	secret []byte
}

func (p pepper) apply(d digest) []byte {
	if p.id == "" {
		return d[:]
	}
	return mac(p.secret, d[:])
}

func (p pepper) fastHash(d digest) string { return hex.EncodeToString(p.apply(d)) }

func (p pepper) bcryptInput(d digest) []byte {
	return base64.StdEncoding.AppendEncode(nil, p.apply(d))
}

func mac(key, message []byte) []byte {
	h := hmac.New(sha256.New, key)
	h.Write(message)
	return h.Sum(nil)
}

type hasher struct {
	peppers    []pepper // the current one first
	bcryptCost int      // 0 unless admin keys use bcrypt

	// A bcrypt comparison is made once however many requests wait for it,
	// and at most half of the processors are ever spent on them.
	comparisons *otter.Cache[comparison, bool]
	comparing   chan struct{}
}

type comparison struct {
	key  digest
	hash string
}

func newHasher(cfg Config) *hasher {
	h := &hasher{
		comparisons: newCache[comparison, bool](10_000),
		comparing:   make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2)),
	}
	if cfg.BcryptAdminKeys {
		h.bcryptCost = cfg.BcryptCost
	}
	for _, secret := range append([]Secret{cfg.Pepper}, cfg.OldPeppers...) {
		if secret != "" {
			id := mac([]byte(secret), []byte("keyward pepper id"))[:6]
			h.peppers = append(h.peppers, pepper{hex.EncodeToString(id), []byte(secret)})
		}
	}
	return h
}

func (h *hasher) current() pepper {
	if len(h.peppers) == 0 {
		return pepper{}
	}
	return h.peppers[0]
}

func (h *hasher) pepper(id string) (pepper, bool) {
	for _, p := range h.peppers {
		if p.id == id {
			return p, true
		}
	}
	return pepper{}, id == ""
}

// scheme returns the scheme that a key should be stored under.
func (h *hasher) scheme(k store.Key) string {
	if h.bcryptCost > 0 && k.Admin && k.Kind == store.APIKey && k.Prefix != "" {
		return schemeBcrypt
	}
	return schemeSHA256
}

func (h *hasher) outdated(k store.Key) bool {
	return k.Scheme != h.scheme(k) || k.PepperID != h.current().id
}

// seal gives a key its hash, and a Lookup unless it has a public id.
func (h *hasher) seal(k *store.Key, d digest) error {
	p := h.current()
	k.Scheme, k.PepperID, k.Hash = h.scheme(*k), p.id, p.fastHash(d)
	lookup := hashLookup + k.Hash
	if k.Scheme == schemeBcrypt {
		hash, err := bcrypt.GenerateFromPassword(p.bcryptInput(d), h.bcryptCost)
		if err != nil {
			return err
		}
		k.Hash, lookup = string(hash), prefixLookup+k.Prefix
	}
	if !strings.HasPrefix(k.Lookup, idLookup) {
		k.Lookup = lookup
	}
	return nil
}

// sealSecret is seal for a key whose text is at hand, in any format.
func (h *hasher) sealSecret(k *store.Key, secret Secret) error {
	if parsed, err := keyfmt.Parse(secret.Reveal()); err == nil {
		k.Lookup, k.Prefix = idLookup+parsed.PublicID, strings.Clone(parsed.Display)
	} else {
		shown := secret.Reveal()[:min(8, len(secret)/4)]
		k.Lookup, k.Prefix = "", strings.Clone(shown[:len(shown)-len(strings.TrimLeftFunc(shown, isASCII))])
	}
	return h.seal(k, digestOf(secret))
}

func isASCII(r rune) bool { return r < 0x80 }

// hashLookups returns each Lookup that a foreign key's fast hash could have.
func (h *hasher) hashLookups(d digest) []string {
	lookups := []string{hashLookup + pepper{}.fastHash(d)}
	for _, p := range h.peppers {
		lookups = append(lookups, hashLookup+p.fastHash(d))
	}
	return lookups
}

// matches reports whether secret, whose digest is d, is the key's.
func (h *hasher) matches(ctx context.Context, k store.Key, secret Secret, d digest) (bool, error) {
	p, ok := h.pepper(k.PepperID)
	if !ok {
		return false, errPepperMissing
	}
	switch k.Scheme {
	case schemeSHA256:
		return subtle.ConstantTimeCompare([]byte(p.fastHash(d)), []byte(k.Hash)) == 1, nil
	case schemeBcrypt:
		return h.compareBcrypt(ctx, comparison{d, k.Hash}, p.bcryptInput(d))
	case schemeImportedBcrypt:
		if len(secret) > maxBcryptBytes { // bcrypt would ignore the rest
			return false, nil
		}
		return h.compareBcrypt(ctx, comparison{d, k.Hash}, []byte(secret))
	default:
		return false, nil
	}
}

func (h *hasher) compareBcrypt(ctx context.Context, c comparison, input []byte) (bool, error) {
	// Others may be waiting for this answer, so one client's leaving must not end it.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), maxBcryptWait)
	defer cancel()
	return h.comparisons.Get(ctx, c, otter.LoaderFunc[comparison, bool](func(ctx context.Context, c comparison) (bool, error) {
		select {
		case h.comparing <- struct{}{}:
			defer func() { <-h.comparing }()
			return bcrypt.CompareHashAndPassword([]byte(c.hash), input) == nil, nil
		case <-ctx.Done():
			return false, errors.New("too many bcrypt comparisons are waiting")
		}
	}))
}
