// Package httpx is what every HTTP surface reads from a request and writes to
// a response in the same way.
package httpx

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"

	"github.com/keyward/keyward/adminkeys"
)

// Origin describes a request. Its RequestID is the client's, if that is fit
// to record, and otherwise empty.
func Origin(r *http.Request, trustedProxies []netip.Prefix) adminkeys.Origin {
	return adminkeys.Origin{
		Addr: clientAddr(r, trustedProxies), Method: r.Method, Path: r.URL.Path,
		UserAgent: first(r.Header["User-Agent"]), RequestID: requestID(first(r.Header["X-Request-Id"])),
	}
}

func first(values []string) string {
	if len(values) == 0 {
		return ""
	}
	return values[0]
}

// requestID drops an id that could not be echoed safely. The limit on its
// length also keeps out our own keys and tokens, which are longer.
func requestID(id string) string {
	unfit := func(r rune) bool {
		return (r < '0' || r > '9') && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && !strings.ContainsRune("-_.:", r)
	}
	if len(id) > 64 || strings.ContainsFunc(id, unfit) {
		return ""
	}
	return id
}

var loopback = netip.AddrFrom4([4]byte{127, 0, 0, 1})

// FromProxy reports whether the socket's peer is a trusted proxy.
func FromProxy(r *http.Request, trustedProxies []netip.Prefix) bool {
	return trustedPeer(r, parseAddr(r.RemoteAddr), trustedProxies)
}

func trustedPeer(r *http.Request, peer netip.Addr, trustedProxies []netip.Prefix) bool {
	// The peer of a Unix socket has no address, and is as local as loopback.
	if r.RemoteAddr == "@" || r.RemoteAddr == "" {
		peer = loopback
	}
	return among(peer, trustedProxies)
}

func among(addr netip.Addr, networks []netip.Prefix) bool {
	return slices.ContainsFunc(networks, func(p netip.Prefix) bool { return p.Contains(addr) })
}

// clientAddr returns the socket's peer or, behind trusted proxies, the
// rightmost forwarded address that is not one of them. All to its left is the
// client's own word.
func clientAddr(r *http.Request, trustedProxies []netip.Prefix) netip.Addr {
	addr := parseAddr(r.RemoteAddr)
	if len(trustedProxies) == 0 || !trustedPeer(r, addr, trustedProxies) {
		return addr
	}
	for _, line := range slices.Backward(r.Header["X-Forwarded-For"]) {
		for line != "" {
			comma := strings.LastIndexByte(line, ',')
			hop := strings.TrimSpace(line[comma+1:])
			if line = line[:max(comma, 0)]; hop == "" {
				continue
			}
			if addr = parseAddr(hop); !among(addr, trustedProxies) {
				return addr
			}
		}
	}
	return addr
}

// parseAddr reads an address with or without a port. It returns the zero Addr for anything else.
func parseAddr(text string) netip.Addr {
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap().WithZone("")
	}
	addr, _ := netip.ParseAddr(strings.Trim(text, "[]"))
	return addr.Unmap().WithZone("")
}
