package access

import (
	"net/netip"
	"slices"
	"time"

	"github.com/keyward/keyward/store"
)

// A Refusal is why a key was not accepted. Each has the text of the adminkeys.Reason that reports it.
type Refusal string

// The refusals.
const (
	Missing          Refusal = "missing"
	Malformed        Refusal = "malformed"
	Unknown          Refusal = "unknown"
	WrongSecret      Refusal = "wrong_secret"
	WrongEnvironment Refusal = "wrong_environment"
	WrongAddress     Refusal = "wrong_address"
	Expired          Refusal = "expired"
	Revoked          Refusal = "revoked"
	Locked           Refusal = "locked"
	Inactive         Refusal = "inactive"
	Suspended        Refusal = "suspended"
)

func (r Refusal) Error() string { return "the key was refused: " + string(r) }

// A Client is whoever presents a key.
type Client struct {
	Addr   netip.Addr
	Method string
	// Within names a tenant when Addr is only that tenant's word. The request
	// then reaches that tenant's keys only, and cannot throttle the address for other tenants.
	Within string
}

// Source returns what the client's failures are counted by: its IPv4 address, its IPv6 /64, or "".
func (c Client) Source() string {
	if c.Addr.Is6() {
		network, _ := c.Addr.Prefix(64)
		return network.String()
	}
	return AddrText(c.Addr)
}

// Reaches reports whether the client can present the keys of a tenant.
func (c Client) Reaches(tenantID string) bool { return c.Within == "" || c.Within == tenantID }

// AddrText returns an address as records hold it, which is "" if there is none.
func AddrText(addr netip.Addr) string {
	if !addr.IsValid() {
		return ""
	}
	return addr.String()
}

// NetworkOf returns the /24 of an IPv4 address, or the /48 of an IPv6 one.
func NetworkOf(addr netip.Addr) netip.Prefix {
	bits := 48
	if addr.Is4() {
		bits = 24
	}
	network, _ := addr.Prefix(bits)
	return network
}

// AllowsAddr reports whether an address is in one of the networks. An empty list allows every address.
func AllowsAddr(networks []netip.Prefix, addr netip.Addr) bool {
	return len(networks) == 0 || slices.ContainsFunc(networks, func(n netip.Prefix) bool { return n.Contains(addr) })
}

// LockedOut reports whether one of the locks keeps a source out at this time.
func LockedOut(locks []store.Lock, source string, now time.Time) bool {
	for _, lock := range locks {
		if (lock.Source == "" || lock.Source == source) && now.Before(lock.Until) {
			return true
		}
	}
	return false
}

// IsWorking reports whether a key is neither revoked nor expired.
func IsWorking(k store.Key, now time.Time) bool {
	return k.RevokedAt.IsZero() && (k.ExpiresAt.IsZero() || now.Before(k.ExpiresAt))
}

// Working narrows a filter to the keys that are neither revoked nor expired.
func Working(f store.KeyFilter, now time.Time) store.KeyFilter {
	f.Revoked, f.ExpiresAfter = new(false), now
	return f
}
