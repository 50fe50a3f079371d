package audit

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"hash"
	"strings"
)

// These strings are part of the stored format. Changing one breaks every log.
const (
	hashVersion   = "v1"
	unkeyedID     = "sha256"
	encodingLabel = "keyward audit event v1"
	macKeyLabel   = "keyward audit chain key v1"
	keyIDLabel    = "keyward audit chain key id v1"
)

// Chain links events by hash and verifies the links. It is safe for concurrent use.
//
// A hash reads "v1:KEY:HEX". KEY is a short id of the key under which HEX is an
// HMAC-SHA-256, or "sha256" for a plain digest. Whoever can write an unkeyed
// log can also recompute it, so only a [Checkpoint] kept elsewhere protects it.
type Chain struct {
	signer string            // the id of the key that signs, or unkeyedID
	keys   map[string][]byte // MAC keys by id
}

// NewChain returns a chain that signs with the first key and verifies with all
// of them. Without keys it uses plain SHA-256. Empty keys are ignored. The MAC
// keys are derived from the given ones, which may therefore have other uses.
func NewChain(keys ...[]byte) *Chain {
	c := &Chain{signer: unkeyedID, keys: make(map[string][]byte)}
	for _, key := range keys {
		if len(key) == 0 {
			continue
		}
		id := hex.EncodeToString(derive(key, keyIDLabel)[:4])
		c.keys[id] = derive(key, macKeyLabel)
		if c.signer == unkeyedID {
			c.signer = id
		}
	}
	return c
}

func derive(key []byte, label string) []byte {
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte(label))
	return mac.Sum(nil)
}

// NeedsSeal reports whether the next event after head must be an [ActionSeal]:
// the chain has keys, and the log so far was linked without.
func (c *Chain) NeedsSeal(head Checkpoint) bool {
	return len(c.keys) > 0 && head.Seq > 0 && !isKeyed(head.Hash)
}

// Link appends events to the log that ends at head, by setting their Seq,
// PrevHash and Hash, and returns the new head.
//
// It changes nothing and returns an error if the links would never verify:
// when head is keyed and the chain is not, or when the first event is not the
// seal that [Chain.NeedsSeal] asks for.
func (c *Chain) Link(head Checkpoint, events []Event) (Checkpoint, error) {
	switch {
	case len(events) == 0:
		return head, nil
	case head.Seq < 0 || head.Seq == 0 && head.Hash != "":
		return head, errors.New("audit: the head is not that of any log")
	case len(c.keys) == 0 && isKeyed(head.Hash):
		return head, errors.New("audit: the log is keyed, but its pepper is missing")
	case c.NeedsSeal(head) && events[0].Action != ActionSeal:
		return head, errors.New("audit: the log is unkeyed so far, so its first keyed event must be " + ActionSeal)
	}
	h := c.hasher(c.signer)
	for i := range events {
		e := &events[i]
		e.Seq, e.PrevHash = head.Seq+1, head.Hash
		e.Hash = string(h.sum(e))
		head = Checkpoint{Seq: e.Seq, Hash: e.Hash}
	}
	return head, nil
}

// keyID returns the id of the key that a hash names, or "" if it is malformed.
func keyID(hash string) string {
	rest, versioned := strings.CutPrefix(hash, hashVersion+":")
	id, digest, _ := strings.Cut(rest, ":")
	if !versioned || len(digest) != 2*sha256.Size {
		return ""
	}
	return id
}

func isKeyed(hash string) bool {
	id := keyID(hash)
	return id != "" && id != unkeyedID
}

// A hasher hashes events under one key, reusing its buffers.
type hasher struct {
	prefix string
	hash   hash.Hash
	buf    []byte
	digest [sha256.Size]byte
}

// hasher returns nil if the chain has no key of that id.
func (c *Chain) hasher(id string) *hasher {
	h := &hasher{prefix: hashVersion + ":" + id + ":", buf: make([]byte, 0, 1024)}
	switch key, known := c.keys[id]; {
	case known:
		h.hash = hmac.New(sha256.New, key)
	case id == unkeyedID:
		h.hash = sha256.New()
	default:
		return nil
	}
	return h
}

// sum returns the Hash that e should have. The bytes last until the next call.
func (h *hasher) sum(e *Event) []byte {
	h.buf = appendCanonical(h.buf[:0], e)
	h.hash.Reset()
	h.hash.Write(h.buf)
	h.buf = hex.AppendEncode(append(h.buf[:0], h.prefix...), h.hash.Sum(h.digest[:0]))
	return h.buf
}

// appendCanonical encodes every field but Hash: the numbers as 8 big-endian
// bytes each, then the texts, each after its length as 4 big-endian bytes.
func appendCanonical(b []byte, e *Event) []byte {
	var success int64
	if e.Success {
		success = 1
	}
	b = appendSized(b, encodingLabel)
	for _, n := range [...]int64{
		e.Seq, e.CreatedAt.Unix(), int64(e.CreatedAt.Nanosecond()),
		success, int64(e.ResponseStatus), e.DurationMS, e.Count,
	} {
		b = binary.BigEndian.AppendUint64(b, uint64(n))
	}
	for _, s := range [...]string{
		e.PrevHash, e.ID, e.TenantID, e.ActorID, e.ActorEmail, e.ActorName, e.KeyID,
		e.Action, e.ResourceType, e.ResourceID, e.ResourceName, e.TargetID, e.RequiredPermission,
		string(e.Outcome), e.ErrorMessage, e.RequestMethod, e.RequestPath,
		e.IPAddress, e.UserAgent, e.RequestID,
	} {
		b = appendSized(b, s)
	}
	return appendSized(appendSized(b, unlessNull(e.RequestBody)), unlessNull(e.Details))
}

// unlessNull makes an absent document the same after a trip through JSON, which spells it null.
func unlessNull(document []byte) []byte {
	if string(document) == "null" {
		return nil
	}
	return document
}

func appendSized[T ~string | ~[]byte](b []byte, field T) []byte {
	return append(binary.BigEndian.AppendUint32(b, uint32(len(field))), field...)
}
