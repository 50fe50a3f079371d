package keyhash

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"

	"github.com/keyward/keyward/adminkeys/internal/collect"
)

// A pepper is a secret that keys the stored hashes. The zero pepper leaves a digest as it is.
type pepper struct {
	id     string
	secret []byte
}

func newPepper(secret string) pepper {
	id := MAC([]byte(secret), []byte("keyward pepper id"))[:6]
	return pepper{hex.EncodeToString(id), []byte(secret)}
}

func (p pepper) apply(d Digest) []byte {
	if p.id == "" {
		return d[:]
	}
	return MAC(p.secret, d[:])
}

func (p pepper) fastHash(d Digest) string { return hex.EncodeToString(p.apply(d)) }

func (p pepper) bcryptInput(d Digest) []byte {
	return base64.StdEncoding.AppendEncode(nil, p.apply(d))
}

// MAC returns the HMAC-SHA256 of a message.
func MAC(key, message []byte) []byte {
	h := hmac.New(sha256.New, key)
	h.Write(message)
	return h.Sum(nil)
}

func (h *Hasher) current() pepper {
	if len(h.peppers) == 0 {
		return pepper{}
	}
	return h.peppers[0]
}

func (h *Hasher) pepper(id string) (pepper, bool) {
	for _, p := range h.peppers {
		if p.id == id {
			return p, true
		}
	}
	return pepper{}, id == ""
}

// CurrentPepper returns the id of the pepper that new hashes use, or "" if there is none.
func (h *Hasher) CurrentPepper() string { return h.current().id }

// HasPepper reports whether hashes made with a pepper can be checked. The id "" stands for no pepper.
func (h *Hasher) HasPepper(id string) bool {
	_, ok := h.pepper(id)
	return ok
}

// PepperIDs returns the id of each configured pepper, the current one first.
func (h *Hasher) PepperIDs() []string {
	return collect.Map(h.peppers, func(p pepper) string { return p.id })
}

// PepperSecrets returns each configured pepper, the current one first, to key the audit chain.
func (h *Hasher) PepperSecrets() [][]byte {
	return collect.Map(h.peppers, func(p pepper) []byte { return p.secret })
}
